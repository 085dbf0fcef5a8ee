"""Progress bars. They go to stderr, and only to a terminal."""

import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

import click

from wvp_core.store import MEGABYTE, Progress

_LARGE = 5 * MEGABYTE
_STEPS = 1000


def import_bar(source: Path) -> AbstractContextManager[Progress]:
    return bar(f"Reading {source.name}", hidden=source.stat().st_size < _LARGE)


@contextmanager
def bar(label: str, *, hidden: bool = False) -> Iterator[Progress]:
    with click.progressbar(length=_STEPS, label=label, file=sys.stderr, hidden=hidden) as shown:
        yield lambda done: shown.update(round(done * _STEPS) - shown.pos)
        shown.update(_STEPS - shown.pos)
