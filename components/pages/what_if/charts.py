"""The event's path over the fan, and the yearly cuts along it."""

import numpy as np

from wvp_core.base.language import Phrase, Text, verbatim
from wvp_core.base.units import COUNT, EURO, PERCENT
from wvp_core.payout.what_if.result import WhatIfResult

from ...charts.fan import BAD_WEATHER, GOOD_WEATHER, MEDIAN
from ...charts.spec import Chart, Gist, Series
from ..payout.axes import Axis

_AFTER = {
    "crash": Text("after the crash", "na de beurscrash"),
    "lean": Text("with lean years", "met magere jaren"),
    "premium": Text("with this return", "met dit rendement"),
}
_LINE = {
    "crash": Text("with the crash", "met beurscrash"),
    "lean": Text("with lean years", "met magere jaren"),
    "premium": Text("with this return", "met dit rendement"),
}
_AS_EXPECTED = Text("as expected", "zoals verwacht")
_NO_CRASH = Text("without the crash", "zonder beurscrash")
_TITLE = Text(
    "Lowest point {event}: {lowest} in year {year}, instead of {expected}",
    "Dieptepunt {event}: {lowest} in jaar {year}, in plaats van {expected}",
)
_STILL_FALLING = Text(
    "Still falling {event}: {lowest} in year {year}, instead of {expected}",
    "Blijft dalen {event}: {lowest} in jaar {year}, in plaats van {expected}",
)
_TOO_LATE = Text("The event comes after the years shown", "De gebeurtenis valt na de getoonde jaren")
_LOWEST = Text("lowest point", "dieptepunt")
_GIST = Text("Lowest point", "Dieptepunt")
_INSTEAD = Text("{lowest} instead of {expected}", "{lowest} i.p.v. {expected}")
_AND_FALLING = Text("{lowest} instead of {expected} (and falling)", "{lowest} i.p.v. {expected} (en dalend)")
_NOMINAL = Text("Euros a month, nominal", "Euro's per maand, nominaal")
_REAL = Text("Euros a month, real", "Euro's per maand, reëel")
_PATH_TOOLTIP = Text(
    "the pension is {path} a month, against {expected} if all goes as expected.",
    "is het pensioen {path} per maand, tegenover {expected} als alles gaat zoals verwacht.",
)
_ONE_PATH = Text(
    "One course of events, not a forecast. The band holds nine in ten of all outcomes.",
    "Eén mogelijk verloop, geen voorspelling. De band bevat negen van de tien uitkomsten.",
)
_NO_CUT = Text("No cut follows", "Er volgt geen verlaging")
_ONE_CUT = Text("One cut of {first}", "Eén verlaging van {first}")
_CUTS = Text("{count} cuts, the first of {first}", "{count} verlagingen, de eerste van {first}")
_IN_SHORT = Text("{count} (first {first})", "{count} (eerste {first})")
_BELOW_ZERO = Text("Below zero is a cut.", "Onder nul is een verlaging.")


def _axis(result: WhatIfResult) -> Axis:
    """The event is set in years after retirement, so those are the axis, also with a life table."""
    return Axis(None, result.last_year, result.last_year < len(result.change))


def path(result: WhatIfResult) -> Chart:
    """The path is the only thick line, so the median is left to the table."""
    axis, event, year = _axis(result), result.inputs.event, result.lowest_year
    title, in_short = _lowest_point(result)
    marked = [] if year is None else [Series("lowest", _LOWEST, np.array([float(year)]), result.path[[year]], "point")]
    return Chart(
        title=title,
        measure=_REAL if result.inputs.real else _NOMINAL,
        x_name=axis.name,
        unit=EURO,
        series=(
            axis.series("p95", GOOD_WEATHER, result.p95, "edge"),
            axis.series("expected", _NO_CRASH if event == "crash" else _AS_EXPECTED, result.expected_path, "reference"),
            axis.series("path", _LINE[event], result.path),
            axis.series("p50", MEDIAN, result.p50, "table_only"),
            axis.series("p5", BAD_WEATHER, result.p5, "edge"),
            *marked,
        ),
        tooltip=axis.tooltip(_PATH_TOOLTIP),
        gist=Gist(_GIST, in_short),
        note=axis.note(_ONE_PATH),
        from_zero=False,
        point_names=False,
        end_values=result.reported_year == axis.last,
    )


def _lowest_point(result: WhatIfResult) -> tuple[Phrase, Phrase]:
    """As a title, and in short. It is set against the same year without the event, as the start may lie lower still."""
    year = result.lowest_year
    if year is None:
        return _TOO_LATE, verbatim("–")
    amounts = {"lowest": EURO(result.path[year]), "expected": EURO(result.expected_path[year])}
    title, in_short = (_STILL_FALLING, _AND_FALLING) if result.falls_further else (_TITLE, _INSTEAD)
    return title(event=_AFTER[result.inputs.event], year=year, **amounts), in_short(**amounts)


def cuts(result: WhatIfResult) -> Chart:
    axis, first = _axis(result), PERCENT(result.first_cut)
    title = {0: _NO_CUT, 1: _ONE_CUT(first=first)}.get(result.cuts, _CUTS(count=result.cuts, first=first))
    return Chart(
        title=title,
        measure=Text("Yearly change, nominal", "Verandering per jaar, nominaal"),
        x_name=axis.name,
        unit=PERCENT,
        series=(axis.series("change", Text("change", "verandering"), result.change, "bars", first=1),),
        tooltip=axis.tooltip(Text("the pension changes by {change}.", "verandert het pensioen met {change}.")),
        gist=Gist(Text("Cuts", "Verlagingen"), _IN_SHORT(count=result.cuts, first=first) if result.cuts else COUNT(0)),
        note=axis.note(_BELOW_ZERO),
        end_values=False,
    )
