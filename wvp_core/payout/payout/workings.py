"""The steps between a closed-form plan's inputs and its results, for whoever audits them."""

from dataclasses import dataclass
from typing import cast

import numpy as np

from ...base.arrays import Floats
from ...basis.lives import life_table
from ...declare.fields import NONE, Number
from ...facts.mortality import Sex, surviving
from ...pension.plan import Plan
from ...pension.weights import with_partner
from .basis import Basis, basis_of
from .inputs import PayoutInputs
from .plan import solve_plan
from .result import PayoutResult


@dataclass(frozen=True, kw_only=True, eq=False)
class Workings:
    """Lists run over the payments h. Grids are (payments h, invested years t), and mean something where h > t."""

    basis: Basis
    plan: Plan
    # By group that counts: the life table's own q_x, and p_h at the mortality factor. Empty without a table.
    deaths: dict[Sex, Floats]
    alive: dict[Sex, Floats]
    with_partner: Floats  # ℓ_h
    # With a curve: the cash flows whose internal rate of return is the law's rate.
    rate_flows: Floats
    counted_change: Floats  # The change in bad weather while many are alive, and 0 after that
    cost: Floats  # e_h exp((c − r) h − drop_h): what pot h costs per euro of the first yearly payment
    spread: Floats  # s_h
    median_over_guaranteed: Floats
    gap_to_median: Floats  # 1 − p5/p50
    median_change: Floats  # Of its logarithm, into h = 1..n−1
    pot_exposure: Floats  # q_{h−t} ω_t
    pots_per_euro: Floats  # The cost, grown by the excess return expected before year t
    pots: Floats


def workings_of(result: PayoutResult) -> Workings:
    inputs = result.inputs
    basis = basis_of(inputs)
    plan, alive = solve_plan(inputs, basis), basis.survival.alive
    deaths = {group: each[: len(alive) - 1] for group, each in _diagonals(inputs).items()}
    cost, pot_exposure = basis.prices * np.exp(-plan.drop), plan.absorbed * plan.exposure
    per_euro = cost[:, None] * np.exp((np.cumsum(pot_exposure, axis=1) - pot_exposure) * basis.premium)
    return Workings(
        basis=basis,
        plan=plan,
        deaths=deaths,
        alive={group: _surviving(each, inputs.mortality_factor) for group, each in deaths.items()},
        with_partner=with_partner(alive, inputs.partner_pension),
        rate_flows=np.append(alive[0] - alive @ basis.discounts, alive[1:]),
        counted_change=np.where(np.arange(1, len(alive)) < result.years_with_many_alive, result.bad_weather_change, 0),
        cost=cost,
        spread=basis.volatility * np.linalg.norm(pot_exposure, axis=1),
        median_over_guaranteed=result.p50 / result.guaranteed,
        gap_to_median=1 - result.p5 / result.p50,
        median_change=np.diff(np.log(result.p50)),
        pot_exposure=pot_exposure,
        pots_per_euro=per_euro,
        pots=12 * plan.first_payout * per_euro,
    )


def factors_with_same_payments(result: PayoutResult) -> tuple[float, float]:
    """The lowest and highest mortality factor at which the table ends at this plan's last age."""
    inputs, diagonals = result.inputs, _diagonals(result.inputs).values()
    field = cast(Number, inputs.declared()["mortality_factor"])
    steps = np.arange(field.low, field.high + field.step / 2, field.step).round(6).tolist()
    same = [
        factor
        for factor in [*steps, inputs.mortality_factor]
        if max(np.count_nonzero(_surviving(deaths, factor)) for deaths in diagonals) == len(result.survival)
    ]
    return min(same), max(same)


def _diagonals(inputs: PayoutInputs) -> dict[Sex, Floats]:
    return {} if inputs.life_table == NONE else life_table(inputs).diagonals(inputs.age, inputs.sex, inputs.start_year)


def _surviving(deaths: Floats, factor: float) -> Floats:
    return surviving(np.minimum(factor * deaths, 1))
