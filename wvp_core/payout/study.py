"""The payout study, from inputs to result."""

import numpy as np

from ..study import Study
from .basis import basis_of
from .goals import policy_goals
from .inputs import PayoutInputs
from .legal_checks import legal_checks
from .outlook import closed_form
from .plan import solve_plan
from .presets import PRESETS
from .result import PayoutResult
from .risk_link import follower_value, settle_risk


def payout(inputs: PayoutInputs | None = None) -> PayoutResult:
    """The typed form of `run("payout", ...)`."""
    return PAYOUT.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _compute(inputs: PayoutInputs) -> PayoutResult:
    basis = basis_of(inputs)
    plan = solve_plan(inputs, basis)
    price_level = np.power(1.0 + inputs.inflation * inputs.real, np.arange(len(basis.prices)), dtype=np.float64)
    outlook = closed_form(plan, basis.volatility, price_level)
    unsmoothed = closed_form(solve_plan(inputs.changed(smoothing=1), basis), basis.volatility, price_level)
    return PayoutResult(
        inputs=inputs.model_copy(update=dict.fromkeys(inputs.followers(), follower_value(inputs, plan))),
        first_payout=plan.first_payout,
        guaranteed_payout=plan.guaranteed_payout,
        ceiling=plan.ceiling,
        unsmoothed_bad_weather_change=float(unsmoothed.bad_weather_change[0]),
        decline=plan.decline,
        absorption=plan.absorbed[1:, 0].copy(),
        n_duration=inputs.smoothing * outlook.recovery_capacity,
        goals=policy_goals(inputs, plan),
        law=legal_checks(inputs, plan),
        **vars(outlook),
    )


PAYOUT = Study("payout", PayoutInputs, _compute, PRESETS, settle_risk)
