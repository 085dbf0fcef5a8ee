"""Holds a payout plan against the rules of `law`. The checks are indicative, not legal advice."""

from ...declare.results import Verdict
from ...pension import legal_checks as checks
from .basis import Basis, without_sampling_noise
from .inputs import PayoutInputs
from .plan import Plan, solve_plan


def judged_plan(inputs: PayoutInputs, basis: Basis, plan: Plan) -> Plan:
    """What goals and legal checks both look at. It has the decline of `plan`."""
    exact = without_sampling_noise(inputs, basis)
    return plan if exact is basis else solve_plan(inputs, exact)


def legal_checks(inputs: PayoutInputs, plan: Plan) -> dict[str, Verdict]:
    counted_on = plan.decline + inputs.markup
    by_statute = bool((plan.supported_decline < plan.level_decline - checks.NEGLIGIBLE).any())
    return {
        "decline_ceiling": checks.decline_ceiling(counted_on, plan.ceiling),
        "decline_supported": checks.decline_supported(counted_on, plan.supported_decline, by_statute=by_statute),
        "decline_with_markup": checks.decline_with_markup(plan.decline, inputs.markup),
        "smoothing_period": checks.smoothing_period(inputs.smoothing),
        "smoothing_shape": checks.smoothing_shape(inputs.smoothing_shape, inputs.smoothing),
        "no_redistribution": checks.no_redistribution(inputs.markup, inputs.smoothing),
        "equity_limit": checks.equity_limit(plan.equity_share),
        "no_rising_risk": checks.no_rising_risk(plan.equity_share, plan.exposure),
    }
