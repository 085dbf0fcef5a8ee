"""The steps between a closed-form plan's inputs and its results, for whoever audits them."""

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...pension.plan import Plan
from .basis import Basis, basis_of
from .plan import solve_plan
from .result import PayoutResult


@dataclass(frozen=True, kw_only=True, eq=False)
class Workings:
    """Lists run over the payments h. Grids are (payments h, invested years t), and mean something where h > t."""

    basis: Basis
    plan: Plan
    discount: Floats
    cost: Floats  # p_h exp(−rh − drop_h): what pot h costs per euro of the first yearly payment
    spread: Floats  # s_h
    median_over_guaranteed: Floats
    gap_to_median: Floats  # 1 − p5/p50
    median_change: Floats  # Of its logarithm, into h = 1..n−1
    pot_exposure: Floats  # q_{h−t} ω_t
    pots_per_euro: Floats  # The cost, grown by the excess return expected before year t
    pots: Floats


def workings_of(result: PayoutResult) -> Workings:
    basis = basis_of(result.inputs)
    plan = solve_plan(result.inputs, basis)
    cost, pot_exposure = basis.prices * np.exp(-plan.drop), plan.absorbed * plan.exposure
    per_euro = cost[:, None] * np.exp((np.cumsum(pot_exposure, axis=1) - pot_exposure) * basis.premium)
    return Workings(
        basis=basis,
        plan=plan,
        discount=basis.prices / basis.survival.alive,
        cost=cost,
        spread=basis.volatility * np.linalg.norm(pot_exposure, axis=1),
        median_over_guaranteed=result.p50 / result.guaranteed,
        gap_to_median=1 - result.p5 / result.p50,
        median_change=np.diff(np.log(result.p50)),
        pot_exposure=pot_exposure,
        pots_per_euro=per_euro,
        pots=12 * plan.first_payout * per_euro,
    )
