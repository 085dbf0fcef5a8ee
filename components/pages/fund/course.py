"""The charts of the fund over time."""

from dataclasses import replace

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import FINE_PERCENT, PERCENT, RATIO, Unit
from wvp_core.collective.fund import FundResult

from ...charts.spec import Chart, Gist, Role, Series

CAPACITY = Text("Recovery capacity", "Herstelcapaciteit")
ROOM = Text("Room for equities", "Ruimte voor aandelen")
SWING = Text("Yearly swing", "Schommeling per jaar")

_YEARS_IN_VIEW = 20

_CLOSED = Text("if closed", "bij sluiting")
_OPEN_OR_CLOSED = Text(
    "Room for {now} equities; if closed, {later} in {year} years",
    "Ruimte voor {now} aandelen; bij sluiting {later} over {year} jaar",
)
_YEAR = Text("years from now", "jaren vanaf nu")
_STEADY = Text("{subject} stays {first}", "{subject} blijft {first}")
_CHANGING = Text("{subject}: {first} to {last}", "{subject}: {first} naar {last}")
_HUMPED = Text("{subject}: up to {last}", "{subject}: tot {last}")
_ON_AVERAGE = Text("{subject} on average", "{subject} gemiddeld")
_DURATION = Text(
    "The part of a shock that the payments take on average. In years (N-duration): {first} now, {last} at the end.",
    "Het deel van een schok dat de uitkeringen gemiddeld opvangen. In jaren (N-duration): nu {first}, later {last}.",
)


def _line(key: str, name: Text, values: Floats, role: Role = "main", unit: Unit | None = None) -> Series:
    return Series(key, name, np.arange(len(values), dtype=np.float64), values, role, unit)


def _over_time(
    subject: Text, measure: Text, unit: Unit, series: tuple[Series, ...], tooltip: Text, note: Phrase
) -> Chart:
    """The title tells the course of the first series."""
    values = series[0].y
    first, last, peak = (unit.rounded(value) for value in (values[0], values[-1], values.max()))
    humped = peak > max(first, last)
    title = _HUMPED if humped else _STEADY if first == last else _CHANGING
    return Chart(
        title=title(subject=subject, first=unit(values[0]), last=unit(values.max() if humped else values[-1])),
        measure=measure,
        x_name=_YEAR,
        unit=unit,
        series=series,
        tooltip=tooltip,
        gist=Gist(_ON_AVERAGE(subject=subject), unit(values.mean())),
        note=note,
    )


def capacity(result: FundResult) -> Chart:
    return _over_time(
        CAPACITY,
        Text("Share of a shock (Λ)", "Deel van een schok (Λ)"),
        PERCENT,
        (
            _line("capacity", Text("capacity", "capaciteit"), result.recovery_capacity),
            _line("duration", Text("N-duration (years)", "N-duration (jaren)"), result.n_duration, "table_only", RATIO),
        ),
        Text(
            "In year {x} the payments to come take {capacity} of a shock on average. The N-duration is {duration} "
            "years.",
            "In jaar {x} vangen de komende uitkeringen gemiddeld {capacity} van een schok op. De N-duration is "
            "{duration} jaar.",
        ),
        _DURATION(first=RATIO(result.n_duration[0], 1), last=RATIO(result.n_duration[-1], 1)),
    )


def room_if_closed(result: FundResult) -> tuple[int, float]:
    """A year within a board's view, and the room for equities then if nobody joins."""
    room = result.if_closed.sustainable_equity_share
    year = min(_YEARS_IN_VIEW, len(room) - 1)
    return year, float(room[year])


def equity(result: FundResult) -> Chart:
    room, (year, later) = result.sustainable_equity_share, room_if_closed(result)
    role: Role = "limit" if result.inputs.fixes_share else "table_only"
    differs = PERCENT.rounded(later) != PERCENT.rounded(room[year])
    closed = _line("closed", _CLOSED, result.if_closed.sustainable_equity_share, "second" if differs else "table_only")
    chart = _over_time(
        ROOM,
        Text("Percent of the capital", "Procent van het kapitaal"),
        PERCENT,
        (
            _line("room", Text("this fund", "dit fonds"), room),
            replace(closed, alone=True),
            _line("held", Text("holds", "belegt"), result.equity_share, role),
        ),
        Text(
            "In year {x} the fund can carry {room} in equities, and holds {held}.",
            "In jaar {x} kan het fonds {room} aandelen dragen, en belegt het {held} in aandelen.",
        ),
        Text(
            "With more equities than this, pensions swing more than the risk that was chosen.",
            "Met meer aandelen dan dit schommelen de pensioenen meer dan bij het gekozen risico past.",
        ),
    )
    title = _OPEN_OR_CLOSED(now=PERCENT(room[0]), later=PERCENT(later), year=year)
    return replace(chart, title=title) if differs else chart


def risk(result: FundResult) -> Chart:
    return _over_time(
        SWING,
        Text("Volatility of next year's adjustment", "Volatiliteit van de volgende aanpassing"),
        FINE_PERCENT,
        (_line("swing", Text("swing", "schommeling"), result.adjustment_volatility),),
        Text(
            "In year {x}, one year's returns typically move next year's pension by {swing}.",
            "In jaar {x} verandert het rendement van één jaar het volgende pensioen doorgaans met {swing}.",
        ),
        Text(
            "A line that rises means that risk is passed on to later years.",
            "Een stijgende lijn betekent dat risico naar later wordt doorgeschoven.",
        ),
    )
