"""How long the solidarity contract computes, against the time to draw, and what its long runs cost."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import wvp_core
from wvp_core.inflation.solidarity.inputs import VARIANTS

from .imports import apart
from .page import drawing_floor
from .report import Figure, median_ms

_LONG = {"years": 56, "scenarios": 20_000}


def figures() -> Iterator[Figure]:
    floor = drawing_floor()
    for name in VARIANTS:
        took = median_ms(partial(wvp_core.run, "solidarity", preset=name), 10)
        yield Figure(f"{name}, 1,000 scenarios × 20 years, against the floor", took, "ms", floor, at_most=2)
    yield from long_runs()


def long_runs() -> Iterator[Figure]:
    for study in ("solidarity", "solidarity-variants"):
        with tempfile.TemporaryDirectory() as folder:
            seconds, megabytes = apart(partial(_run_long, study), Path(folder) / "result.csv")
        yield Figure(f"{study}, 20,000 scenarios × 56 years", seconds, "s")
        yield Figure("peak memory of that run", megabytes, "MB", at_most=1000)


def _run_long(study: str, output: Path) -> None:
    wvp_core.run(study, **_LONG).to_frame().to_csv(output)
