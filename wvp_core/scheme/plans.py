"""The plans of all cohorts in a chunk of scenarios, without a row for each cohort and horizon.

A cohort's plan is u(h) = units · level(h) · f(h), with f(h) = (1 + decline)^−h. All share the levels. Spreading treats
the horizons from N − 1 on alike, so after a few near horizons one last row stands for all the later ones.

The opening cohorts count as one. Cohorts are ordered by their years in the pool, so that one comes last.
"""

from collections import deque

import numpy as np

from ..base.arrays import Floats
from .inputs import SchemeInputs
from .market import Market
from .pool import Pool

_ROUNDING = 1e-13


class Plans:
    """Under the solidarity contract, where all plans have one shape. A year is `age`, `adjust` and `admit`.

    `paid` and `owed` are (scenarios,): the worth of all payments that are due now, and of all later ones.
    """

    def __init__(self, inputs: SchemeInputs, pool: Pool, market: Market, opening_units: float) -> None:
        years, count = market.price_level.shape
        self.rows = 2 if inputs.method == "memoryless" else max(inputs.smoothing, 2)
        self._pool, self._market, self._smoothing = pool, market, inputs.smoothing
        self._year, self._curves = 0, market.curves[0]
        self._all_units = np.zeros((years, count))
        self._all_units[-1] = opening_units
        self.units = self._all_units[-1:]
        self._levels = np.ones((self.rows, count))
        self._entrant_weights = pool.ahead(pool.entry_age + np.arange(years), self.rows - 1).T
        self._opening_weights = pool.opening_weights(inputs.smoothing, years + self.rows)
        # (years, scenarios): Σ units · e(x) of each year, filled as it comes near.
        self._claims = np.empty((years + self.rows, count))
        self._claims[: self.rows] = opening_units * self._opening_weights[: self.rows, None]
        self._open()
        self._pots = self._valued()
        self.paid, self.owed = self._pots[0], self._pots[1:].sum(axis=0)

    def weights(self, horizon: int = 0) -> Floats:
        """(cohorts,): e(x+h), for a near horizon."""
        weights = self._entrant_weights[horizon, : self._year + 1].copy()
        weights[-1] = self._opening_weights[self._year + horizon]
        return weights

    def due(self) -> Floats:
        """u(0) for each unit, by years in the pool and scenario. The last row also holds for all who came earlier."""
        return self._levels[:1]

    def age(self) -> Floats:
        """Every plan moves up a year. Returns the pots (rows, scenarios): each horizon's worth on the new curve."""
        self._year += 1
        self._curves, self.units = self._market.curves[self._year], self._all_units[-1 - self._year :]
        levels = np.empty_like(self._levels)
        np.multiply(self._levels[1:], 1 / (1 + self._pool.decline), out=levels[:-1])
        levels[-1] = levels[-2]
        self._levels = levels
        self._come_near(self._year + self.rows - 2)
        self._pots = self._valued()
        return self._pots

    def adjust(self, factors: Floats) -> None:
        """`factors` is (rows, scenarios) or (scenarios,)."""
        self._levels *= factors
        self._pots *= factors
        self.paid, self.owed = self._pots[0], self._pots[1:].sum(axis=0)

    def admit(self, worth: Floats) -> None:
        """This year's cohort gets plans that are together worth this."""
        weights = self._entrant_weights[:, 0]
        paid, owed = self._unit_worth(weights, self._curves.entrants[0])
        units = np.divide(worth, paid + owed, out=self.units[0])
        self.paid += units * paid
        self.owed += units * owed
        self._held += units * self._curves.entrants[0]
        self._claim(weights[:, None] * units)

    def retiree_price(self, age: int) -> Floats:
        """(scenarios,): the worth of one unit of a newcomer's plan at the `age` that `Curves.retiree` is for."""
        paid, owed = self._unit_worth(self._pool.ahead(age, self.rows - 1), self._curves.retiree)
        return paid + owed

    def fresh_worth(self) -> Floats:
        """(scenarios,): the worth of fresh plans that start at each cohort's u(0)."""
        worth: Floats = self._levels[0] * (self._claims[self._year] + self._held)
        return worth

    @property
    def _near(self) -> Floats:
        return self._curves.near[: self.rows - 2]

    def _open(self) -> None:
        """The opening plans are fresh, which here is level 1."""

    def _come_near(self, year: int) -> None:
        np.dot(self.weights(self.rows - 2), self.units, out=self._claims[year])

    def _claim(self, claims: Floats) -> None:
        self._claims[self._year :][: len(claims)] += claims

    def _claims_at_level(self) -> Floats:
        """(near horizons, scenarios): times the shared level and f(h), these are the pool's payments."""
        return self._claims[self._year :][: self.rows - 1]

    def _valued(self) -> Floats:
        """The last pot is what the near horizons leave of the annuities that the pool holds."""
        self._held = self._annuities(self.units)
        claims, pots = self._claims_at_level(), np.empty_like(self._levels)
        pots[0], pots[-1] = claims[0], self._held
        if self.rows > 2:
            np.multiply(claims[1:], self._near, out=pots[1:-1])
            near = np.einsum("hs,hs->s", self._claims[self._year + 1 :][: self.rows - 2], self._near)
            pots[-1] = _beyond(near, self._held)
        pots *= self._levels
        return pots

    def _annuities(self, units: Floats) -> Floats:
        """Σ units · Σ_{h≥1} e(x+h) f(h) P_t(h), from (cohorts, scenarios): of all cohorts, or of the latest."""
        entrants = units[: self._year]
        annuities: Floats = np.einsum("cs,cs->s", entrants, self._curves.entrants[: len(entrants)])
        if len(units) > self._year:
            annuities += units[-1] * self._curves.opening(self._smoothing)
        return annuities

    def _unit_worth(self, weights: Floats, annuity: Floats) -> tuple[Floats, Floats]:
        """Of a newcomer's first payment and of the later ones, given the near e(x+h) and the annuity."""
        paid = weights[0] * self._levels[0]
        if self.rows == 2:
            return paid, annuity * self._levels[-1]
        far = _beyond(weights[1:] @ self._near, annuity) * self._levels[-1]
        return paid, weights[1:] @ (self._levels[1:-1] * self._near) + far


class RoofTilePlans(Plans):
    """A newcomer's plan is fresh, so for the near horizons it has a bend: its own level over the shared one."""

    def due(self) -> Floats:
        due: Floats = np.array([bend[years] for years, bend in enumerate(self._bends)] + [self._straight])
        due *= self._levels[0]
        return due

    def fresh_worth(self) -> Floats:
        """As if all started at the shared u(0), plus what the latest cohorts start above that."""
        due, near = self.due(), self.rows - 1
        above = self.units[:near] * (due[:near] - due[-1])[: len(self.units)]
        weights = np.array([self.weights(horizon)[:near] for horizon in range(near)])
        claims = self._claims[self._year :][:near] * due[-1] + weights @ above
        annuities = self._held * due[-1] + self._annuities(above)
        annuities += (self._fresh[1:] - 1) @ (claims[1:] * self._near)
        worth: Floats = claims[0] + annuities / self._fresh[0]
        return worth

    def _open(self) -> None:
        near, count = self.rows - 1, self._market.count
        self._fresh = self._pool.fresh_levels(self._smoothing, near)
        self._straight = np.ones(count)
        # Of the latest cohorts, each (near horizons, scenarios) as they joined.
        self._bends = deque([np.broadcast_to(self._fresh[:, None], (near, count))] * near, maxlen=near)
        self._bent_claims = np.empty_like(self._claims)
        self._bent_claims[:near] = self._claims[:near] * self._fresh[:, None]

    def _come_near(self, year: int) -> None:
        super()._come_near(year)
        self._bent_claims[year] = self._claims[year]

    def _claim(self, claims: Floats) -> None:
        super()._claim(claims)
        bend = self._fresh[:, None] * self._levels[-1]
        bend /= self._levels[:-1]
        self._bends.appendleft(bend)
        claims *= bend
        self._bent_claims[self._year :][: len(claims)] += claims

    def _claims_at_level(self) -> Floats:
        return self._bent_claims[self._year :][: self.rows - 1]

    def _unit_worth(self, weights: Floats, annuity: Floats) -> tuple[Floats, Floats]:
        if self._fresh[0] != 1:
            annuity = annuity + (weights * (self._fresh - 1))[1:] @ self._near
        return weights[0] * self._fresh[0] * self._levels[-1], annuity * self._levels[-1]


def _beyond(near: Floats, annuity: Floats) -> Floats:
    """What the near horizons leave of an annuity. Where nobody lives beyond them, that must be exactly 0."""
    rest = annuity - near
    rest[rest < _ROUNDING * annuity] = 0
    return rest
