"""Progress bars. They go to stderr, and only to a terminal."""

import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from wvp_core.base import work
from wvp_core.base.store import MEGABYTE, Progress
from wvp_core.declare.study import Study

_LARGE = 5 * MEGABYTE
_STEPS = 1000


def import_bar(source: Path) -> AbstractContextManager[Progress]:
    return bar(f"Reading {source.name}", hidden=source.stat().st_size < _LARGE)


def with_bar(study: Study[Any, Any]) -> Study[Any, Any]:
    """The same study, which shows a bar while it does long work."""

    def compute(inputs: Any) -> Any:
        with (
            bar("Computing", hidden=not (study.is_long(inputs) and sys.stderr.isatty())) as progress,
            work.reporting_to(progress),
        ):
            return study.compute(inputs)

    return replace(study, function=compute)


@contextmanager
def bar(label: str, *, hidden: bool = False) -> Iterator[Progress]:
    with click.progressbar(length=_STEPS, label=label, file=sys.stderr, hidden=hidden) as shown:
        yield lambda done: shown.update(round(done * _STEPS) - shown.pos)
        shown.update(_STEPS - shown.pos)
