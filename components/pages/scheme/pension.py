"""The pension of the member who retires today: its fan, its yearly change, and its path after a crash."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import EURO, PERCENT
from wvp_core.basis.membership import RETIREMENT_AGE
from wvp_core.scheme.scheme.result import SchemeResult

from ...charts.fan import AVERAGE
from ...charts.spec import Chart, Gist, Series
from .lines import WEATHER, WITHOUT_RESERVE, band, baseline, counted_from, own_name, tooltip

_CRASH_YEARS = 12
# The titles speak of this age, ten years on, as the pension register does.
REGISTER_AGE = RETIREMENT_AGE + 10

_AGE = Text("age", "leeftijd")
_NOMINAL = Text("Euros a month, nominal", "Euro's per maand, nominaal")
_REAL = Text("Euros a month, in today's prices", "Euro's per maand, in prijzen van nu")
_TITLE = Text(
    "The pension starts at {first}; at {age} it is {low} to {high} (90% chance)",
    "De uitkering begint op {first}; op {age} jaar: {low} tot {high} (90% kans)",
)
_CERTAIN = Text(
    "The pension starts at {first} and is {low} at {age}", "De uitkering begint op {first} en is {low} op {age} jaar"
)
_AT_AGE = Text("Pension at {age}", "Uitkering op {age} jaar")
_RANGE = Text("{low} to {high}", "{low} tot {high}")
_AFTER_CRASH = Text("after a crash", "na beurscrash")
_LINE_WITHOUT = Text("{line}, no reserve", "{line}, zonder reserve")
_TOOLTIP = Text(
    "At {x} the median pension is {p50} a month: {p5} in bad weather, {p95} in good weather, and {crash} after a crash "
    "in the first year.",
    "Op {x} jaar is de uitkering bij verwacht weer {p50} per maand: {p5} bij slecht weer, {p95} bij goed weer, en "
    "{crash} na een beurscrash in het eerste jaar.",
)
_WITHOUT = Text(
    "Without reserve the median is {without_p50}, from {without_p5} to {without_p95}.",
    "Zonder reserve is de mediaan {without_p50}, van {without_p5} tot {without_p95}.",
)
_DOTTED_NOTE = Text(
    "Nine in ten scenarios lie in the band. Dotted: the same fan without reserve.",
    "Negen van de tien scenario's liggen in de band. Gestippeld: zonder reserve.",
)
_WEATHER_NOTE = Text(
    "Nine in ten scenarios lie between bad and good weather.",
    "Negen van de tien scenario's liggen tussen slecht en goed weer.",
)

_FALLS = Text("After a crash {what} falls by {fall}", "Na een beurscrash daalt {what} {fall}")
_FALLS_LESS = Text(
    "After a crash {what} falls by {fall}; without reserve by {other}",
    "Na een beurscrash daalt {what} {fall}; zonder reserve {other}",
)
_HOLDS = Text("After a crash {what} does not fall", "Na een beurscrash daalt {what} niet")
_HOLDS_BY_RESERVE = Text(
    "After a crash {what} holds; without reserve it falls by {other}",
    "Na een beurscrash blijft {what} op peil; zonder reserve daalt ze {other}",
)
_PENSION = Text("the pension", "de uitkering")
_POWER = Text("purchasing power", "de koopkracht")
_DEEPEST = Text("Deepest fall after a crash", "Diepste daling na een beurscrash")
_CRASH_TOOLTIP = Text(
    "At {x} the pension after a crash is {crash} a month.",
    "Op {x} jaar is de uitkering na een beurscrash {crash} per maand.",
)
_CRASH_NOTE = Text(
    "The median of the 5% of scenarios with the worst first year for equities. The fall is from the first pension to "
    "the lowest point shown.",
    "De mediaan van de 5% scenario's met het slechtste eerste aandelenjaar. De daling loopt van de aanvangsuitkering "
    "tot het laagste punt in beeld.",
)

_CHANGE = Text(
    "At {age} the pension changes by {low} to {high} (90% chance)",
    "Op {age} jaar verandert de uitkering met {low} tot {high} (90% kans)",
)
_CERTAIN_CHANGE = Text("At {age} the pension changes by {low}", "Op {age} jaar verandert de uitkering met {low}")
_NOMINAL_CHANGE = Text("Yearly change, nominal", "Aanpassing per jaar, nominaal")
_REAL_CHANGE = Text("Yearly change in purchasing power", "Verandering van de koopkracht per jaar")
_CHANGE_AT_AGE = Text("Change at {age}", "Aanpassing op {age} jaar")
_CHANGE_TOOLTIP = Text(
    "At {x} the median change is {p50}: {p5} in bad weather, {p95} in good weather.",
    "Op {x} jaar is de aanpassing bij verwacht weer {p50}: {p5} bij slecht weer, {p95} bij goed weer.",
)


def income(result: SchemeResult, told_age: int = REGISTER_AGE) -> Chart:
    ages = counted_from(RETIREMENT_AGE, result.p50)
    year = min(told_age - RETIREMENT_AGE, len(ages) - 1)
    age, low, high = RETIREMENT_AGE + year, EURO(result.p5[year]), EURO(result.p95[year])
    certain = low.say("en") == high.say("en")
    return Chart(
        title=(_CERTAIN if certain else _TITLE)(first=EURO(result.first_payout), age=age, low=low, high=high),
        measure=_REAL if result.inputs.real else _NOMINAL,
        x_name=_AGE,
        unit=EURO,
        series=(
            *band(ages, result.p5, result.p50, result.p95),
            Series("crash", _AFTER_CRASH, ages, result.after_crash, "third", alone=True),
            Series("mean", AVERAGE, ages, result.mean, "table_only"),
            *_without_reserve(result),
        ),
        tooltip=tooltip(result, _TOOLTIP, _WITHOUT),
        compared_tooltip=_TOOLTIP,
        gist=Gist(_AT_AGE(age=age), low if certain else _RANGE(low=low, high=high)),
        note=_DOTTED_NOTE if result.inputs.has_reserve else _WEATHER_NOTE,
        compared_note=_WEATHER_NOTE,
        from_zero=False,
    )


def _without_reserve(result: SchemeResult) -> Iterator[Series]:
    """Three lines of one style, which one label names."""
    for key, weather in WEATHER.items():
        values = getattr(result.without_reserve, key)
        for line in baseline(result, counted_from(RETIREMENT_AGE, values), values):
            name = _LINE_WITHOUT(line=weather)
            yield replace(line, key=f"without_{key}", name=name, label=WITHOUT_RESERVE, labelled=key == "p50")


def crash(result: SchemeResult) -> Chart:
    own, without = (each.after_crash[: _CRASH_YEARS + 1] for each in (result, result.without_reserve))
    fall, other = (1 - float(np.min(path) / path[0]) for path in (own, without))
    falls = PERCENT.rounded(fall) > 0
    if result.inputs.has_reserve and PERCENT.rounded(other) > 0:
        title = _FALLS_LESS if falls else _HOLDS_BY_RESERVE
    else:
        title = _FALLS if falls else _HOLDS
    ages = counted_from(RETIREMENT_AGE, own)
    return Chart(
        title=title(what=_POWER if result.inputs.real else _PENSION, fall=PERCENT(fall), other=PERCENT(other)),
        measure=_REAL if result.inputs.real else _NOMINAL,
        x_name=_AGE,
        unit=EURO,
        series=(Series("crash", own_name(result), ages, own), *baseline(result, ages, without)),
        tooltip=tooltip(result, _CRASH_TOOLTIP),
        compared_tooltip=_CRASH_TOOLTIP,
        gist=Gist(_DEEPEST, PERCENT(fall)),
        note=_CRASH_NOTE,
        from_zero=False,
    )


def change(result: SchemeResult) -> Chart:
    lines = (result.change_p5, result.change_p50, result.change_p95)
    ages = counted_from(RETIREMENT_AGE + 1, result.change_p50)
    told = min(REGISTER_AGE - RETIREMENT_AGE, len(ages)) - 1
    age, low, high = int(ages[told]), PERCENT(lines[0][told], signed=True), PERCENT(lines[2][told], signed=True)
    certain = low.say("en") == high.say("en")
    return Chart(
        title=(_CERTAIN_CHANGE if certain else _CHANGE)(age=age, low=low, high=high),
        measure=_REAL_CHANGE if result.inputs.real else _NOMINAL_CHANGE,
        x_name=_AGE,
        unit=PERCENT,
        series=band(ages, *lines),
        tooltip=_CHANGE_TOOLTIP,
        gist=Gist(_CHANGE_AT_AGE(age=age), low if certain else _RANGE(low=low, high=high)),
    )
