"""The fan of the monthly pension."""

from collections.abc import Mapping

from wvp_core.language import Text
from wvp_core.payout.result import PayoutResult
from wvp_core.units import EURO, PERCENT

from ...charts.combine import side_by_side
from ...charts.fan import fan
from ...charts.spec import Chart, Gist, Series
from .axes import YEAR, years
from .method import is_approximate

_TITLE = Text(
    "The pension starts at {first} and ends between {low} and {high} (90% chance)",
    "Het pensioen begint op {first} en eindigt tussen {low} en {high} (90% kans)",
)
_CERTAIN_TITLE = Text(
    "The pension starts at {first} and ends at {low}", "Het pensioen begint op {first} en eindigt op {low}"
)
_IN_THE_END = Text("Pension in the last year", "Pensioen in het laatste jaar")
_RANGE = Text("{low} to {high}", "{low} tot {high}")
_NOMINAL = Text("Euros a month, nominal", "Euro's per maand, nominaal")
_REAL = Text("Euros a month, real ({inflation} inflation)", "Euro's per maand, reëel ({inflation} inflatie)")
_GUARANTEED = Text("guaranteed", "vast pensioen")
_BELOW_GUARANTEED = Text("chance of less than guaranteed", "kans op minder dan vast pensioen")
_TOOLTIP = Text(
    "In year {x} the median pension is {p50} a month: {p5} in bad weather, {p95} in good weather and {mean} on "
    "average. The chance of less than the guaranteed {guaranteed} is {below}.",
    "In jaar {x} is het pensioen bij verwacht weer {p50} per maand: {p5} bij slecht weer, {p95} bij goed weer en "
    "gemiddeld {mean}. De kans op minder dan het vaste pensioen van {guaranteed} is {below}.",
)
_WHY_THE_MEDIAN_SINKS = Text(
    "The median sinks below the average, which a few very good outcomes pull up.",
    "De mediaan zakt onder het gemiddelde, dat door enkele uitschieters wordt opgetrokken.",
)
_APPROXIMATION = Text(
    "With spreading and a set share in equities, the fan is the paper's approximation (36).",
    "Met spreiding en een gegeven deel in aandelen is de waaier benadering (36) uit het paper.",
)
_FIGURE_1 = Text(
    "A higher first pension costs growth, certainty or a level income",
    "Een hoger eerste pensioen kost groei, zekerheid of een vlak inkomen",
)
_PANEL = Text(
    "{name}: starts at {first}\n{share} equities, {decline} decline",
    "{name}: begint op {first}\n{share} aandelen, {decline} daling",
)
FIGURE_1_PANELS = {f"figure-1{letter}": f"1{letter}" for letter in "abcd"}


def income(result: PayoutResult) -> Chart:
    x = years(result.mean)
    low, high = EURO(result.p5[-1]), EURO(result.p95[-1])
    certain = result.p5[-1] == result.p95[-1]
    return Chart(
        title=(_CERTAIN_TITLE if certain else _TITLE)(first=EURO(result.first_payout), low=low, high=high),
        measure=_REAL(inflation=PERCENT.exact(result.inputs.inflation)) if result.inputs.real else _NOMINAL,
        x_name=YEAR,
        unit=EURO,
        series=(
            *fan(x, result.p5, result.p50, result.p95, result.mean),
            Series("guaranteed", _GUARANTEED, x, result.guaranteed, "reference"),
            Series("below", _BELOW_GUARANTEED, x, result.below_guaranteed_chance, "table_only", PERCENT),
        ),
        tooltip=_TOOLTIP,
        gist=Gist(_IN_THE_END, low if certain else _RANGE(low=low, high=high)),
        note=None if certain else _WHY_THE_MEDIAN_SINKS,
        caveat=_APPROXIMATION if is_approximate(result) else None,
        from_zero=False,
    )


def figure_1(results: Mapping[str, PayoutResult]) -> Chart:
    def heading(name: str, result: PayoutResult) -> Text:
        share, decline = PERCENT.exact(result.inputs.equity_share), PERCENT.exact(result.decline[0])
        return _PANEL(name=name, first=EURO(result.first_payout), share=share, decline=decline)

    return side_by_side(
        _FIGURE_1,
        {name: (heading(name, results[preset]), income(results[preset])) for preset, name in FIGURE_1_PANELS.items()},
    )
