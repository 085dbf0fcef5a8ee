"""The plans of all cohorts in a chunk of scenarios, without a row for each cohort and horizon.

A cohort's plan is u(h) = units · level(h) · f(h), with f(h) = (1 + decline)^−h. All share the levels, and spreading
treats the horizons from N − 1 on alike, so the last of a few rows stands for all the later ones. Under roof tile a
newcomer's plan is fresh, so for its first years it has a bend: its own level over the shared one.

The opening cohorts count as one. Cohorts are ordered by their years in the pool, so that one comes last.
"""

from collections import deque

import numpy as np

from ..base.arrays import Floats
from .inputs import SchemeInputs
from .market import Market
from .pool import Pool


class Plans:
    """`pots` is (rows, scenarios): the worth of all payments at each horizon, so that U is their sum.

    A year is `admit` (from year 1), `age` and `adjust`.
    """

    def __init__(self, inputs: SchemeInputs, pool: Pool, market: Market, opening_units: float) -> None:
        years, count = market.price_level.shape
        rows = 2 if inputs.method == "memoryless" else max(inputs.smoothing, 2)
        self._pool, self._market, self._smoothing = pool, market, inputs.smoothing
        self._year = 0
        self._all_units = np.zeros((years, count))
        self._all_units[-1] = opening_units
        self._levels = np.ones((rows, count))
        self._entrant_weights = pool.ahead(pool.entry_age + np.arange(years), rows - 1).T
        self._opening_weights = pool.opening_weights(inputs.smoothing, years + rows)
        self._weights = self._near_weights()

        self._fresh = pool.fresh_levels(inputs.smoothing, rows)[:, None] if inputs.flexible else None
        self._bends: deque[Floats] = deque(maxlen=rows)
        # (years, scenarios): what the bends add to Σ units · e in each year.
        self._bent = np.zeros((years + rows if inputs.flexible else 0, count))
        if self._fresh is not None:
            self._bends.extend([np.broadcast_to(self._fresh, (rows, count))] * rows)
            self._bent[:rows] = opening_units * self._opening_weights[:rows, None] * (self._fresh - 1)
        self.pots = self._valued()

    @property
    def units(self) -> Floats:
        """(cohorts, scenarios)."""
        return self._all_units[-1 - self._year :]

    @property
    def weights(self) -> Floats:
        """(cohorts,): e(x) of each cohort now."""
        weights: Floats = self._weights[0]
        return weights

    def due(self) -> Floats:
        """u(0) for each unit, by years in the pool and scenario. The last row also holds for all who came earlier."""
        if self._fresh is None:
            return self._levels[:1].copy()
        due: Floats = np.array([bend[years] for years, bend in enumerate(self._bends)]) * self._levels[0]
        return due

    def age(self) -> None:
        """Everyone is a year older, every plan moves up a year, and is valued on the new curve."""
        self._year += 1
        self._levels[:-1] = self._levels[1:]
        self._levels /= 1 + self._pool.decline
        self._weights = self._near_weights()
        self.pots = self._valued()

    def adjust(self, factors: Floats) -> None:
        """`factors` is (rows, scenarios) or (scenarios,)."""
        self._levels *= factors
        self.pots *= factors

    def admit(self, worth: Floats) -> None:
        """This year's cohort gets plans that are together worth this."""
        weights = self._entrant_weights[:, :1]
        pots = self._new_pots(weights, self._market.curves[self._year].entrants[0])
        units = np.divide(worth, pots.sum(axis=0), out=self.units[0])
        pots *= units
        self.pots += pots
        if self._fresh is not None:
            bend = self._fresh * self._levels[-1] / self._levels
            self._bends.appendleft(bend)
            self._bent[self._year :][: len(weights)] += (bend[:-1] - 1) * weights * units

    def retiree_price(self, age: int) -> Floats:
        """(scenarios,): the worth of one unit of a newcomer's plan at the `age` that `Curves.retiree` is for."""
        weights = self._pool.ahead([age], len(self._levels) - 1).T
        price: Floats = self._new_pots(weights, self._market.curves[self._year].retiree).sum(axis=0)
        return price

    def fresh_worth(self) -> Floats:
        """(scenarios,): the worth of fresh plans that start at each cohort's u(0)."""
        if self._fresh is None:
            worth: Floats = self._levels[0] * (self.pots / self._levels).sum(axis=0)
            return worth
        due = self.due()
        starts = self.units * due[-1]
        recent = min(len(due), len(starts))
        starts[:recent] = self.units[:recent] * due[:recent]
        fresh: Floats = self._fresh[:, 0] / self._fresh[0] @ self._at_level_one(starts)
        return fresh

    def _near_weights(self) -> Floats:
        """e(x+h) as (rows − 1, cohorts)."""
        weights = self._entrant_weights[:, : self._year + 1].copy()
        weights[:, -1] = self._opening_weights[self._year :][: len(weights)]
        return weights

    def _valued(self) -> Floats:
        pots = self._at_level_one(self.units)
        if self._fresh is not None:
            bent = self._bent[self._year :][: len(pots) - 1]
            pots[0] += bent[0]
            pots[1:-1] += bent[1:] * self._market.curves[self._year].near[: len(pots) - 2]
        pots *= self._levels
        return pots

    def _at_level_one(self, units: Floats) -> Floats:
        curves = self._market.curves[self._year]
        annuities = np.einsum("cs,cs->s", units[:-1], curves.entrants)
        annuities += units[-1] * curves.opening(self._smoothing)
        return self._split(self._weights @ units, annuities)

    def _new_pots(self, weights: Floats, annuity: Floats) -> Floats:
        pots = self._split(weights, annuity)
        pots *= self._levels if self._fresh is None else self._fresh * self._levels[-1]
        return pots

    def _split(self, weights: Floats, annuity: Floats) -> Floats:
        """The pots of the plan f: e(x+h) f(h) P_t(h) for the near horizons, and last what is left of the annuity."""
        pots = np.empty_like(self._levels)
        pots[0], pots[-1] = weights[0], annuity
        if len(pots) > 2:
            np.multiply(weights[1:], self._market.curves[self._year].near[: len(pots) - 2], out=pots[1:-1])
            pots[-1] -= pots[1:-1].sum(axis=0)
        return pots
