"""What a plan may pay, in closed form (Netspar 86, eq. 35 and 36)."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ...base.arrays import Floats
from ...pension.legal_checks import NEGLIGIBLE
from ...pension.plan import Plan
from .basis import Basis

_NORMAL = NormalDist()
Z_95 = _NORMAL.inv_cdf(0.95)


@dataclass(frozen=True, kw_only=True, eq=False)
class Outlook:
    """The results that depend on how markets turn out. Amounts are euros a month."""

    # Payments h = 0..n−1
    mean: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    guaranteed: Floats
    below_guaranteed_chance: Floats
    # Changes into h = 1..n−1
    change_volatility: Floats
    bad_weather_change: Floats
    cut_chance: Floats
    # Invested years t = 0..n−2
    equity_share: Floats
    recovery_capacity: Floats
    adjustment_volatility: Floats
    # Only a simulation has these: each quantile's 95% confidence bounds, and a few scenarios as (paths, payments).
    p5_low: Floats | None = None
    p5_high: Floats | None = None
    p50_low: Floats | None = None
    p50_high: Floats | None = None
    p95_low: Floats | None = None
    p95_high: Floats | None = None
    sample_paths: Floats | None = None


def closed_form(plan: Plan, basis: Basis) -> Outlook:
    """Each payment is lognormal."""
    price_level = basis.price_level
    loading = plan.absorbed * (plan.exposure * basis.volatility)
    spread = np.linalg.norm(loading, axis=1)
    mean = plan.first_payout * np.exp(plan.gain - plan.drop) / price_level
    log_median = np.log(mean) - spread**2 / 2
    guaranteed = plan.guaranteed_payout / price_level
    change_volatility = np.linalg.norm(np.diff(loading, axis=0), axis=1)
    median_change = np.diff(log_median)
    return Outlook(
        mean=mean,
        p5=mean * np.exp(-(spread**2) / 2 - Z_95 * spread),
        p50=mean * np.exp(-(spread**2) / 2),
        p95=mean * np.exp(-(spread**2) / 2 + Z_95 * spread),
        guaranteed=guaranteed,
        below_guaranteed_chance=_chance_below_zero(log_median - np.log(guaranteed), spread),
        change_volatility=change_volatility,
        bad_weather_change=np.expm1(median_change - Z_95 * change_volatility),
        cut_chance=_chance_below_zero(median_change, change_volatility),
        equity_share=plan.equity_share,
        recovery_capacity=plan.capacity,
        adjustment_volatility=np.diagonal(loading, offset=-1).copy(),
    )


def first_bad_weather_change(plan: Plan, basis: Basis) -> float:
    """The first of `bad_weather_change`, without the work of the others."""
    spread = plan.absorbed[1, 0] * plan.exposure[0] * basis.volatility
    return float(np.exp(plan.gain[1] - plan.drop[1] - spread**2 / 2 - Z_95 * spread) / basis.price_level[1] - 1)


def _chance_below_zero(centres: Floats, spreads: Floats) -> Floats:
    return np.array(
        [
            _NORMAL.cdf(-centre / spread) if spread > NEGLIGIBLE else float(centre < -NEGLIGIBLE)
            for centre, spread in zip(centres.tolist(), spreads.tolist(), strict=True)
        ]
    )
