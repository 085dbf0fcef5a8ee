"""The fan of the monthly pension."""

from collections.abc import Iterator, Mapping

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, EURO, PERCENT
from wvp_core.payout.payout.result import PayoutResult

from ...charts.combine import side_by_side
from ...charts.fan import BAD_WEATHER, GOOD_WEATHER, MEDIAN, fan
from ...charts.spec import Chart, Gist, Series
from .axes import Axis, axis_of, when
from .method import is_approximate

_TITLE = Text(
    "The pension starts at {first} and ends between {low} and {high} (90% chance)",
    "Het pensioen begint op {first} en eindigt tussen {low} en {high} (90% kans)",
)
_CERTAIN_TITLE = Text(
    "The pension starts at {first} and ends at {low}", "Het pensioen begint op {first} en eindigt op {low}"
)
_LIFELONG_TITLE = Text(
    "The pension starts at {first}; {when} it is {low} to {high} (90% chance)",
    "Het pensioen begint op {first}; {when}: {low} tot {high} (90% kans)",
)
_CERTAIN_LIFELONG_TITLE = Text(
    "The pension starts at {first} and is {low} {when}", "Het pensioen begint op {first} en is {when} {low}"
)
_LATER = Text("Pension {when}", "Pensioen {when}")
_ALIVE = Text("chance of being alive", "kans om in leven te zijn")
_SAMPLE = Text("one scenario", "één scenario")
_AT_LEAST = Text("{line}, sampling error: from", "{line}, steekproeffout: van")
_AT_MOST = Text("{line}, sampling error: to", "{line}, steekproeffout: tot")
_SIMULATED = Text(
    "From {count} scenarios; bad weather {when} is accurate to about {error}.",
    "Uit {count} scenario's; slecht weer is {when} op zo'n {error} nauwkeurig.",
)
_RANGE = Text("{low} to {high}", "{low} tot {high}")
_NOMINAL = Text("Euros a month, nominal", "Euro's per maand, nominaal")
_REAL = Text("Euros a month, real ({inflation} inflation)", "Euro's per maand, reëel ({inflation} inflatie)")
_REAL_PER_SCENARIO = Text(
    "Euros a month, real (the scenarios' inflation)", "Euro's per maand, reëel (inflatie per scenario)"
)
_GUARANTEED = Text("guaranteed", "vaste uitkering")
_BELOW_GUARANTEED = Text("chance of less than guaranteed", "kans op minder dan de vaste uitkering")
_TOOLTIP = Text(
    "the median pension is {p50} a month: {p5} in bad weather, {p95} in good weather and {mean} on "
    "average. The chance of less than the guaranteed {guaranteed} is {below}.",
    "is het pensioen bij verwacht weer {p50} per maand: {p5} bij slecht weer, {p95} bij goed weer en "
    "gemiddeld {mean}. De kans op minder dan de vaste uitkering van {guaranteed} is {below}.",
)
_WHY_THE_MEDIAN_SINKS = Text(
    "The median sinks below the average, which a few very good outcomes pull up.",
    "De mediaan zakt onder het gemiddelde, dat door enkele uitschieters wordt opgetrokken.",
)
_APPROXIMATION = Text(
    "For this policy with spreading, the fan is approximation (36) of Netspar 86.",
    "Bij dit beleid met spreiding is de waaier benadering (36) uit Netspar 86.",
)
_FIGURE_1 = Text(
    "A higher first pension costs growth, certainty or a level income",
    "Een hogere aanvangsuitkering kost groei, zekerheid of een vlak inkomen",
)
_PANEL = Text(
    "{name}: starts at {first}\n{share} equities, {decline} decline",
    "{name}: begint op {first}\n{share} aandelen, {decline} daling",
)
FIGURE_1_PANELS = {f"figure-1{letter}": f"1{letter}" for letter in "abcd"}


def income(result: PayoutResult) -> Chart:
    axis = axis_of(result)
    low, high = EURO(result.reported_p5), EURO(result.reported_p95)
    certain = low.say("en") == high.say("en")
    titles = (_TITLE, _CERTAIN_TITLE) if result.is_last_year else (_LIFELONG_TITLE, _CERTAIN_LIFELONG_TITLE)
    guaranteed = axis.series("guaranteed", _GUARANTEED, result.guaranteed, "reference")
    lines = (values[: axis.last + 1] for values in (result.p5, result.p50, result.p95, result.mean))
    paths = () if result.sample_paths is None or certain else result.sample_paths
    return Chart(
        title=titles[certain](first=EURO(result.first_payout), low=low, high=high, when=when(result)),
        measure=_measure(result),
        x_name=axis.name,
        unit=EURO,
        series=(
            *fan(guaranteed.x, *lines),
            guaranteed,
            *(axis.series(f"sample{number}", _SAMPLE, path, "sample") for number, path in enumerate(paths)),
            *_table_only(result, axis),
        ),
        tooltip=axis.tooltip(_TOOLTIP),
        gist=Gist(_LATER(when=when(result)), low if certain else _RANGE(low=low, high=high)),
        note=axis.note(None if certain else _explanation(result, axis)),
        caveat=axis.note(_APPROXIMATION) if is_approximate(result) else None,
        from_zero=False,
        # They would be those of another age than the title's.
        end_values=result.reported_year == axis.last,
    )


def _measure(result: PayoutResult) -> Text:
    inputs = result.inputs
    if not inputs.real:
        return _NOMINAL
    return _REAL_PER_SCENARIO if inputs.set_has("inflation") else _REAL(inflation=PERCENT.exact(inputs.inflation))


def _explanation(result: PayoutResult, axis: Axis) -> Text | None:
    """There is room for two sentences, and the axis may need one."""
    error = result.sampling_error(result.reported_year)
    if error is None:
        return None if axis.is_cut else _WHY_THE_MEDIAN_SINKS
    return _SIMULATED(count=COUNT(result.inputs.scenarios), when=when(result), error=EURO(max(error, 1)))


def _table_only(result: PayoutResult, axis: Axis) -> Iterator[Series]:
    yield axis.series("below", _BELOW_GUARANTEED, result.below_guaranteed_chance, "table_only", PERCENT)
    if result.survival[-1] < 1:
        yield axis.series("alive", _ALIVE, result.survival, "table_only", PERCENT)
    for key, line in {"p5": BAD_WEATHER, "p50": MEDIAN, "p95": GOOD_WEATHER}.items():
        for end, name in {"low": _AT_LEAST, "high": _AT_MOST}.items():
            if (bound := getattr(result, f"{key}_{end}")) is not None:
                yield axis.series(f"{key}_{end}", name(line=line), bound, "table_only")


def figure_1(results: Mapping[str, PayoutResult]) -> Chart:
    def heading(name: str, result: PayoutResult) -> Text:
        share, decline = PERCENT.exact(result.inputs.equity_share), PERCENT.exact(result.decline[0])
        return _PANEL(name=name, first=EURO(result.first_payout), share=share, decline=decline)

    return side_by_side(
        _FIGURE_1,
        {name: (heading(name, results[preset]), income(results[preset])) for preset, name in FIGURE_1_PANELS.items()},
    )
