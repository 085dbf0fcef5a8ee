"""The fund page: what a pool of retirees can carry, and whether its cap is fair between ages."""

from collections.abc import Mapping

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import COUNT, FINE_PERCENT, PERCENT
from wvp_core.collective.fund import FundInputs, FundResult
from wvp_core.collective.fund.study import FUND

from ...text import entries
from ..page import Card, Headline, Page
from ..payout import PAYOUT_PAGE
from . import course, fairness, people
from .examples import EXAMPLES, OWN_STORY
from .explanation import EXPLANATION
from .labels import LABELS
from .terms import GLOSSARY

_METHOD = Text(
    "Expected course of the pooled pots; the member's pension is simulated in {count} scenarios (Netspar Design "
    "Paper 86).",
    "Verwacht verloop van het collectief; het pensioen van de deelnemer is gesimuleerd in {count} scenario's (Netspar "
    "Design Paper 86).",
)
_LATER = Text("now; {value} in year {year}", "nu; {value} in jaar {year}")
_ROOM_NOW = Text("Room for equities now", "Ruimte voor aandelen nu")
_OF_CAPITAL = Text("of the capital", "van het kapitaal")
_ROOM_LATER = Text("Room later on", "Ruimte later")
_IF_CLOSED = Text("in year {year}; if closed {room}", "in jaar {year}; bij sluiting {room}")
_CLOSED = Text("Closed: nobody joins", "Gesloten: er komt niemand bij")
_TAG = Text("N{smoothing} inflow {inflow}", "N{smoothing} instroom {inflow}")


def _headlines(result: FundResult) -> list[Headline]:
    carried, swing = result.sustainable_equity_share, result.adjustment_volatility
    later = _LATER(year=len(carried) - 1)
    year, closed = course.room_if_closed(result)
    if_closed = _IF_CLOSED(year=year, room=PERCENT(closed))
    return [
        Headline("sustainable_equity_share", _ROOM_NOW, carried[0], PERCENT, _OF_CAPITAL),
        Headline("later_equity_share", _ROOM_LATER, carried[year], PERCENT, if_closed),
        Headline("adjustment_volatility", course.SWING, swing[0], FINE_PERCENT, later(value=FINE_PERCENT(swing[-1]))),
        fairness.headline(result),
    ]


def _hints(result: FundResult) -> Mapping[str, Phrase]:
    return {} if result.inputs.inflow else {"inflow": _CLOSED}


def _file_tag(inputs: FundInputs) -> Phrase:
    return _TAG(smoothing=inputs.smoothing, inflow=PERCENT.exact(inputs.inflow).digits("en"))


FUND_PAGE = Page(
    study=FUND,
    entry=entries.COLLECTIVE,
    title=Text("Fund", "Fonds"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=LABELS,
    main_fields=["smoothing", "inflow", "exposure", "age", "members", "policy", "equity_share"],
    folded_fields=[
        (Text("Interest and equities", "Rente en aandelen"), ["rate", "volatility", "sharpe", "equity_parameter"]),
        (Text("Life expectancy", "Levensverwachting"), ["life_table", "life_table_female", "sex", "start_year"]),
        (Text("For the actuary", "Voor de actuaris"), ["years", "smoothing_shape", "scenarios", "seed"]),
    ],
    carried_fields=frozenset({"smoothing", "smoothing_shape", "rate", "equity_parameter"}),
    hidden_when_idle=frozenset({"equity_share"}),
    hints=_hints,
    headlines=_headlines,
    verdicts={"law": PAYOUT_PAGE.verdicts["law"]},
    panels=fairness.panels,
    cards={
        "equity": Card(Text("equity share", "aandelen"), course.equity),
        "playing_field": Card(Text("level playing field", "gelijk speelveld"), fairness.playing_field),
        "income": Card(Text("income", "inkomen"), people.income),
        "risk": Card(Text("yearly risk", "jaarlijks risico"), course.risk),
        "capacity": Card(Text("recovery capacity", "herstelcapaciteit"), course.capacity),
        "members": Card(Text("members", "deelnemers"), people.members),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda result: _METHOD(count=COUNT(result.inputs.scenarios)),
    file_tag=_file_tag,
)
