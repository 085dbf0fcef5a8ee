"""What the books need of the scenarios. None of it changes with N, the investments or the reserve."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..base import store
from ..base.arrays import Floats
from ..basis.membership import RETIREMENT_AGE
from ..basis.sets import require
from ..pension.weights import cost_loading
from ..scenarios.interface import PARTS, ScenarioSet
from ..scenarios.outline import zero_rates
from ..scenarios.returns import cash_growth
from .inputs import SchemeInputs
from .pool import Pool, footing_of, pool_of
from .tuning import tuned

_LONGEST_SMOOTHING = 10
_NEAR = _LONGEST_SMOOTHING - 2
# The market of so many scenarios takes about 35 MB, and a year of the books stays in the processor's cache.
_CHUNK = 2000
_RATE_TERM = 10
_ROWS_AT_ONCE = 16


@dataclass(frozen=True)
class Curves:
    """One year's prices of the plan f(h) = (1 + decline)^−h. Scenarios run along the last axis.

    An annuity here leaves out the payment that is due: it is Σ_{h≥1} e(x+h) f(h) P_t(h).
    """

    # 1/D_t(1).
    cash: Floats
    # f(h) P_t(h) for h = 1..8: the horizons that may have a level of their own.
    near: Floats
    # Annuities: of the later cohorts by their years in the pool from 0, and of someone aged 67.
    entrants: Floats
    retiree: Floats
    # The annuity of all opening cohorts together: for each N from 1, or once where N does not change their mix.
    openings: Floats

    def opening(self, smoothing: int) -> Floats:
        annuity: Floats = self.openings[min(smoothing, len(self.openings)) - 1]
        return annuity


@dataclass(frozen=True)
class Market:
    """`curves` and `price_level` have a row for each year with payments; `premium` has one less."""

    curves: list[Curves]
    price_level: Floats
    # What equities grow by above cash.
    premium: Floats
    followed: NDArray[np.int64]
    # (followed, scenarios): the real pension that a euro buys at the member's start, 1 / Σ_h e(x+h) d_t(h)(1+c)^h.
    real_pensions: Floats
    # (scenarios,): the first year's equity return.
    first_equity: Floats

    @property
    def count(self) -> int:
        return len(self.first_equity)


def check(inputs: SchemeInputs, *, young: bool) -> None:
    """Raises `InputError` for a scenario set, a life table or members that do not serve. Nothing is simulated."""
    require(inputs.scenario_set, PARTS, pool_of(inputs).years(young=young) - 1, inputs.scenarios)


def rate_move(inputs: SchemeInputs) -> float:
    """The median 10-year rate in year 10, or at the end of a shorter run, less today's."""
    year = min(_RATE_TERM, pool_of(inputs).years(young=False) - 1)
    today, later = np.median(zero_rates(inputs.scenarios_over(year), _RATE_TERM, [0, year]), axis=1)
    return float(later - today)


def markets(inputs: SchemeInputs, *, young: bool) -> Iterator[Market]:
    """All scenarios, a chunk at a time. A single chunk with the `young` is kept for the next move of a slider."""
    check(inputs, young=young)
    scenarios = inputs.scenarios_over(pool_of(inputs).years(young=young) - 1)
    if young and scenarios.count <= _CHUNK:
        yield _kept_market(footing_of(inputs))
        return
    for start in range(0, scenarios.count, _CHUNK):
        yield market_of(pool_of(inputs), scenarios.chunk(start, start + _CHUNK), inputs.costs, young=young)


def chunk_count(inputs: SchemeInputs) -> int:
    return -(-inputs.scenarios_over(1).count // _CHUNK)


@tuned()
def market_of(pool: Pool, scenarios: ScenarioSet, costs: float, *, young: bool) -> Market:
    years, followed = pool.years(young=young), pool.followed(young=young)
    loading = cost_loading(costs, max(len(pool.weights), _LONGEST_SMOOTHING), annual=True)
    curves = list(_curves(pool, scenarios, loading * pool.long_run_plan(len(loading)), years))
    equity = scenarios.equity_returns(years - 1)
    price_level = np.ones((years, scenarios.count))
    np.cumprod(1 + scenarios.inflation(years - 1), axis=0, out=price_level[1:])
    return Market(
        curves=curves,
        price_level=price_level,
        premium=1 + equity - np.array([year.cash for year in curves[:-1]]),
        followed=followed,
        real_pensions=_real_pensions(pool, scenarios, followed, loading),
        first_equity=equity[0].copy(),
    )


def _curves(pool: Pool, scenarios: ScenarioSet, planned: Floats, years: int) -> Iterator[Curves]:
    """`planned` is f(h)(1+c)^h. Older cohorts reach fewer horizons, and skipping the rest saves a third of the work."""
    horizons, mixes = len(planned), range(1, _LONGEST_SMOOTHING + 1) if pool.builds_up else [1]
    openings = np.array([pool.opening_weights(smoothing, years + horizons) for smoothing in mixes])
    entrants = pool.ahead(pool.entry_age + np.arange(years), horizons) * planned
    retiree = pool.ahead(RETIREMENT_AGE, horizons) * planned
    last_age = pool.cohorts.last_age

    def left_at(age: int) -> slice:
        return slice(1, max(last_age - age, 0) + 1)

    for year in range(years):
        prices = scenarios.nominal_prices(year, horizons)
        of_entrants = np.empty((year, scenarios.count))
        for first in range(0, year, _ROWS_AT_ONCE):
            rows, later = slice(first, min(first + _ROWS_AT_ONCE, year)), left_at(pool.entry_age + first)
            np.matmul(entrants[rows, later], prices[later], out=of_entrants[rows])
        later = left_at(int(pool.ages[0]) + year)
        yield Curves(
            cash=cash_growth(prices),
            near=prices[1 : _NEAR + 1] * planned[1 : _NEAR + 1, None],
            entrants=of_entrants,
            retiree=of_entrants[0] if year and pool.entry_age == RETIREMENT_AGE else retiree[1:] @ prices[1:],
            openings=openings[:, year:][:, later] * planned[later] @ prices[later],
        )


def _real_pensions(pool: Pool, scenarios: ScenarioSet, followed: NDArray[np.int64], loading: Floats) -> Floats:
    horizons, starts = len(loading), np.maximum(RETIREMENT_AGE - followed, 0)
    weights = pool.ahead(followed + starts, horizons) * loading
    prices = np.empty((len(followed), scenarios.count))
    for start in set(starts.tolist()):
        prices[starts == start] = weights[starts == start] @ scenarios.real_prices(start, horizons)
    return 1 / prices


# Two, for a plan and its comparison.
@store.derived(maxsize=2)
def _kept_market(footing: SchemeInputs) -> Market:
    pool = pool_of(footing)
    return market_of(pool, footing.scenarios_over(pool.years(young=True) - 1), footing.costs, young=True)
