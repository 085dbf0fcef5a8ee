"""The pool of retirees as it opens, and the members who are followed in it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..base import memory, store
from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.language import Text
from ..basis.cohorts import Cohorts, cohorts_from
from ..basis.membership import RETIREMENT_AGE, members_of
from ..basis.sets import count_to_simulate, require
from ..facts.mortality import FEW_ALIVE
from ..pension.smoothing import absorption, recovery_capacity
from ..pension.weights import cost_loading, flat_annual_rate, payment_weights
from ..scenarios.interface import PARTS
from .inputs import SchemeInputs

_FOLLOWED = np.arange(47, 93, 5, dtype=np.int64)
_OF_THE_POOL = (
    *("members", "life_table", "life_table_female", "sex", "start_year", "mortality_factor"),
    *("costs", "payments", "partner_pension", "scenario_set", "curve", "risk_scale", "scenarios", "seed"),
)

_NOBODY_TO_FOLLOW = Text(
    "use a life table in which at least 2% of those aged {age} live another year",
    "gebruik een sterftetafel waarin minstens 2% van de {age}-jarigen nog een jaar leeft",
)
_NO_SECOND_YEAR = Text(
    "the membership file needs someone under {age}, the last age in the life table",
    "het deelnemersbestand moet iemand bevatten die jonger is dan {age}, de hoogste leeftijd in de sterftetafel",
)


@dataclass(frozen=True)
class Pool:
    """`weights` is e(x) by the ages of `cohorts`, and `prices` is P_0(h) = D_0(h)(1+c)^h over as many horizons.

    `ages` and `payouts` are those of the opening cohorts. `rate` is the law's flat rate.
    """

    cohorts: Cohorts
    weights: Floats
    prices: Floats
    rate: float
    ages: NDArray[np.int64]
    payouts: Floats
    is_open: bool
    # Whether a fresh plan builds up to its decline over N years, as under roof tile.
    builds_up: bool
    # The markup or the fixed decline: in the long run a fresh plan falls by a factor 1 + decline a year.
    decline: float
    remarks: tuple[Text, ...]

    @memory.lazy
    def entry_age(self) -> int:
        retired = self.ages[self.ages >= RETIREMENT_AGE]
        return int(retired[0] if len(retired) else self.ages[-1])

    @memory.lazy
    def capitals(self) -> Floats:
        """(opening cohorts,): the payout times Σ_h e(x+h) P_0(h) / p(x)."""
        alive = self.cohorts.alive[self.ages - self.cohorts.first_age]
        capitals: Floats = self.payouts * (self.ahead(self.ages) @ self.prices) / alive
        return capitals

    @memory.lazy
    def followed_alive(self) -> Floats:
        """p(x) from 67 up to the last age that 2% reach."""
        alive = self.cohorts.alive[RETIREMENT_AGE - self.cohorts.first_age :]
        return alive[alive >= FEW_ALIVE]

    @property
    def died_out(self) -> int | None:
        """After how many years of payments nobody is left, if that is before the followed members are through."""
        if self.is_open and self.entry_age < self.cohorts.last_age:
            return None
        years = self.cohorts.last_age - int(self.ages[0]) + 1
        return years if years < self._years_to_follow(young=True) else None

    def years(self, *, young: bool) -> int:
        """The number of years with payments. Without the `young`, only those who are retired today are followed."""
        years = self._years_to_follow(young=young)
        return min(years, self.died_out or years)

    def followed(self, *, young: bool) -> NDArray[np.int64]:
        """Today's ages of the followed members: those who get at least two payments in the run."""
        first = RETIREMENT_AGE - (self.years(young=True) - 2 if young and self.is_open else 0)
        last = RETIREMENT_AGE + len(self.followed_alive) - 2
        return _FOLLOWED[np.isin(_FOLLOWED, range(first, last + 1))]

    def ahead(self, ages: ArrayLike, horizons: int | None = None) -> Floats:
        """e(x+h) as (ages, horizons), zero beyond the table."""
        positions = np.add.outer(ages, np.arange(horizons or len(self.weights))) - self.cohorts.first_age
        weights: Floats = np.append(self.weights, 0).take(positions, mode="clip")
        return weights

    def long_run_plan(self, horizons: int) -> Floats:
        """f(h) = (1 + decline)^−h."""
        return (1 + self.decline) ** -np.arange(horizons, dtype=np.float64)

    def fresh_levels(self, smoothing: int, horizons: int) -> Floats:
        """A fresh plan over f(h), scaled to be 1 from h = N − 1 on. Under roof tile it is 1/Π_{k≤h}(1 + q_k X)."""
        if not self.builds_up:
            return np.ones(horizons)
        steps = (1 + self.decline * absorption(smoothing, "linear", max(horizons, smoothing) + 1)) / (1 + self.decline)
        return np.cumprod(steps[:0:-1], dtype=np.float64)[::-1][:horizons]

    def fresh_prices(self, smoothing: int) -> Floats:
        """(horizons,): today's price of each payment of a fresh plan."""
        horizons = len(self.prices)
        return self.fresh_levels(smoothing, horizons) * self.long_run_plan(horizons) * self.prices

    def opening_weights(self, smoothing: int, years: int) -> Floats:
        """(years,): Σ_x n_x e(x+t), where n_x is the number of fresh plans that the capital of age x buys."""
        plans = self.capitals / (self.ahead(self.ages) @ self.fresh_prices(smoothing))
        weights: Floats = plans @ self.ahead(self.ages, years)
        return weights

    def opening_capacity(self, smoothing: int) -> float:
        """Λ_0: the average of q_h over the opening plans' payments from h = 1, by their worth."""
        horizons = len(self.prices)
        pots = self.opening_weights(smoothing, horizons) * self.fresh_prices(smoothing)
        return float(recovery_capacity(pots[1:], absorption(smoothing, "linear", horizons)[1:]))

    def _years_to_follow(self, *, young: bool) -> int:
        return len(self.followed_alive) + (RETIREMENT_AGE - int(_FOLLOWED[0]) if young and self.is_open else 0)


def pool_of(inputs: SchemeInputs) -> Pool:
    """Raises `InputError` for a scenario set that lacks a part, and where nobody can be followed for a year."""
    return _pool_on(footing_of(inputs))


def footing_of(inputs: SchemeInputs) -> SchemeInputs:
    """Only what the pool and its prices depend on, to serve as a key. Without a decline all methods share them."""
    declines = inputs.flexible and inputs.fixed_decline > 0
    return SchemeInputs.model_construct(
        **{name: getattr(inputs, name) for name in _OF_THE_POOL},
        inflow=float(inputs.inflow > 0),
        method="roof_tile" if declines else "memoryless",
        fixed_decline=inputs.fixed_decline if declines else 0.0,
        markup=0.0 if inputs.flexible else inputs.markup,
    )


@store.derived(maxsize=2)
def _pool_on(footing: SchemeInputs) -> Pool:
    require(footing.scenario_set, PARTS, 1, footing.scenarios)
    if footing.source == "file":
        count_to_simulate(footing.scenario_set)
    members = members_of(footing.members, footing, footing.mortality_factor)
    cohorts = cohorts_from(int(members.ages[0]), footing, footing.mortality_factor)
    early = RETIREMENT_AGE - cohorts.first_age
    retired = cohorts.alive[early:]
    if len(retired) < 2 or retired[1] < FEW_ALIVE:
        raise InputError("life_table", footing.life_table, _NOBODY_TO_FOLLOW(age=RETIREMENT_AGE))
    if members.ages[0] == cohorts.last_age:
        raise InputError("members", footing.members, _NO_SECOND_YEAR(age=cohorts.last_age))

    scenarios, horizons = footing.scenarios_over(1), len(cohorts.alive)
    discounts = scenarios.chunk(0, 1).nominal_prices(0, horizons)[:, 0]
    rate = flat_annual_rate(retired, discounts[: len(retired)])
    return Pool(
        cohorts=cohorts,
        weights=payment_weights(cohorts.alive, footing, 1 / (1 + rate), before_retiring=early),
        prices=discounts * cost_loading(footing.costs, horizons, annual=True),
        rate=rate,
        ages=members.ages,
        payouts=members.payouts,
        is_open=footing.inflow > 0,
        builds_up=footing.flexible,
        decline=footing.counted_on,
        remarks=(*scenarios.remarks, *cohorts.remarks, *members.remarks),
    )
