"""Drawing from the CP2022 model, against the time that its random numbers take."""

import tempfile
import time
from collections.abc import Iterator
from itertools import count
from pathlib import Path

import numpy as np

from wvp_core.basis.sets import CP2022, open_scenarios
from wvp_core.scenarios.cp2022.parameters import MONTHS
from wvp_core.scenarios.economy import Economy

from .imports import apart
from .report import Figure, median_ms

_COUNT, _MANY, _YEARS = 2000, 20_000, 100
_REPEATS = 5


def figures() -> Iterator[Figure]:
    floor, seeds, scales = median_ms(_random_numbers, _REPEATS), count(), count(0.5, 0.01)
    anew = median_ms(lambda: _draw(_COUNT, seed=next(seeds)), _REPEATS)
    yield Figure("CP2022, 2,000 scenarios × 100 years, against drawing the random numbers", anew, "ms", floor, 3)
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "milliseconds"
        apart(_first_use, output)
        yield Figure("the same at first use, in a new process", float(output.read_text()), "ms", floor, 4)
        moved = median_ms(lambda: _draw(_COUNT, risk_scale=next(scales)), _REPEATS)
        yield Figure("the same after a move of the risk scale", moved, "ms", floor)
        _, megabytes = apart(_many, output)
    yield Figure("peak memory of 20,000 scenarios × 100 years", megabytes, "MB", at_most=1000)


def _random_numbers() -> None:
    generator, normals = np.random.default_rng(1), np.empty((MONTHS, 5, _COUNT))
    for _ in range(_YEARS):
        generator.standard_normal(out=normals)


def _draw(scenarios: int, seed: int = 1, risk_scale: float | None = None) -> None:
    drawn = open_scenarios(CP2022, economy=Economy(), count=scenarios, seed=seed, years=_YEARS, risk_scale=risk_scale)
    drawn.equity_returns(_YEARS)
    drawn.inflation(_YEARS)
    drawn.nominal_prices(_YEARS, 101)
    drawn.real_prices(_YEARS, 101)


def _first_use(output: Path) -> None:
    start = time.perf_counter()
    _draw(_COUNT)
    output.write_text(str(1000 * (time.perf_counter() - start)))


def _many(_: Path) -> None:
    _draw(_MANY)
