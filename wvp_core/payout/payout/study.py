"""The payout study, from inputs to result."""

from collections.abc import Collection
from typing import TypeVar, cast

from ...base.language import Text
from ...declare.fields import NONE
from ...declare.study import Study
from ...pension.plan_checks import legal_checks
from .basis import Basis, basis_of
from .goals import policy_goals
from .inputs import PayoutInputs
from .limits import MANY_FROM_THE_MODEL, check_limits
from .outlook import closed_form, first_bad_weather_change
from .plan import judged_plan, solve_plan
from .presets import PRESETS
from .result import PayoutResult
from .risk_attitude import risk_attitude
from .risk_link import follower_value, settle_risk
from .simulation import first_unsmoothed_change, simulate

PlanT = TypeVar("PlanT", bound=PayoutInputs)

_OLDEST_AGE = 120
_MANY_PAYMENTS = 5_000_000
_MANY_FROM_A_SET = 1_500_000


def payout(inputs: PayoutInputs | None = None) -> PayoutResult:
    """The typed form of `run("payout", ...)`."""
    return PAYOUT.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def settle_plan(inputs: PlanT, given: Collection[str]) -> tuple[PlanT, list[Text]]:
    """Also for the studies whose inputs extend a payout plan."""
    check_limits(inputs, given)
    settled, notes = settle_risk(inputs, given)
    return cast(PlanT, settled), notes


def _compute(inputs: PayoutInputs) -> PayoutResult:
    basis = basis_of(inputs)
    plan = solve_plan(inputs, basis)
    outlook = simulate(inputs, basis, plan) if inputs.simulated else closed_form(plan, basis)
    judged = judged_plan(inputs, basis, plan)
    span = inputs.span(basis.survival)
    return PayoutResult(
        inputs=inputs.model_copy(update=dict.fromkeys(inputs.followers(), follower_value(inputs, plan))),
        remarks=(*basis.remarks, *span.remarks(inputs.report_age)),
        first_payout=plan.first_payout,
        guaranteed_payout=plan.guaranteed_payout,
        ceiling=plan.ceiling,
        unsmoothed_bad_weather_change=_unsmoothed_change(inputs, basis),
        estimated_volatility=basis.returns.volatility if basis.returns else None,
        estimated_sharpe=basis.returns.sharpe if basis.returns else None,
        first_age=span.first_age,
        survival=basis.survival.alive,
        decline=plan.decline,
        absorption=plan.absorbed[1:, 0].copy(),
        n_duration=inputs.smoothing * outlook.recovery_capacity,
        goals=policy_goals(inputs, judged),
        law=legal_checks(inputs, judged),
        **span.moment(span.year_of(inputs.report_age)),
        **vars(outlook),
        **vars(risk_attitude(outlook, basis.survival)),
    )


def _unsmoothed_change(inputs: PayoutInputs, basis: Basis) -> float:
    plan = solve_plan(inputs.model_copy(update={"smoothing": 1}), basis)
    return first_unsmoothed_change(inputs, basis, plan) if inputs.simulated else first_bad_weather_change(plan, basis)


def _is_long(inputs: PayoutInputs) -> bool:
    years = inputs.years if inputs.life_table == NONE else _OLDEST_AGE - inputs.age
    from_a_set = MANY_FROM_THE_MODEL if inputs.source == "model" else _MANY_FROM_A_SET
    return inputs.simulated and inputs.scenarios * years > (from_a_set if inputs.uses_set else _MANY_PAYMENTS)


PAYOUT = Study(
    "payout", PayoutInputs, _compute, PRESETS, settle_plan, _is_long, is_light=lambda plan: not plan.simulated
)
