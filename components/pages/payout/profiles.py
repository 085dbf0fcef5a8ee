"""The charts behind the fan: the fixed decline, the yearly risk, the equity share and the spreading."""

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Text
from wvp_core.base.units import FINE_PERCENT, PERCENT, RATIO, Unit
from wvp_core.payout.payout.result import PayoutResult

from ...charts.spec import Chart, Gist, Series
from .axes import axis_of, years

_WHOLE_PERCENT = Unit("%", scale=100)
_FROM_TO = Text("{first} to {last}", "{first} naar {last}")
_STAYS = Text("{subject}: {first} every year", "{subject}: elk jaar {first}")
_MOVES = Text("{subject}: from {first} to {last}", "{subject}: van {first} naar {last}")
_PEAKS = Text("{subject}: from {first} to at most {last}", "{subject}: van {first} tot hoogstens {last}")
_FROM_TODAY = Text("Earlier shocks are included.", "Eerdere schokken tellen mee.")
_RISK_ATTITUDE = Text(
    "Risk attitude (indicative): yearly fall {fall}; over a lifetime the median is {median} of guaranteed, and bad "
    "weather {gap} below that.",
    "Risicohouding (indicatief): daling per jaar {fall}; over het leven is de mediaan {median} van de vaste "
    "uitkering, en slecht weer {gap} daaronder.",
)


def _course(subject: Text, values: Floats, unit: Unit) -> Text:
    first, last, peak = np.round(np.array([values[0], values[-1], values.max()]) * unit.scale, unit.decimals)
    if peak > max(first, last):
        return _PEAKS(subject=subject, first=unit(values[0]), last=unit(values.max()))
    return (_STAYS if first == last else _MOVES)(subject=subject, first=unit(values[0]), last=unit(values[-1]))


def decline(result: PayoutResult) -> Chart:
    axis = axis_of(result)
    total = result.decline_with_markup[: axis.last]
    own = Text("fixed decline", "vaste daling")
    limit = np.full_like(total, result.ceiling)
    ceiling = axis.series("ceiling", Text("legal ceiling", "wettelijk plafond"), limit, "limit", first=1)
    if result.inputs.markup:
        subject = Text("Decline plus markup", "Daling plus opslag")
        lines = [
            axis.series("total", Text("with markup", "met opslag"), total, first=1),
            axis.series("own", own, result.decline, "dashed", first=1),
        ]
    else:
        subject, lines = Text("Fixed decline", "Vaste daling"), [axis.series("total", own, total, first=1)]
    return Chart(
        title=_course(subject, total, FINE_PERCENT),
        measure=Text("Percent a year", "Procent per jaar"),
        x_name=axis.name,
        unit=FINE_PERCENT,
        series=(*lines, ceiling),
        tooltip=axis.tooltip(
            Text(
                "the plan counts on a decline of {total}, any markup included. The law allows {ceiling}.",
                "rekent het plan op een daling van {total}, inclusief opslag. De wet staat {ceiling} toe.",
            )
        ),
        gist=Gist(Text("Highest fixed decline", "Hoogste vaste daling"), FINE_PERCENT(total.max())),
        note=axis.note(),
    )


def risk(result: PayoutResult) -> Chart:
    axis = axis_of(result)
    worst = PERCENT(result.bad_weather_change[: axis.last].min(), signed=True)
    nominal = Text("Change on the year before, nominal", "Verandering per jaar, nominaal")
    real = Text("Change on the year before, real", "Verandering per jaar, reëel")
    surprise = Text("surprise in next year's pension", "verrassing in het pensioen van het jaar erna")
    return Chart(
        title=Text(
            "In bad weather, the worst year changes the pension by {worst}",
            "Bij slecht weer verandert het pensioen in het zwaarste jaar met {worst}",
        )(worst=worst),
        measure=real if result.inputs.real else nominal,
        x_name=axis.name,
        unit=PERCENT,
        series=(
            axis.series(
                "swing", Text("usual swing", "gewone schommeling"), result.change_volatility, "dashed", first=1
            ),
            axis.series("bad", Text("bad weather (5%)", "slecht weer (5%)"), result.bad_weather_change, first=1),
            axis.series("cut", Text("chance of a cut", "kans op verlaging"), result.cut_chance, "table_only", first=1),
            axis.series("surprise", surprise, result.adjustment_volatility, "table_only"),
        ),
        tooltip=axis.tooltip(
            Text(
                "the pension usually swings by {swing}, and changes by {bad} in bad weather. The chance of a "
                "cut is {cut}.",
                "schommelt het pensioen gewoonlijk {swing}, en verandert het bij slecht weer met {bad}. De "
                "kans op een verlaging is {cut}.",
            )
        ),
        gist=Gist(Text("Worst year in bad weather", "Zwaarste jaar bij slecht weer"), worst),
        note=axis.note(_FROM_TODAY, _risk_attitude(result)),
    )


def _risk_attitude(result: PayoutResult) -> Text:
    return _RISK_ATTITUDE(
        fall=PERCENT(result.yearly_fall),
        median=PERCENT(result.median_over_guaranteed),
        gap=PERCENT(result.long_term_gap),
    )


def equity(result: PayoutResult) -> Chart:
    axis = axis_of(result)
    subject, shares = Text("In equities", "In aandelen"), result.equity_share[: axis.last + 1]
    first, last = _WHOLE_PERCENT(shares[0]), _WHOLE_PERCENT(shares[-1])
    capacity = Text("recovery capacity (Λ)", "herstelcapaciteit (Λ)")
    return Chart(
        title=_course(subject, shares, PERCENT),
        measure=Text("Percent of the capital", "Procent van het kapitaal"),
        x_name=axis.name,
        unit=PERCENT,
        series=(
            axis.series("share", Text("equities", "aandelen"), result.equity_share),
            axis.series("capacity", capacity, result.recovery_capacity, "table_only"),
            axis.series("duration", Text("N-duration", "N-duration"), result.n_duration, "table_only", RATIO),
        ),
        tooltip=axis.tooltip(
            Text(
                "{share} of the capital is in equities. The payments to come take {capacity} of a shock on average.",
                "zit {share} van het kapitaal in aandelen. De komende uitkeringen vangen gemiddeld {capacity} "
                "van een schok op.",
            )
        ),
        gist=Gist(subject, first if first.say("en") == last.say("en") else _FROM_TO(first=first, last=last)),
        note=axis.note(),
    )


def absorption(result: PayoutResult) -> Chart:
    taken = result.absorption[: axis_of(result).last]
    first = PERCENT.exact(result.absorption[0])
    return Chart(
        title=Text(
            "Next year's pension takes {first} of a shock",
            "Het pensioen van volgend jaar vangt {first} van een schok op",
        )(first=first),
        measure=Text("Share of a shock (q)", "Deel van een schok (q)"),
        x_name=Text("years until the payment", "jaren tot de uitkering"),
        unit=PERCENT,
        series=(Series("taken", Text("share taken", "opgevangen deel"), years(taken, first=1), taken),),
        tooltip=Text(
            "The payment in year {x} takes {taken} of a shock that happens today.",
            "De uitkering in jaar {x} vangt {taken} op van een schok die vandaag valt.",
        ),
        gist=Gist(Text("Next year's part of a shock", "Deel van een schok in jaar 1"), first),
    )
