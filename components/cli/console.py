"""Writes to a console that may know few characters, as on Windows."""

import sys
from typing import IO, Any

import click

_PLAIN_TWINS = str.maketrans({"−": "-", "…": "...", "\N{NO-BREAK SPACE}": " "})


def show(text: str, *, err: bool = False) -> None:
    encoding = getattr(sys.stderr if err else sys.stdout, "encoding", None) or "utf-8"
    click.echo(text.translate(_PLAIN_TWINS).encode(encoding, "replace").decode(encoding), err=err)


class CommandError(click.ClickException):
    """Ends the command with one sentence."""

    def show(self, file: IO[Any] | None = None) -> None:
        show(self.message, err=True)


class StoppedError(CommandError):
    # What a shell expects after Ctrl+C.
    exit_code = 130


class BadInputError(CommandError):
    exit_code = 2
