"""The shock page: what inflation does to four ways of steering a pension."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.inflation import InflationShockInputs, InflationShockResult
from wvp_core.inflation.shock.study import INFLATION_SHOCK

from ...text import entries
from ..page import Card, Headline, Page
from ..shared.contract import CHECKS, LAW
from . import charts
from .explanation import EXPLANATION
from .panels import panels
from .terms import GLOSSARY
from .texts import EXAMPLES, LABELS, NAMES, OWN_STORY, REPLAY_METHOD, SHOCK_METHOD

_DETAIL = Text("buying power in year {years}; start {start}", "koopkracht in jaar {years}; begin {start}")


def _headlines(result: InflationShockResult) -> list[Headline]:
    year = result.measured_year
    return [
        Headline(
            f"{way}_left",
            name,
            float(result.payments(way)[year]),
            PERCENT,
            _DETAIL(years=year, start=PERCENT(result.payments(way)[0], 0)),
        )
        for way, name in NAMES.items()
    ]


def _file_tag(inputs: InflationShockInputs) -> Text:
    if inputs.replays:
        return Text("from {year}", "vanaf {year}")(year=inputs.retirement_year)
    return Text("lingering", "aanhoudend") if inputs.persistence else Text("one-off", "eenmalig")


INFLATION_SHOCK_PAGE = Page(
    study=INFLATION_SHOCK,
    entry=entries.INFLATION,
    title=Text("Shock", "Schok"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=LABELS,
    main_fields=["shock", "persistence", "retirement_year", "inflation", "equity_share", "markup", "history"],
    folded_fields=[
        (Text("Interest", "Rente"), ["rate", "rate_path", "inflation_premium"]),
        (Text("The retiree", "De gepensioneerde"), ["life_table", "life_table_female", "age", "sex", "start_year"]),
        (Text("The law", "De wet"), ["equity_parameter"]),
    ],
    carried_fields=frozenset({"inflation", "rate"}),
    hidden_when_idle=frozenset({"shock", "retirement_year"}),
    headlines=_headlines,
    verdicts={"law": replace(LAW, names={name: CHECKS[name] for name in ("decline_ceiling", "decline_supported")})},
    panels=panels,
    aligned=charts.aligned,
    cards={
        "power": Card(Text("purchasing power", "koopkracht"), charts.power),
        "euros": Card(Text("pension in euros", "pensioen in euro's"), charts.euros),
        "inflation": Card(Text("inflation and interest", "inflatie en rente"), charts.inflation),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=lambda result: REPLAY_METHOD if result.inputs.replays else SHOCK_METHOD,
    file_tag=_file_tag,
)
