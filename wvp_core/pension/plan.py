"""Solves a plan: the fixed decline and the investment policy, which depend on each other."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from .. import law
from ..base.arrays import Floats
from .decline import DeclineRule, decline_under
from .smoothing import Shape, absorption, absorption_by_year, recovery_capacity

SETTLED = 1e-13
MOST_ROUNDS = 500


class Terms(Protocol):
    """The inputs that every study with a payout plan has."""

    @property
    def smoothing(self) -> int: ...
    @property
    def smoothing_shape(self) -> Shape: ...
    @property
    def exposure(self) -> float: ...
    @property
    def decline_rule(self) -> DeclineRule: ...
    @property
    def fixed_decline(self) -> float: ...
    @property
    def markup(self) -> float: ...
    @property
    def equity_parameter(self) -> float: ...


@dataclass(frozen=True, kw_only=True)
class Pricing:
    """`prices` is (payments,): what one euro of pension in year h costs today. `rate` is the law's."""

    prices: Floats
    rate: float
    premium: float

    def guaranteed_payout(self, capital: float) -> float:
        """The level monthly pension that this capital buys without risk."""
        return capital / 12 / float(self.prices.sum())


@dataclass(frozen=True)
class Plan:
    """Arrays run over payments h = 0..n−1, declines over h = 1..n−1 and the policy over years t = 0..n−2.

    `drop` and `gain` are logarithms. With annual compounding each of their terms a is ln(1 + a).
    """

    absorbed: Floats  # q_{h−t}, (h, t)
    exposure: Floats  # ω_t
    capacity: Floats  # Λ_t
    decline: Floats  # X_h
    level_decline: Floats  # the X_h that keeps the mean flat
    supported_decline: Floats  # the same at no more than the statutory premium
    ceiling: float
    drop: Floats  # Σ_{k≤h} (X_k + m)
    gain: Floats  # Σ_{t<h} q_{h−t} ω_t λσ
    first_payout: float
    guaranteed_payout: float

    @property
    def equity_share(self) -> Floats:
        """w_t = Λ_t ω_t (Netspar 86, eq. 25)."""
        return self.capacity * self.exposure


def solve(terms: Terms, pricing: Pricing, *, annual: bool, capital: float = 1, shares: Floats | None = None) -> Plan:
    """Iterate on the recovery capacity Λ_t, from which ω_t, X_h and the expected pots all follow.

    `shares` is w_t where the policy fixes that, and not ω.
    """
    payments = len(pricing.prices)
    absorbed = absorption_by_year(absorption(terms.smoothing, terms.smoothing_shape, payments))
    unpaid_prices = pricing.prices[:, None] * (absorbed > 0)
    ceiling = law.decline_ceiling(terms.equity_parameter, pricing.rate)
    supported_premium = law.supported_premium(pricing.premium, terms.equity_parameter, pricing.rate)

    to_log, to_rate = (np.log1p, np.expm1) if annual else (np.positive, np.positive)

    capacity = recovery_capacity(unpaid_prices, absorbed)
    for _ in range(MOST_ROUNDS):
        exposure = np.full(payments - 1, terms.exposure) if shares is None else shares / capacity
        yearly_gain = to_log(absorbed * (exposure * pricing.premium))
        gain_so_far = np.cumsum(yearly_gain, axis=1)
        gain = gain_so_far[:, -1]
        supported = level = to_rate(np.diff(gain))
        if supported_premium != pricing.premium:
            supported = to_rate(np.diff(to_log(absorbed * (exposure * supported_premium)).sum(axis=1)))
        decline = decline_under(
            terms.decline_rule,
            level=level,
            supported=supported,
            absorbed=absorbed[1:, 0],
            exposure=exposure[0],
            premium=pricing.premium,
            capacity=capacity[0],
            ceiling=ceiling,
            fixed=terms.fixed_decline,
            markup=terms.markup,
        )
        drop = np.concatenate(([0.0], np.cumsum(to_log(decline) + to_log(terms.markup))))
        pots = unpaid_prices * np.exp(gain_so_far - yearly_gain - drop[:, None])
        previous, capacity = capacity, recovery_capacity(pots, absorbed)
        if np.abs(capacity - previous).max() < SETTLED:
            break
    else:
        raise ArithmeticError(f"The fixed decline does not settle for {terms!r}")

    return Plan(
        absorbed=absorbed,
        exposure=exposure,
        capacity=previous,
        decline=decline,
        level_decline=level,
        supported_decline=supported,
        ceiling=ceiling,
        drop=drop,
        gain=gain,
        first_payout=capital / 12 / float(pricing.prices @ np.exp(-drop)),
        guaranteed_payout=pricing.guaranteed_payout(capital),
    )
