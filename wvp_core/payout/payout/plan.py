"""Solves a plan: the fixed decline and the investment policy, which depend on each other."""

from dataclasses import dataclass

import numpy as np

from ... import law
from ...base.arrays import Floats
from ...pension.decline import decline_under
from ...pension.smoothing import absorption, absorption_by_year, recovery_capacity
from .basis import Basis
from .inputs import PayoutInputs

SETTLED = 1e-13
MOST_ROUNDS = 500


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


def solve_plan(inputs: PayoutInputs, basis: Basis) -> Plan:
    """Iterate on the recovery capacity Λ_t, from which ω_t, X_h and the expected pots all follow."""
    payments = len(basis.prices)
    absorbed = absorption_by_year(absorption(inputs.smoothing, inputs.smoothing_shape, payments))
    unpaid_prices = basis.prices[:, None] * (absorbed > 0)
    shares = equity_shares(inputs, payments)
    ceiling = law.decline_ceiling(inputs.equity_parameter, basis.rate)
    supported_premium = law.supported_premium(basis.premium, inputs.equity_parameter, basis.rate)

    to_log, to_rate = (np.log1p, np.expm1) if inputs.simulated else (np.positive, np.positive)

    capacity = recovery_capacity(unpaid_prices, absorbed)
    for _ in range(MOST_ROUNDS):
        exposure = np.full(payments - 1, inputs.exposure) if shares is None else shares / capacity
        yearly_gain = to_log(absorbed * (exposure * basis.premium))
        gain_so_far = np.cumsum(yearly_gain, axis=1)
        gain = gain_so_far[:, -1]
        supported = level = to_rate(np.diff(gain))
        if supported_premium != basis.premium:
            supported = to_rate(np.diff(to_log(absorbed * (exposure * supported_premium)).sum(axis=1)))
        decline = decline_under(
            inputs.decline_rule,
            level=level,
            supported=supported,
            absorbed=absorbed[1:, 0],
            exposure=exposure[0],
            premium=basis.premium,
            capacity=capacity[0],
            ceiling=ceiling,
            fixed=inputs.fixed_decline,
            markup=inputs.markup,
        )
        drop = np.concatenate(([0.0], np.cumsum(to_log(decline) + to_log(inputs.markup))))
        pots = unpaid_prices * np.exp(gain_so_far - yearly_gain - drop[:, None])
        previous, capacity = capacity, recovery_capacity(pots, absorbed)
        if np.abs(capacity - previous).max() < SETTLED:
            break
    else:
        raise ArithmeticError(f"The fixed decline does not settle for {inputs!r}")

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
        first_payout=inputs.capital / 12 / float(basis.prices @ np.exp(-drop)),
        guaranteed_payout=basis.guaranteed_payout(inputs.capital),
    )


def equity_shares(inputs: PayoutInputs, payments: int) -> Floats | None:
    """w_t where the policy fixes it; None for the sustainable policy, which fixes ω instead."""
    if inputs.policy == "sustainable":
        return None
    last = inputs.final_equity_share if inputs.policy == "glide" else inputs.equity_share
    return np.linspace(inputs.equity_share, last, payments - 1)
