"""Scenario sets: checked by their size, and by the studies that they serve."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, PERCENT
from wvp_core.basis.sets import scenarios_in, studies_served
from wvp_core.readers.kinds import SCENARIO_SET
from wvp_core.scenarios.interface import ScenarioSet
from wvp_core.scenarios.outline import outline

from ...charts.fan import fan
from ...charts.spec import Chart, Gist
from ..preview import Fact, Preview, Section
from .economy_fans import economy_fans

# Enough to recognise a set by, and quick however large it is.
_DRAWN = 2000
_MODEL_YEARS = 30

_COUNT = Text("Scenarios", "Scenario's")
_FROM_PARAMETERS = Text("drawn from its parameters", "getrokken met de parameters")
_YEARS = Text("Years ahead", "Jaren vooruit")
_EQUITY = Text("The return on equities in each year", "Het rendement op aandelen in elk jaar")
_INFLATION = Text("Inflation in each year", "De inflatie in elk jaar")
_ALL = Text("Across all scenarios", "Over alle scenario's")
_FIRST = Text("Across the first {count} scenarios", "Over de eerste {count} scenario's")
_TOOLTIP = Text(
    "In year {x} the median is {p50}, and nine in ten scenarios lie between {p5} and {p95}.",
    "In jaar {x} is de mediaan {p50}, en liggen negen van de tien scenario's tussen {p5} en {p95}.",
)
# High inflation is no good weather.
_NEUTRAL = {"p5": Text("low (5%)", "laag (5%)"), "p95": Text("high (95%)", "hoog (95%)")}


def _preview(file: ScenarioSet) -> Preview:
    if (scenarios := scenarios_in(file, _DRAWN, _MODEL_YEARS)) is not file:
        fact = Fact("scenarios", _COUNT, _FROM_PARAMETERS)
        remarks = [studies_served(scenarios.parts), *file.remarks, *scenarios.remarks]
        first, *more = economy_fans(scenarios).values()
        return Preview([fact], remarks, first, more)
    facts = [Fact("scenarios", _COUNT, COUNT(scenarios.count)), Fact("years", _YEARS, COUNT(scenarios.years))]
    remarks = [studies_served(scenarios.parts), *scenarios.remarks]
    fans = economy_fans(scenarios.chunk(0, min(scenarios.count, _DRAWN))) if scenarios.count and scenarios.years else {}
    return Preview(facts, remarks, _chart(scenarios, facts[0]), [*fans.values()])


def _chart(scenarios: ScenarioSet, fact: Fact) -> Chart | None:
    if not (scenarios.count and scenarios.years and scenarios.parts & {"equity", "inflation"}):
        return None
    drawn = scenarios.chunk(0, min(scenarios.count, _DRAWN))
    has_equity = "equity" in scenarios.parts
    paths = drawn.equity_returns(drawn.years) if has_equity else drawn.inflation(drawn.years)
    lines = fan(*outline(paths))
    return Chart(
        title=_EQUITY if has_equity else _INFLATION,
        measure=_ALL if drawn.count == scenarios.count else _FIRST(count=COUNT(drawn.count)),
        x_name=Text("year", "jaar"),
        unit=PERCENT,
        series=lines if has_equity else tuple(replace(line, name=_NEUTRAL.get(line.key, line.name)) for line in lines),
        tooltip=_TOOLTIP,
        gist=Gist(fact.label, fact.value),
    )


SCENARIO_SETS = Section(
    kind=SCENARIO_SET,
    title=Text("Scenario set", "Scenarioset"),
    takes=Text(
        "One of DNB's quarterly scenario sets, as a workbook or CSV. Part of a set will do, even its parameter "
        "sheet alone: you are told which studies it serves.",
        "Een van de scenariosets die DNB elk kwartaal uitgeeft, als werkmap of CSV. Een deel van een set kan ook, "
        "zelfs alleen het parameterblad: u ziet dan waarvoor het dient.",
    ),
    preview=_preview,
)
