"""A few figures per year by which to recognise a scenario set."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..pension.sampling import quantiles
from .interface import ScenarioSet


class Outline(NamedTuple):
    years: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    mean: Floats


def outline(paths: Floats, first_year: int = 1) -> Outline:
    """Of `paths` as (years, scenarios)."""
    p5, p50, p95 = (estimate.value for estimate in quantiles(paths, [0.05, 0.5, 0.95]))
    return Outline(first_year + np.arange(float(len(paths))), p5, p50, p95, paths.mean(axis=1))


def zero_rates(scenarios: ScenarioSet, maturity: int, years: Iterable[int]) -> Floats:
    """(years, scenarios), annually compounded."""
    return np.array([scenarios.nominal_prices(year, maturity + 1)[-1] ** (-1 / maturity) - 1 for year in years])


def equity_index(scenarios: ScenarioSet, years: int) -> Floats:
    """(years + 1, scenarios), from 100."""
    growth = np.vstack([np.full(scenarios.count, 100.0), 1 + scenarios.equity_returns(years)])
    index: Floats = np.cumprod(growth, axis=0)
    return index
