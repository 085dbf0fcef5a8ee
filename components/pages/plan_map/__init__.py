"""The page that shows the user's payout plan among all others."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, EURO, PERCENT
from wvp_core.payout.plan_map.result import PlanMapResult
from wvp_core.payout.plan_map.study import PLAN_MAP
from wvp_core.payout.reporting import reported_together

from ...text import entries
from ..page import Card, Headline, Page
from ..payout import PAYOUT_PAGE
from ..payout.headlines import bad_weather_later
from .chart import close_up, plan_map
from .explanation import EXPLANATION
from .terms import GLOSSARY
from .texts import EXAMPLES, METHOD, OWN_STORY

_FIRST = Text("First pension", "Aanvangsuitkering")
_A_MONTH = Text("a month, in your plan", "per maand, in uw plan")
_FALL = Text("Largest fall in a year", "Grootste verlaging in een jaar")
_FALL_REAL = Text("Largest fall in a year (real)", "Grootste verlaging per jaar (reëel)")
_IN_BAD_WEATHER = Text("in bad weather", "bij slecht weer")
_ALLOWED = Text("Plans allowed", "Toegestane plannen")
_OF_ALL = Text("of the {count} on the map", "van de {count} op de kaart")


def _headlines(result: PlanMapResult) -> list[Headline]:
    own, real = result.own, result.inputs.real
    return [
        Headline("first_payout", _FIRST, own.first_payout, EURO, _A_MONTH),
        bad_weather_later(result, own.reported_p5, real=real),
        Headline("yearly_fall", _FALL_REAL if real else _FALL, own.yearly_fall, PERCENT, _IN_BAD_WEATHER),
        Headline("legal", _ALLOWED, int(result.legal.sum()), COUNT, _OF_ALL(count=len(result.legal))),
    ]


PLAN_MAP_PAGE = Page(
    study=PLAN_MAP,
    entry=entries.PAYOUT,
    title=Text("Map", "Kaart"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=PAYOUT_PAGE.labels,
    main_fields=PAYOUT_PAGE.main_fields,
    folded_fields=PAYOUT_PAGE.folded_fields,
    toolbar_fields=PAYOUT_PAGE.toolbar_fields,
    shared_fields=PAYOUT_PAGE.shared_fields,
    carried_fields=PAYOUT_PAGE.carried_fields,
    hidden_when_idle=PAYOUT_PAGE.hidden_when_idle,
    headlines=_headlines,
    verdicts={"law": PAYOUT_PAGE.verdicts["law"]},
    cards={"map": Card(Text("plans", "plannen"), plan_map), "close-up": Card(Text("close-up", "ingezoomd"), close_up)},
    together=reported_together,
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda _: METHOD,
    file_tag=PAYOUT_PAGE.file_tag,
)
