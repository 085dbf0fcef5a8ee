"""How long the scheme and its map compute, against numpy drawing the random numbers of such a run."""

import tempfile
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import get_args

import numpy as np

import wvp_core
from wvp_core.scheme.inputs import Method

from .imports import apart
from .report import Figure, median_ms

_DRAWS = (2000, 660, 5)
_MANY = 20_000
_STEPS = range(11)


def figures() -> Iterator[Figure]:
    yield from moves()
    yield from long_runs()


def moves() -> Iterator[Figure]:
    """Each includes the run without the reserve."""
    shares, declines = [0.3 + step / 100 for step in _STEPS], [(1 + step) / 1000 for step in _STEPS]
    for method in get_args(Method):
        run = partial(wvp_core.run, "scheme", method=method)
        decline = "fixed_decline" if method == "roof_tile" else "markup"
        for what, took in [
            ("equities", partial(_move_ms, run, "equity_share", shares)),
            ("N, from 1 to 10", partial(_move_ms, run, "smoothing", [1 + step % 10 for step in _STEPS])),
            ("equities at N = 10", partial(_move_ms, partial(run, smoothing=10), "equity_share", shares)),
            (f"{decline}, which prices the plans anew", partial(_move_ms, run, decline, declines)),
        ]:
            yield Figure(f"scheme, {method}, 2,000 scenarios: a move of {what}", took(), "ms", _floor(), 0.8)


def long_runs() -> Iterator[Figure]:
    for method in get_args(Method):
        took = _move_ms(partial(wvp_core.run, "scheme-map", method=method), "hedge", [1, 0.9, 0.8, 0.7])
        yield Figure(f"scheme-map, {method}, 110 designs", took, "ms", _floor(), 25)
    few = _move_ms(partial(wvp_core.run, "scheme"), "seed", range(10, 16))
    many = _move_ms(partial(wvp_core.run, "scheme", scenarios=_MANY), "seed", range(20, 24))
    yield Figure("scheme, 20,000 new scenarios against 2,000 new ones", many, "ms", few, 12)
    with tempfile.TemporaryDirectory() as folder:
        _, megabytes = apart(_run_many, Path(folder) / "result.csv")
    yield Figure("peak memory of 20,000 scenarios", megabytes, "MB", at_most=1000)


def _floor() -> float:
    """Drawn again beside each figure, as the machine's speed may drift."""
    return median_ms(lambda: np.random.default_rng(1).standard_normal(_DRAWS), 5)


def _move_ms(run: Callable[..., object], name: str, values: Sequence[float]) -> float:
    """Every value differs from the last, so that no cache has the answer. The first only warms up."""
    left = iter(values)
    return median_ms(lambda: run(**{name: next(left)}), len(values) - 1)


def _run_many(output: Path) -> None:
    wvp_core.run("scheme", scenarios=_MANY).to_frame().to_csv(output)
