"""The answer in words: what holds the best plan down, or which limit would have to give."""

import math

from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import EURO, PERCENT
from wvp_core.payout.best_plan.inputs import LIMITS
from wvp_core.payout.best_plan.result import BestPlanResult
from wvp_core.payout.best_plan.search import SIDES
from wvp_core.payout.payout.study import PAYOUT

from ..panels import Link, Panel, Passage
from ..payout.axes import when
from ..plan_map.texts import FIRST_PENSION
from .texts import AIMS, LABELS, LIMIT_NAMES

_MUST_GIVE = Text("A limit would have to give", "Een grens zal ruimer moeten")
_ONE_BINDS = Text("The limit on the {name} decides", "De grens voor de {name} geeft de doorslag")
_SEVERAL_BIND = Text("More than one limit decides", "Meer dan één grens geeft de doorslag")
_CAP_TITLES = {
    "ceiling": Text("The legal ceiling decides", "Het wettelijk plafond geeft de doorslag"),
    "exposure": Text("The highest exposure decides", "Het hoogste risico geeft de doorslag"),
    "law": Text("The law leaves no plan", "De wet laat geen plan over"),
    None: Text("No limit decides", "Geen grens geeft de doorslag"),
}
_CAPS = {
    "law": Text(
        "No plan can carry this markup, whatever the limits. Lower the markup.",
        "Geen plan kan deze opslag dragen, wat de grenzen ook zijn. Verlaag de opslag.",
    ),
    "ceiling": Text(
        "Wider limits would add nothing: the fixed decline is as high as the law allows.",
        "Ruimere grenzen leveren niets op: de vaste daling is zo hoog als de wet toestaat.",
    ),
    "exposure": Text(
        "The exposure is at its highest, 150%, which is the legal cap on the share in equities.",
        "Het risico staat op het maximum van 150%, de wettelijke grens voor het deel in aandelen.",
    ),
}
_NOTHING_TO_GAIN = Text(
    "With these assumptions more risk buys no higher {aim}.",
    "Bij deze aannames levert meer risico geen hogere {aim} op.",
)
_WITHOUT = Text(
    "Without the limit on the {name}, the {aim} could be {first}.",
    "Zonder de grens voor de {name} is een {aim} van {first} mogelijk.",
)
_HARDLY_MORE = Text(
    "Dropping the limit on the {name} would add less than a euro.",
    "Het loslaten van de grens voor de {name} levert minder dan een euro op.",
)
_ONLY_TOGETHER = Text(
    "It takes widening more than one limit at once ({names}).",
    "Er moet meer dan één grens tegelijk ruimer ({names}).",
)
_WOULD_FIT = Text(
    "A plan fits if the limit on the {name} goes from {limit} to {needed}.",
    "Er past een plan als de grens voor de {name} van {limit} naar {needed} gaat.",
)
_FOUND = Text(
    "The best plan has exposure {exposure} and spreading period {smoothing}.",
    "Het beste plan heeft risico {exposure} en spreidingsperiode {smoothing}.",
)
_OPEN = Text("Open it on the Payout page", "Open het op de pagina Uitkering")
_HEADER = (
    Text("Indicative measure", "Indicatieve maat"),
    Text("Limit", "Grens"),
    Text("Best plan", "Beste plan"),
    Text("Your plan", "Uw plan"),
)
_BAD_WEATHER = Text("bad weather {when}", "slecht weer {when}")
_BOUNDS = {1: "≤", -1: "≥"}
_INDICATIVE = Text(
    "The law asks a board to state its risk attitude in three measures (BuPw 14u). These follow that idea, but are not "
    "the prescribed formulas.",
    "De wet vraagt een bestuur zijn risicohouding in drie maatstaven vast te leggen (BuPw 14u). Deze maten volgen die "
    "gedachte, maar zijn niet de voorgeschreven formules.",
)
_DEFINITIONS = Panel(
    Text("The three limits (indicative)", "De drie grenzen (indicatief)"),
    [
        Passage(_INDICATIVE),
        *(Passage(joined([LABELS[name].name, LABELS[name].help], ". ")) for name in LIMITS.values()),
    ],
)


def panels(result: BestPlanResult) -> list[Panel]:
    passages = [Passage(joined(_reasons(result)))]
    if result.best and result.plan:
        found = _FOUND(exposure=PERCENT(result.best.exposure), smoothing=result.best.smoothing)
        passages.append(Passage(found, Link(_OPEN, PAYOUT.name, result.plan)))
        passages.append(Passage(result.inputs.reward))
    return [Panel(_title(result), passages, _table(result)), _DEFINITIONS]


def _title(result: BestPlanResult) -> Text:
    if not result.best and result.cap != "law":
        return _MUST_GIVE
    if not result.binding:
        return _CAP_TITLES[result.cap]
    return _SEVERAL_BIND if len(result.binding) > 1 else _ONE_BINDS(name=LIMIT_NAMES[result.binding[0]])


def _reasons(result: BestPlanResult) -> list[Text]:
    reasons = [reason for name in result.binding if (reason := _if_widened(result, name))]
    if result.binding and not reasons:
        reasons.append(_ONLY_TOGETHER(names=joined((LIMIT_NAMES[name] for name in result.binding), ", ")))
    reasons += [check.text for check in result.law.values() if check.holds is False][:1]
    if result.cap:
        reasons.append(_CAPS[result.cap])
    return reasons or [_NOTHING_TO_GAIN(aim=AIMS[result.inputs.objective])]


def _if_widened(result: BestPlanResult, name: str) -> Text | None:
    """None if widening this limit alone does not help."""
    first, needed = result.payout_without[name], result.needed[name]
    if name not in result.binding_alone or first is None or needed is None:
        return None
    if result.best:
        little = EURO.rounded(first) == EURO.rounded(result.reached)
        aim = AIMS[result.inputs.objective]
        return (_HARDLY_MORE if little else _WITHOUT)(name=LIMIT_NAMES[name], aim=aim, first=EURO(first))
    # Rounded to the wide side, so that typing the number in does give a plan.
    wide = SIDES[name] * math.ceil(round(SIDES[name] * needed * 1000, 7)) / 1000
    return _WOULD_FIT(name=LIMIT_NAMES[name], limit=PERCENT.exact(result.inputs.limits[name]), needed=PERCENT(wide))


def _table(result: BestPlanResult) -> list[list[Phrase | str]]:
    plans = (result.best, result.own)
    rows: list[list[Phrase | str]] = [[*_HEADER]]
    for name, limit in result.inputs.limits.items():
        reached = (PERCENT(getattr(plan, name)) if plan else "–" for plan in plans)
        rows.append([LIMIT_NAMES[name], joined([_BOUNDS[SIDES[name]], PERCENT.exact(limit)]), *reached])
    for name, label in {"first_payout": FIRST_PENSION, "reported_p5": _BAD_WEATHER(when=when(result))}.items():
        rows.append([label, "", *(EURO(getattr(plan, name)) if plan else "–" for plan in plans)])
    return rows
