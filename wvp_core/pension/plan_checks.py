"""Holds a payout plan against the rules of `law`. The checks are indicative, not legal advice."""

from ..declare.results import Verdict
from . import legal_checks as checks
from .plan import Plan, Terms


def legal_checks(terms: Terms, plan: Plan) -> dict[str, Verdict]:
    counted_on = plan.decline + terms.markup
    by_statute = bool((plan.supported_decline < plan.level_decline - checks.NEGLIGIBLE).any())
    return {
        "decline_ceiling": checks.decline_ceiling(counted_on, plan.ceiling),
        "decline_supported": checks.decline_supported(counted_on, plan.supported_decline, by_statute=by_statute),
        "decline_with_markup": checks.decline_with_markup(plan.decline, terms.markup),
        "smoothing_period": checks.smoothing_period(terms.smoothing),
        "smoothing_shape": checks.smoothing_shape(terms.smoothing_shape, terms.smoothing),
        "no_redistribution": checks.no_redistribution(terms.markup, terms.smoothing),
        "equity_limit": checks.equity_limit(plan.equity_share),
        "no_rising_risk": checks.no_rising_risk(plan.equity_share, plan.exposure),
    }
