"""The prices and returns of one year in a chunk of scenarios, worked out once for all contracts that run on it."""

from collections.abc import Iterator

import numpy as np

from ...base import memory
from ...base.arrays import Floats
from ...scenarios.interface import ScenarioSet
from ...scenarios.returns import cash_growth, matching_growth
from .population import CAREER, Population

_INDEXED_TERM = 9
_ONE_ZERO = np.eye(_INDEXED_TERM + 1)[-1]


class Moment:
    """The opening of a year. `price_level` is (scenarios,), and is also the salary."""

    def __init__(self, scenarios: ScenarioSet, year: int, price_level: Floats, population: Population) -> None:
        self.price_level = price_level
        self._scenarios = scenarios
        self._year = year
        self._population = population
        self._prices: dict[bool, Floats] = {}
        self._values: dict[tuple[float, bool], Floats] = {}

    def prices(self, *, real: bool) -> Floats:
        """d_t(h) or D_t(h), as (horizons, scenarios)."""
        if real not in self._prices:
            source = self._scenarios.real_prices if real else self._scenarios.nominal_prices
            self._prices[real] = source(self._year, len(self._population.alive))
        return self._prices[real]

    def values(self, growth: float, *, real: bool) -> Floats:
        """V = Σ_{h≥0} c_h price(h), as (ages, scenarios): what a pension of 1 for a whole cohort costs."""
        if (growth, real) not in self._values:
            self._values[growth, real] = self._population.payments(growth) @ self.prices(real=real)
        return self._values[growth, real]


class Year:
    """From one opening to the next. Returns are growth factors, as (scenarios,) or (ages but the last, scenarios)."""

    def __init__(self, opening: Moment, closing: Moment, equity: Floats, population: Population) -> None:
        self.closing = closing
        self.equity = equity
        self.cash = cash_growth(opening.prices(real=False))
        self.price_rise = closing.price_level / opening.price_level
        self._opening = opening
        self._due = population.retirees[:-1, None]
        self._matches: dict[tuple[float, bool], Floats] = {}

    def match(self, growth: float, *, real: bool) -> Floats:
        """`matching_growth` of each cohort's pension. Its numerator is k times next year's V of the next age."""
        if (growth, real) not in self._matches:
            match = self._opening.values(growth, real=real)[:-1].copy()
            match[CAREER:] -= self._due
            np.divide(self.closing.values(growth, real=real)[1:], match, out=match)
            match *= growth * self.price_rise if real else growth
            self._matches[growth, real] = match
        return self._matches[growth, real]

    @memory.lazy
    def indexed_gain(self) -> Floats:
        """What a nine-year indexed zero earns above a nominal one."""
        indexed, nominal = (
            matching_growth(_ONE_ZERO, self._opening.prices(real=real), self.closing.prices(real=real))
            for real in (True, False)
        )
        return indexed * self.price_rise - nominal


def years_from(opening: Moment, scenarios: ScenarioSet, years: int, population: Population) -> Iterator[Year]:
    returns = zip(scenarios.equity_returns(years), scenarios.inflation(years), strict=True)
    for number, (equity, inflation) in enumerate(returns, 1):
        closing = Moment(scenarios, number, opening.price_level * (1 + inflation), population)
        yield Year(opening, closing, 1 + equity, population)
        opening = closing
