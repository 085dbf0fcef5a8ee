"""Holds a payout plan against the rules of `law`. The checks are indicative, not legal advice."""

from .. import law
from ..language import Text, joined
from ..results import Verdict
from ..units import FINE_PERCENT, PERCENT, Quantity
from .goals import no_redistribution
from .inputs import PayoutInputs
from .outlook import NEGLIGIBLE
from .plan import Plan

_UNDER_CEILING = Text(
    "Decline plus markup is at most {highest} a year, within the legal ceiling of {ceiling} ({source}).",
    "Daling plus opslag is hoogstens {highest} per jaar, binnen het wettelijk plafond van {ceiling} ({source}).",
)
_OVER_CEILING = Text(
    "Decline plus markup reaches {highest} a year, over the legal ceiling of {ceiling} ({source}).",
    "Daling plus opslag loopt op tot {highest} per jaar, boven het wettelijk plafond van {ceiling} ({source}).",
)
_SUPPORTED = Text(
    "In every year the investments are expected to earn the decline plus markup ({source}).",
    "De beleggingen verdienen de daling plus opslag naar verwachting elk jaar terug ({source}).",
)
_UNSUPPORTED = Text(
    "In year {year} the plan counts on {counted}, but the investments are expected to earn {earned} ({source}).",
    "In jaar {year} rekent het plan op {counted}, maar de beleggingen verdienen naar verwachting {earned} ({source}).",
)
_PERIOD_FITS = Text(
    "The law allows shocks to be spread over up to {limit} years ({source}).",
    "De wet staat toe schokken over ten hoogste {limit} jaar te spreiden ({source}).",
)
_PERIOD_NEEDS_WARNING = Text(
    "Spreading over {period} years is allowed, but above {limit} years members must be warned of larger cuts later "
    "on ({source}).",
    "Spreiden over {period} jaar mag, maar boven {limit} jaar moeten deelnemers worden gewaarschuwd voor grotere "
    "verlagingen later ({source}).",
)
_PERIOD_TOO_LONG = Text(
    "Spreading over {period} years is longer than the {limit} that the law allows ({source}).",
    "Spreiden over {period} jaar is langer dan de {limit} jaar die de wet toestaat ({source}).",
)
_ENDS_IN_TIME = Text(
    "Every shock is fully absorbed by the end of the spreading period.",
    "Elke schok is aan het eind van de spreidingsperiode helemaal verwerkt.",
)
_RUNS_ON = Text(
    "Doubtful: taking a part of what is left each year runs on past the {period} years (Netspar 86, footnote 19).",
    "Twijfelachtig: elk jaar een deel van de rest nemen loopt door na de {period} jaar (Netspar 86, voetnoot 19).",
)
_REDISTRIBUTION = Text(
    "The law forbids redistribution between age groups in advance ({source}).",
    "De wet verbiedt herverdeling vooraf tussen leeftijdsgroepen ({source}).",
)
_EQUITY_SHARE = Text(
    "The share in equities reaches {highest}; the law allows {limit} ({source}).",
    "Het deel in aandelen is hoogstens {highest}; de wet staat {limit} toe ({source}).",
)


def legal_checks(inputs: PayoutInputs, plan: Plan) -> dict[str, Verdict]:
    return {
        "decline_ceiling": _decline_ceiling(inputs, plan),
        "decline_supported": _decline_supported(inputs, plan),
        "smoothing_period": _smoothing_period(inputs.smoothing),
        "smoothing_shape": _smoothing_shape(inputs),
        "no_redistribution": _no_redistribution(inputs),
        "equity_limit": _equity_limit(plan),
    }


def _no_redistribution(inputs: PayoutInputs) -> Verdict:
    goal = no_redistribution(inputs)
    return Verdict(goal.holds, joined([goal.text, _REDISTRIBUTION(source=law.NO_REDISTRIBUTION_SOURCE)]))


def _equity_limit(plan: Plan) -> Verdict:
    highest, rule = float(plan.equity_share.max()), law.HIGHEST_EQUITY_SHARE
    reason = _EQUITY_SHARE(highest=PERCENT(highest), limit=PERCENT.exact(rule.value), source=rule.source)
    return Verdict(highest <= rule.value + NEGLIGIBLE, reason)


def _decline_ceiling(inputs: PayoutInputs, plan: Plan) -> Verdict:
    highest = float(plan.decline.max()) + inputs.markup
    holds = highest <= plan.ceiling + NEGLIGIBLE
    shown, ceiling = _told_apart(highest, plan.ceiling)
    sentence = _UNDER_CEILING if holds else _OVER_CEILING
    return Verdict(holds, sentence(highest=shown, ceiling=ceiling, source=law.CEILING_SHARE.source))


def _decline_supported(inputs: PayoutInputs, plan: Plan) -> Verdict:
    counted_on = plan.decline + inputs.markup
    over = counted_on > plan.level_decline + NEGLIGIBLE
    source = law.CEILING_SHARE.source
    if not over.any():
        return Verdict(True, _SUPPORTED(source=source))
    first = int(over.argmax())
    counted, earned = _told_apart(counted_on[first], plan.level_decline[first])
    return Verdict(False, _UNSUPPORTED(year=first + 1, counted=counted, earned=earned, source=source))


def _smoothing_period(period: int) -> Verdict:
    def citing(sentence: Text, rule: law.Rule) -> Text:
        return sentence(period=period, limit=int(rule.value), source=rule.source)

    if period > law.LONGEST_SMOOTHING.value:
        return Verdict(False, citing(_PERIOD_TOO_LONG, law.LONGEST_SMOOTHING))
    if period > law.SMOOTHING_WITHOUT_WARNING.value:
        return Verdict(True, citing(_PERIOD_NEEDS_WARNING, law.SMOOTHING_WITHOUT_WARNING), caution=True)
    return Verdict(True, citing(_PERIOD_FITS, law.LONGEST_SMOOTHING))


def _smoothing_shape(inputs: PayoutInputs) -> Verdict:
    if inputs.smoothing_shape == "geometric" and inputs.smoothing > 1:
        return Verdict(None, _RUNS_ON(period=inputs.smoothing))
    return Verdict(True, _ENDS_IN_TIME)


def _told_apart(first: float, second: float) -> tuple[Quantity, Quantity]:
    """With enough decimals that a sentence never says that 1.54% is over 1.54%."""
    apart = (count for count in range(2, 9) if round(first * 100, count) != round(second * 100, count))
    decimals = next(apart, FINE_PERCENT.decimals)
    return PERCENT(first, decimals), PERCENT(second, decimals)
