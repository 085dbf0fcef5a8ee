"""How long the lifecycle computes after each kind of move, against the time to draw, and what a long run costs."""

import tempfile
from collections.abc import Iterator
from itertools import count
from pathlib import Path

import wvp_core

from .imports import apart
from .page import drawing_floor
from .report import Figure, median_ms

# The input that moves, from where, what that makes anew, and the target.
_MOVES = [
    ("floor", 0.6, "a move of F", 1),
    ("contribution", 0.25, "the whole sweep, after a move of the contribution", 5),
    ("real_rate", 0.005, "everything, after a move of the interest rate", None),
]


def figures() -> Iterator[Figure]:
    yield from moves(drawing_floor())
    yield from long_run()


def moves(floor: float) -> Iterator[Figure]:
    for name, start, what, target in _MOVES:
        yield Figure(f"lifecycle, 10,000 scenarios from age 25: {what}", _move_ms(name, start), "ms", floor, target)


def long_run() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        seconds, megabytes = apart(_run_long, Path(folder) / "result.csv")
    yield Figure("lifecycle, 100,000 scenarios from age 25", seconds, "s")
    yield Figure("peak memory of that run", megabytes, "MB", at_most=1000)


def _move_ms(name: str, start: float) -> float:
    """Every value is new, so that no cache has the answer."""
    values = count(start, start / 100)
    return median_ms(lambda: wvp_core.run("lifecycle", **{name: next(values)}), 10)


def _run_long(output: Path) -> None:
    wvp_core.run("lifecycle", scenarios=100_000).to_frame().to_csv(output)
