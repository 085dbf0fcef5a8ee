"""The group of commands."""

import click

from wvp_core import __version__

from .files import files
from .run import run
from .serve import serve

_HELP = ["-h", "--help"]


class _ServesByDefault(click.Group):
    """Reads `wvp` as `wvp serve`, and `wvp --port 9000` as `wvp serve --port 9000`."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not args or (args[0].startswith("-") and args[0] not in [*_HELP, "--version"]):
            args = ["serve", *args]
        return super().parse_args(ctx, args)


@click.group("wvp", cls=_ServesByDefault, commands=[files, run, serve], context_settings={"help_option_names": _HELP})
@click.version_option(__version__, message="wvp %(version)s")
def main() -> None:
    """Design Dutch variable pensions. Without a command, this opens the dashboard."""
