"""The pool's expected course: the pots grow as expected, one is paid out and a cohort joins."""

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...pension.smoothing import recovery_capacity
from .inputs import FundInputs
from .pool import Pool, fair_prices


@dataclass(frozen=True, kw_only=True, eq=False)
class Projection:
    """Each is (years,), and shorter if no pot is left before then."""

    recovery_capacity: Floats  # Λ_t
    n_duration: Floats  # N Λ_t
    equity_share: Floats  # w_t = Λ_t ω_t
    sustainable_equity_share: Floats  # Λ_t ω: what the pool can carry at the exposure that its members bought
    adjustment_volatility: Floats  # q_1 ω_t σ


def project(inputs: FundInputs, pool: Pool) -> Projection:
    """Pot h grows by exp(r + q_h ω_t λσ) and becomes pot h − 1 (Netspar 86, eq. 21, 24 and 25)."""
    prices = fair_prices(inputs.rate, pool.absorbed * inputs.exposure * inputs.premium)
    pots, entrants, absorbed = (pool.owed * prices)[1:], (pool.joining * prices)[1:], pool.absorbed[1:]
    capacities: list[float] = []
    while len(capacities) < inputs.years and pots.any():
        capacities.append(float(recovery_capacity(pots, absorbed)))
        exposure = inputs.equity_share / capacities[-1] if inputs.fixes_share else inputs.exposure
        grown = pots * np.exp(inputs.rate + absorbed * (exposure * inputs.premium))
        pots = entrants.copy()
        pots[:-1] += grown[1:]
    capacity = np.array(capacities)
    share = np.full_like(capacity, inputs.equity_share) if inputs.fixes_share else capacity * inputs.exposure
    return Projection(
        recovery_capacity=capacity,
        n_duration=inputs.smoothing * capacity,
        equity_share=share,
        sustainable_equity_share=capacity * inputs.exposure,
        adjustment_volatility=absorbed[0] * share / capacity * inputs.volatility,
    )
