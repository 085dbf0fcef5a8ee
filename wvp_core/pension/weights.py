"""What a fund sets aside for each euro of pension: for the member, a partner, monthly payment and costs."""

import math
from typing import Annotated, Literal, Protocol

import numpy as np

from ..base.arrays import Floats
from ..base.roots import solve_rising
from ..base.units import PERCENT
from ..declare.fields import Number

Payments = Literal["yearly", "monthly"]
CostsInput = Annotated[float, Number(0, 0.02, 0.001, PERCENT)]
PartnerPensionInput = Annotated[float, Number(0, 1, 0.05, PERCENT)]

# Twelve parts, each paid as its month opens, fall on average this far into the year.
_INTO_THE_YEAR = 11 / 24
_FLAT_RATES = (-0.3, 0.5)


class Benefits(Protocol):
    @property
    def payments(self) -> Payments: ...
    @property
    def partner_pension(self) -> float: ...


def with_partner(alive: Floats, share: float) -> Floats:
    """ℓ_h: the member is paid in full, and a partner who outlives the member gets `share`. Both have `alive`."""
    return alive + share * (1 - alive) * alive


def payment_weights(
    alive: Floats, benefits: Benefits, year_discount: float, *, for_life: bool = True, before_retiring: int = 0
) -> Floats:
    """e_h: the part of a year's pension that is expected to be paid, valued as that year opens.

    `alive` is 1 at retirement. The `before_retiring` ages that precede it have no partner's pension. Unless it is
    `for_life`, the last year is lived to its end.
    """
    paid = with_partner(alive, benefits.partner_pension)
    paid[:before_retiring] = alive[:before_retiring]
    if benefits.payments == "yearly":
        return paid
    a_year_on = np.append(paid[1:], 0 if for_life else paid[-1])
    weights: Floats = (1 - _INTO_THE_YEAR) * paid + _INTO_THE_YEAR * year_discount * a_year_on
    return weights


def cost_loading(costs: float, horizons: int, *, annual: bool) -> Floats:
    """By how much pot h must be larger, to bear h years of costs."""
    years = np.arange(horizons, dtype=np.float64)
    return (1 + costs) ** years if annual else np.exp(costs * years)


def flat_annual_rate(alive: Floats, discounts: Floats) -> float:
    """The law's rate: the one at which Σ p_h (1 + rate)^−h is what it is on the curve, whatever the compounding."""
    horizons, price = np.arange(len(alive), dtype=np.float64), (alive * discounts).sum()
    return solve_rising(lambda rate: -math.log(alive @ (1 + rate) ** -horizons), -math.log(price), *_FLAT_RATES)
