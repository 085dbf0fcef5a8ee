"""The four policy goals of Netspar 86, each with the reason why a plan meets it or not."""

import numpy as np

from ...base.language import Text
from ...declare.results import Verdict
from ...pension.legal_checks import NEGLIGIBLE, largest_rise, no_value_moves
from ...pension.plan import Plan
from .inputs import PayoutInputs

_NEVER_FALLS = Text(
    "The average payout in euros never falls, because the plan counts on no more return than it expects.",
    "De gemiddelde uitkering in euro's daalt nooit, want het plan rekent niet op meer rendement dan het verwacht.",
)
_FALLS = Text(
    "The average payout in euros first falls in year {year}, because the plan counts on more return than it expects.",
    "De gemiddelde uitkering in euro's daalt voor het eerst in jaar {year}, want het plan rekent op meer rendement "
    "dan het verwacht.",
)
_RISK_STAYS = Text(
    "A bad year hits the payout no harder late in life than at the start.",
    "Een slecht jaar raakt de uitkering op hoge leeftijd niet harder dan aan het begin.",
)
_RISK_RISES = Text(
    "Fewer and fewer payments are left to share a shock, so the exposure climbs from {low} to {high}.",
    "Steeds minder uitkeringen kunnen een schok opvangen, dus de blootstelling loopt op van {low} naar {high}.",
)
_SAME_IN_ANY_POOL = Text(
    "A member gets the same fixed decline alone as in a young or an old pool.",
    "Een deelnemer krijgt individueel dezelfde vaste daling als in een jong of een oud collectief.",
)
_DEPENDS_ON_POOL = Text(
    "The fixed decline depends on the ages of the others, so the same member gets another payout in another pool.",
    "De vaste daling hangt af van de leeftijd van de anderen, dus dezelfde deelnemer krijgt elders een andere "
    "uitkering.",
)
_POOL_UNKNOWN = Text(
    "This cannot be told: it depends on whether every pool would be allowed the percentage that you chose.",
    "Dit is niet te zeggen: het hangt ervan af of elk collectief het gekozen percentage zou mogen gebruiken.",
)


def policy_goals(inputs: PayoutInputs, plan: Plan) -> dict[str, Verdict]:
    return {
        "no_redistribution": no_value_moves(inputs.markup, inputs.smoothing),
        "no_expected_decline": _no_expected_decline(inputs, plan),
        "no_risk_shifting": _no_risk_shifting(plan),
        "level_playing_field": _level_playing_field(inputs),
    }


def _no_expected_decline(inputs: PayoutInputs, plan: Plan) -> Verdict:
    """On the sum X + m, like the law: the product X m that annual compounding adds must not set the two at odds."""
    falls = np.flatnonzero(plan.decline + inputs.markup > plan.level_decline + NEGLIGIBLE)
    return Verdict(False, _FALLS(year=int(falls[0]) + 1)) if falls.size else Verdict(True, _NEVER_FALLS)


def _no_risk_shifting(plan: Plan) -> Verdict:
    rise = largest_rise(plan.exposure, _RISK_RISES)
    return Verdict(False, rise) if rise else Verdict(True, _RISK_STAYS)


def _level_playing_field(inputs: PayoutInputs) -> Verdict:
    if inputs.smoothing == 1 or inputs.decline_rule == "none":
        return Verdict(True, _SAME_IN_ANY_POOL)
    if inputs.decline_rule == "fixed":
        return Verdict(None, _POOL_UNKNOWN)
    holds = inputs.policy == "sustainable" and inputs.decline_rule != "fund_cap"
    return Verdict(holds, _SAME_IN_ANY_POOL if holds else _DEPENDS_ON_POOL)
