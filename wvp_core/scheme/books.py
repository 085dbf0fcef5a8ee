"""The scheme's books, year by year, in a chunk of scenarios."""

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats, share
from ..basis.membership import RETIREMENT_AGE
from ..pension.smoothing import absorption
from . import spreading
from .inputs import SchemeInputs
from .market import Market
from .plans import Plans, RoofTilePlans
from .pool import Pool
from .reserve import Reserve

_LEAST_GROWTH = 0.01
# Any less would be lost in the rounding of V, which matters once the opening cohorts are gone.
_LEAST_INFLOW = 1e-9


class Books:
    """`assets` is V, as (scenarios,). A year is `admit` (from year 1), `pay` and `invest`."""

    def __init__(self, inputs: SchemeInputs, pool: Pool, market: Market) -> None:
        self._inputs, self._pool, self._market = inputs, pool, market
        self._has_reserve = inputs.has_reserve
        capitals = pool.capitals
        inflow = max(inputs.inflow, _LEAST_INFLOW) if pool.is_open else 0
        self._inflow = inflow * float(capitals[pool.ages == pool.entry_age][0])
        # What a euro of plans costs: V/U.
        opening_price = 1 + (inputs.spreading_start if inputs.method == "memoryless" else 0)
        self._price = np.full(market.count, opening_price)
        self._opening_units = (1 - inputs.reserve_start) / opening_price

        self.year = 0
        self.assets: Floats = np.full(market.count, (1 - inputs.reserve_start) * capitals.sum())
        self.reserve = Reserve(inputs, inputs.reserve_start * capitals.sum(), *market.price_level.shape)
        self.plans = (RoofTilePlans if inputs.flexible else Plans)(inputs, pool, market, self._opening_units)
        self.overdrawn = False
        self._due = self.plans.due()
        self._absorbed = absorption(inputs.smoothing, "linear", self.plans.rows + 1)[1:]

    @property
    def reserve_share(self) -> Floats:
        """R/(V+R)."""
        return share(self.reserve.balance, self.assets + self.reserve.balance)

    @property
    def spreading_capital(self) -> Floats:
        """V over the worth of fresh plans that start at each cohort's u(0), minus 1."""
        return self.assets / self.plans.fresh_worth() - 1

    def opening_units(self, ages: NDArray[np.int64]) -> Floats:
        """(ages,): how many units a euro buys at the opening."""
        pool = self._pool
        units: Floats = self._opening_units / (pool.ahead(ages) @ pool.fresh_prices(self._inputs.smoothing))
        return units

    def retiree_units(self) -> Floats:
        """(scenarios,): how many units a euro of today, grown with prices, buys for someone who joins now at 67."""
        capital = (1 - self._inputs.reserve_entry) * self._market.price_level[self.year]
        units: Floats = capital / (self._price * self.plans.retiree_price(RETIREMENT_AGE))
        return units

    def received(self, joined: int, out: Floats) -> None:
        """This year's payment for each unit, top-up included, of those who joined in that year."""
        years = self.year - joined
        out[:] = self._due[min(years, len(self._due) - 1)]
        if self._has_reserve:
            out += self.reserve.top_ups[years]

    def admit(self) -> None:
        """A cohort joins. `reserve_entry` of its capital goes to R, and the rest buys a plan at its worth times V/U."""
        capital = self._inflow * self._market.price_level[self.year]
        for_reserve = self._inputs.reserve_entry * capital
        capital -= for_reserve
        self.reserve.balance += for_reserve
        self.assets += capital
        self.plans.admit(capital / self._price)

    def pay(self) -> None:
        """V pays each cohort e(x) u(0), and R makes up what it can of the fall since last year."""
        was_due, self._due = self._due, self.plans.due()
        self.assets -= self.plans.paid
        if self._has_reserve and self.year:
            self.reserve.top_up(was_due, self._due, self.plans.units, self.plans.weights())

    def invest(self) -> None:
        """V and R grow by g/(1+c), with g = max(cash + b (match − cash) + w (equity − cash), 0.01).

        The matching bonds pay the plans and their costs, so match/(1+c) is next year's U over today's U from h = 1.
        """
        inputs, plans, costs = self._inputs, self.plans, 1 + self._inputs.costs
        self.overdrawn = self.overdrawn or self.assets.min() < 0
        pots = plans.age()
        worth = pots.sum(axis=0)
        match = worth / plans.owed
        growth = (1 - inputs.hedge) / costs * self._market.curves[self.year].cash
        growth += inputs.hedge * match
        growth += inputs.equity_share / costs * self._market.premium[self.year]
        np.maximum(growth, _LEAST_GROWTH / costs, out=growth)
        if self._has_reserve:
            self.assets = self.reserve.settle(self.assets, growth, growth - match)
        else:
            self.assets *= growth
        self._spread(pots, worth)
        self.year += 1

    def _spread(self, pots: Floats, worth: Floats) -> None:
        covered = spreading.cover(self.assets, worth)
        if self._inputs.method == "memoryless":
            factors = spreading.memoryless(covered, self._inputs.smoothing, self._inputs.spreading_limit)
            self._price = covered / factors
        else:
            factors = spreading.in_steps(covered, worth, pots, self._absorbed)
        self.plans.adjust(factors)
