"""All that a worker meets in the scenarios, whatever is paid in and however it is invested."""

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..scenarios.interface import ScenarioSet
from ..scenarios.returns import cash_growth

# So many scenarios' zero prices stay in the processor's cache.
_BLOCK = 1000


@dataclass(frozen=True)
class Market:
    """Arrays are (T, scenarios), or (T+1, scenarios) where they include the day of retirement.

    The three returns include what survivors inherit: they are divided by the chance of living through the year.
    """

    cash: Floats
    # Both in excess of cash.
    protection: Floats
    equity: Floats
    # P_t, T+1 rows.
    prices: Floats
    # P_t Σ_{h<L} p_h d_t(h): the value of the pension base in all working years that are left.
    earnings: Floats
    # P_t d_t(L)/D_t(L) Σ_{h≥L} p_h D_t(h): the price of a replacement ratio of 1, T+1 rows.
    pension_price: Floats


def market_of(alive: Floats, years: int, scenarios: ScenarioSet) -> Market:
    """For someone with the survival curve `alive`, who retires in `years`.

    With A_t = Σ_{k≥T} p_k D_t(k−t) and p from today, the bonds that match the pension grow by A_{t+1} / A_t.
    """
    terms = np.empty((4, years + 1, scenarios.count))
    prices = np.ones((years + 1, scenarios.count))
    equity = np.empty((years, scenarios.count))
    for start in range(0, scenarios.count, _BLOCK):
        block, columns = scenarios.chunk(start, start + _BLOCK), slice(start, start + _BLOCK)
        np.cumprod(1 + block.inflation(years), axis=0, out=prices[1:, columns])
        equity[:, columns] = 1 + block.equity_returns(years)
        for year in range(years + 1):
            terms[:, year, columns] = _curve_terms(alive, year, years, block)
    cash, pension, base, forward_prices = terms
    inherited = (alive[:years] / alive[1 : years + 1])[:, None]
    per_survivor = prices / alive[: years + 1, None]
    return Market(
        cash=cash[:-1] * inherited,
        protection=(pension[1:] / pension[:-1] - cash[:-1]) * inherited,
        equity=(equity - cash[:-1]) * inherited,
        prices=prices,
        earnings=(base * per_survivor)[:-1],
        pension_price=pension * forward_prices * per_survivor,
    )


def _curve_terms(alive: Floats, year: int, retirement: int, scenarios: ScenarioSet) -> tuple[Floats, ...]:
    """1/D_t(1), A_t, Σ_{t≤k<T} p_k d_t(k−t) and d_t(L)/D_t(L), each as (scenarios,)."""
    left, horizons = retirement - year, len(alive) - year
    nominal, real = scenarios.nominal_prices(year, max(horizons, 2)), scenarios.real_prices(year, left + 1)
    return (
        cash_growth(nominal),
        alive[retirement:] @ nominal[left:horizons],
        alive[year:retirement] @ real[:left],
        real[left] / nominal[left],
    )
