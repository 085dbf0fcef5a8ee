"""Who is in the pool, who joins it, and what they buy."""

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.language import Text
from ...basis.cohorts import Cohorts, cohorts_from
from ...basis.membership import RETIREMENT_AGE, Members, members_of
from ...pension.smoothing import absorption
from .inputs import FundInputs

CAPITAL = 100_000.0

_NOTHING_TO_INVEST = Text(
    "the fund needs a member who is younger than {age}, the last age in the life table",
    "het fonds moet een deelnemer hebben die jonger is dan {age}, de laatste leeftijd in de sterftetafel",
)
_TOO_OLD = Text("this life table serves ages up to {high}", "deze sterftetafel dient voor leeftijden tot en met {high}")


@dataclass(frozen=True)
class Pool:
    """The arrays are (horizons,). `owed` and `joining` are the sums of payout × p_h, before any decline."""

    members: Members
    cohorts: Cohorts
    absorbed: Floats  # q_h
    owed: Floats
    joining: Floats


def pool_of(inputs: FundInputs) -> Pool:
    """Raises `InputError` where the members, the chosen age and the life table do not go together."""
    members = members_of(inputs.members, inputs)
    cohorts = cohorts_from(min(int(members.ages[0]), inputs.age), inputs)
    if members.ages[0] >= cohorts.last_age:
        raise InputError("members", inputs.members, _NOTHING_TO_INVEST(age=cohorts.last_age))
    if inputs.age >= cohorts.last_age:
        raise InputError("age", inputs.age, _TOO_OLD(high=cohorts.last_age - 1), cohorts.last_age - 1)
    owed = members.payouts[:, None] * cohorts.survival(members.ages)
    copied = min(int(np.searchsorted(members.ages, RETIREMENT_AGE)), len(owed) - 1)
    absorbed = absorption(inputs.smoothing, inputs.smoothing_shape, owed.shape[1])
    return Pool(members, cohorts, absorbed, owed.sum(axis=0), inputs.inflow * owed[copied])


def fair_prices(rate: float, decline: Floats) -> Floats:
    """exp(−rh − Σ_{k≤h} X_k), which times p_h is what payment h costs per euro of first payout (eq. 34).

    `decline` is X_h with the horizons on its last axis. X_0 is ignored, as payment 0 is made at once.
    """
    yearly = rate + decline
    prices: Floats = np.exp(yearly[..., :1] - np.cumsum(yearly, axis=-1))
    return prices
