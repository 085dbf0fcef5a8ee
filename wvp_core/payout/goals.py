"""The four policy goals of Netspar 86, each with the reason why a plan meets it or not."""

import numpy as np

from ..language import Text
from ..results import Verdict
from ..units import PERCENT
from .inputs import PayoutInputs
from .outlook import NEGLIGIBLE
from .plan import Plan

_NO_MARKUP = Text(
    "Without a markup, every age group gets what it paid for.",
    "Zonder opslag krijgt elke leeftijdsgroep waarvoor zij heeft betaald.",
)
_MARKUP_NOT_SPREAD = Text(
    "Without spreading, all ages share alike in what the markup costs or yields, so no value moves.",
    "Zonder spreiding delen alle leeftijden gelijk in de gevolgen van de opslag, dus verschuift er geen waarde.",
)
_REDISTRIBUTES = Text(
    "For one person a markup is just an extra decline, but in a pool that spreads shocks, a markup of {markup} "
    "moves value between generations.",
    "Voor één persoon is een opslag gewoon extra daling, maar in een collectief dat schokken spreidt verschuift "
    "een opslag van {markup} waarde tussen generaties.",
)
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
        "no_redistribution": no_redistribution(inputs),
        "no_expected_decline": _no_expected_decline(plan),
        "no_risk_shifting": _no_risk_shifting(plan),
        "level_playing_field": _level_playing_field(inputs),
    }


def no_redistribution(inputs: PayoutInputs) -> Verdict:
    if inputs.markup == 0:
        return Verdict(True, _NO_MARKUP)
    if inputs.smoothing == 1:
        return Verdict(True, _MARKUP_NOT_SPREAD)
    return Verdict(False, _REDISTRIBUTES(markup=PERCENT.exact(inputs.markup)))


def _no_expected_decline(plan: Plan) -> Verdict:
    falls = np.flatnonzero(np.diff(plan.gain - plan.drop) < -NEGLIGIBLE)
    return Verdict(False, _FALLS(year=int(falls[0]) + 1)) if falls.size else Verdict(True, _NEVER_FALLS)


def _no_risk_shifting(plan: Plan) -> Verdict:
    climb = plan.exposure - np.minimum.accumulate(plan.exposure)
    if climb.max() <= NEGLIGIBLE:
        return Verdict(True, _RISK_STAYS)
    peak = plan.exposure[climb.argmax()]
    return Verdict(False, _RISK_RISES(low=PERCENT(peak - climb.max()), high=PERCENT(peak)))


def _level_playing_field(inputs: PayoutInputs) -> Verdict:
    if inputs.smoothing == 1 or inputs.decline_rule == "none":
        return Verdict(True, _SAME_IN_ANY_POOL)
    if inputs.decline_rule == "fixed":
        return Verdict(None, _POOL_UNKNOWN)
    holds = inputs.policy == "sustainable" and inputs.decline_rule != "fund_cap"
    return Verdict(holds, _SAME_IN_ANY_POOL if holds else _DEPENDS_ON_POOL)
