"""The economy of any scenario set, as fans."""

from dataclasses import replace

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import COUNT, PERCENT, Unit
from wvp_core.scenarios.cp2022.model_set import ModelSet
from wvp_core.scenarios.interface import ScenarioSet
from wvp_core.scenarios.outline import Outline, equity_index, outline, zero_rates

from ...charts.fan import fan
from ...charts.spec import Chart, Gist

# Enough to recognise a set by, and quick however large it is.
_DRAWN = 2000
# Further out, good weather in equities would flatten the other lines.
_YEARS = 30
_MATURITY = 10
_INDEX = Unit(grouped=True, decimals=0)

_RATE = Text("The ten-year interest rate", "De tienjaarsrente")
_INFLATION = Text("Inflation in each year", "De inflatie in elk jaar")
_EQUITY = Text("What 100 in equities grows to", "Waartoe 100 in aandelen groeit")
_ALL = Text("Across {count} scenarios", "Over {count} scenario's")
_FIRST = Text("Across the first {count} scenarios", "Over de eerste {count} scenario's")
_LIKE_DNB = Text("Like DNB's set, and not DNB's set.", "Lijkt op de set van DNB, maar is die set niet.")
_AT_THE_END = Text("Median in year {year}", "Mediaan in jaar {year}")
_TOOLTIP = Text(
    "In year {x} the median is {p50}, and nine in ten scenarios lie between {p5} and {p95}.",
    "In jaar {x} is de mediaan {p50}, en liggen negen van de tien scenario's tussen {p5} en {p95}.",
)
# High inflation is no good weather.
_NEUTRAL = {
    "p5": Text("low (5%)", "laag (5%)"),
    "p50": Text("median", "mediaan"),
    "p95": Text("high (95%)", "hoog (95%)"),
}


def economy_fans(scenarios: ScenarioSet, years: int = _YEARS) -> dict[str, Chart]:
    """Under "rate", "inflation" and "equity", as far as the set has the parts."""
    drawn, years = scenarios.chunk(0, min(scenarios.count, _DRAWN)), min(years, scenarios.years)
    if not (drawn.count and years):
        return {}
    measure = (_ALL if drawn.count == scenarios.count else _FIRST)(count=COUNT(drawn.count))

    def chart(title: Phrase, unit: Unit, lines: Outline) -> Chart:
        return Chart(
            title=title,
            measure=measure,
            x_name=Text("year", "jaar"),
            unit=unit,
            series=tuple(replace(line, name=_NEUTRAL[line.key]) for line in fan(*lines) if line.key in _NEUTRAL),
            tooltip=_TOOLTIP,
            gist=Gist(_AT_THE_END(year=years), unit(float(lines.p50[-1]))),
            note=_LIKE_DNB if isinstance(scenarios, ModelSet) else None,
        )

    charts = {}
    if "nominal_curve" in drawn.parts:
        charts["rate"] = chart(_RATE, PERCENT, outline(zero_rates(drawn, _MATURITY, range(years + 1)), first_year=0))
    if "inflation" in drawn.parts:
        charts["inflation"] = chart(_INFLATION, PERCENT, outline(drawn.inflation(years)))
    if "equity" in drawn.parts:
        charts["equity"] = chart(_EQUITY, _INDEX, outline(equity_index(drawn, years), first_year=0))
    return charts
