"""Three indicative measures of a plan's risk attitude (BuPw 14u). They are not the prescribed formulas."""

from dataclasses import dataclass

import numpy as np

from ...facts.mortality import Survival
from .outlook import Outlook


@dataclass(frozen=True, kw_only=True, eq=False)
class RiskAttitude:
    # The largest fall from one year to the next at the 5% level, while many are alive.
    yearly_fall: float
    # The median over the guaranteed payout, weighted by survival.
    median_over_guaranteed: float
    # The part of the median by which the 5% quantile falls short of it, weighted by survival.
    long_term_gap: float


def risk_attitude(outlook: Outlook, survival: Survival) -> RiskAttitude:
    changes = outlook.bad_weather_change[: survival.years_with_many_alive - 1]
    kept = np.divide(outlook.p5, outlook.p50, out=np.zeros_like(outlook.p5), where=outlook.p50 > 0)
    return RiskAttitude(
        yearly_fall=max(0.0, -float(changes.min())),
        median_over_guaranteed=float(np.average(outlook.p50 / outlook.guaranteed, weights=survival.alive)),
        long_term_gap=float(np.average(1 - kept, weights=survival.alive)),
    )
