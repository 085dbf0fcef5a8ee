"""What the two readings of the cap on the fixed decline pay at each age (Netspar 86, section 5)."""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from ... import law
from ...base.arrays import Floats
from ...basis.membership import RETIREMENT_AGE
from ...facts.mortality import Survival
from ...pension.smoothing import recovery_capacity
from .inputs import FundInputs
from .pool import CAPITAL, Pool, fair_prices
from .projection import Projection


@dataclass(frozen=True, eq=False)
class PlayingField:
    """By age, the first monthly payout that 100,000 euros buy under the fund cap (37) and the horizon cap (38)."""

    ages: NDArray[np.int64]
    fund_cap_in_fund: Floats
    fund_cap_alone: Floats
    horizon_cap_in_fund: Floats
    horizon_cap_alone: Floats

    @property
    def fund_cap_gain(self) -> Floats:
        """How much higher the first payout is in the fund than alone, as a fraction."""
        return self.fund_cap_in_fund / self.fund_cap_alone - 1

    @property
    def horizon_cap_gain(self) -> Floats:
        return self.horizon_cap_in_fund / self.horizon_cap_alone - 1

    def by_age(self) -> dict[str, dict[str, float]]:
        names = [each.name for each in fields(self) if each.name != "ages"]
        return {str(age): {name: getattr(self, name)[row] for name in names} for row, age in enumerate(self.ages)}


def playing_field(inputs: FundInputs, pool: Pool, projection: Projection) -> PlayingField:
    """Alone, a member runs the fund's exposure ω_0 with their own Λ, and so holds another equity share w = Λ ω_0."""
    ages = _ages(pool)
    alive, absorbed, cap = pool.cohorts.survival(ages), pool.absorbed, law.CEILING_SHARE.value
    own_pots = alive * fair_prices(inputs.rate, absorbed * inputs.exposure * inputs.premium)
    own_capacity = recovery_capacity(own_pots.T[1:], absorbed[1:, None])[:, None]
    share, capacity = projection.equity_share[:1], projection.recovery_capacity[:1]
    own_share = own_capacity * share / capacity

    def first_payout(earned: Floats) -> Floats:
        """For the decline X_h = `earned` × λσ."""
        cost: Floats = (alive * fair_prices(inputs.rate, earned * np.full_like(absorbed, inputs.premium))).sum(axis=1)
        return CAPITAL / 12 / cost

    return PlayingField(
        ages=ages,
        fund_cap_in_fund=first_payout(np.minimum(share, cap)),
        fund_cap_alone=first_payout(np.minimum(own_share, cap)),
        horizon_cap_in_fund=first_payout(absorbed * np.minimum(share / capacity, cap)),
        horizon_cap_alone=first_payout(absorbed * np.minimum(own_share / own_capacity, cap)),
    )


def _ages(pool: Pool) -> NDArray[np.int64]:
    """From the youngest member, or 67, for as long as 2% are alive and have a later payment to invest for."""
    cohorts = pool.cohorts
    many = Survival(cohorts.alive[RETIREMENT_AGE - cohorts.first_age :]).years_with_many_alive
    youngest = min(int(pool.members.ages[0]), RETIREMENT_AGE)
    return np.arange(youngest, min(RETIREMENT_AGE + many, cohorts.last_age), dtype=np.int64)
