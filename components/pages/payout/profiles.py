"""The charts behind the fan: the fixed decline, the yearly risk, the equity share and the spreading."""

import numpy as np

from wvp_core.arrays import Floats
from wvp_core.language import Text
from wvp_core.payout.result import PayoutResult
from wvp_core.units import FINE_PERCENT, PERCENT, RATIO, Unit

from ...charts.spec import Chart, Gist, Series
from .axes import YEAR, years

_STAYS = Text("{subject}: {first} every year", "{subject}: elk jaar {first}")
_MOVES = Text("{subject}: from {first} to {last}", "{subject}: van {first} naar {last}")
_PEAKS = Text("{subject}: from {first} to at most {last}", "{subject}: van {first} tot hoogstens {last}")


def _course(subject: Text, values: Floats, unit: Unit) -> Text:
    first, last, peak = np.round(np.array([values[0], values[-1], values.max()]) * unit.scale, unit.decimals)
    if peak > max(first, last):
        return _PEAKS(subject=subject, first=unit(values[0]), last=unit(values.max()))
    return (_STAYS if first == last else _MOVES)(subject=subject, first=unit(values[0]), last=unit(values[-1]))


def decline(result: PayoutResult) -> Chart:
    x = years(result.decline, first=1)
    total = result.decline_with_markup
    own = Text("fixed decline", "vaste daling")
    ceiling = Series("ceiling", Text("legal ceiling", "wettelijk plafond"), x, np.full_like(x, result.ceiling), "limit")
    if result.inputs.markup:
        subject = Text("Decline plus markup", "Daling plus opslag")
        lines = [
            Series("total", Text("with markup", "met opslag"), x, total),
            Series("own", own, x, result.decline, "dashed"),
        ]
    else:
        subject, lines = Text("Fixed decline", "Vaste daling"), [Series("total", own, x, total)]
    return Chart(
        title=_course(subject, total, FINE_PERCENT),
        measure=Text("Percent a year", "Procent per jaar"),
        x_name=YEAR,
        unit=FINE_PERCENT,
        series=(*lines, ceiling),
        tooltip=Text(
            "In year {x} the plan counts on a decline of {total}, any markup included. The law allows {ceiling}.",
            "In jaar {x} rekent het plan op een daling van {total}, inclusief opslag. De wet staat {ceiling} toe.",
        ),
        gist=Gist(Text("Steepest decline", "Grootste daling"), FINE_PERCENT(total.max())),
    )


def risk(result: PayoutResult) -> Chart:
    x = years(result.bad_weather_change, first=1)
    worst = PERCENT(result.bad_weather_change.min(), signed=True)
    nominal = Text("Change on the year before, nominal", "Verandering per jaar, nominaal")
    real = Text("Change on the year before, real", "Verandering per jaar, reëel")
    surprise = Text("surprise in next year's pension", "verrassing in het pensioen van het jaar erna")
    return Chart(
        title=Text(
            "In bad weather, the worst year changes the pension by {worst}",
            "Bij slecht weer verandert het pensioen in het zwaarste jaar met {worst}",
        )(worst=worst),
        measure=real if result.inputs.real else nominal,
        x_name=YEAR,
        unit=PERCENT,
        series=(
            Series("swing", Text("usual swing", "gewone schommeling"), x, result.change_volatility, "dashed"),
            Series("bad", Text("bad weather (5%)", "slecht weer (5%)"), x, result.bad_weather_change),
            Series("cut", Text("chance of a cut", "kans op verlaging"), x, result.cut_chance, "table_only"),
            Series("surprise", surprise, x - 1, result.adjustment_volatility, "table_only"),
        ),
        tooltip=Text(
            "In year {x} the pension usually swings by {swing}, and changes by {bad} in bad weather. The chance of a "
            "cut is {cut}.",
            "In jaar {x} schommelt het pensioen gewoonlijk {swing}, en verandert het bij slecht weer met {bad}. De "
            "kans op een verlaging is {cut}.",
        ),
        gist=Gist(Text("Worst year in bad weather", "Zwaarste jaar bij slecht weer"), worst),
        note=Text(
            "Seen from today, so each year includes what is left of earlier shocks.",
            "Gezien vanaf nu, dus in elk jaar telt de rest van eerdere schokken mee.",
        ),
    )


def equity(result: PayoutResult) -> Chart:
    x = years(result.equity_share)
    capacity = Text("recovery capacity (Λ)", "herstelcapaciteit (Λ)")
    return Chart(
        title=_course(Text("In equities", "In aandelen"), result.equity_share, PERCENT),
        measure=Text("Percent of the capital", "Procent van het kapitaal"),
        x_name=YEAR,
        unit=PERCENT,
        series=(
            Series("share", Text("equities", "aandelen"), x, result.equity_share),
            Series("capacity", capacity, x, result.recovery_capacity, "table_only"),
            Series("duration", Text("N-duration", "N-duration"), x, result.n_duration, "table_only", RATIO),
        ),
        tooltip=Text(
            "In year {x}, {share} of the capital is in equities. The payments to come take {capacity} of a shock on "
            "average.",
            "In jaar {x} zit {share} van het kapitaal in aandelen. De komende uitkeringen vangen gemiddeld {capacity} "
            "van een schok op.",
        ),
        gist=Gist(Text("In equities at the start", "In aandelen bij de start"), PERCENT(result.equity_share[0])),
    )


def absorption(result: PayoutResult) -> Chart:
    x = years(result.absorption, first=1)
    first = PERCENT.exact(result.absorption[0])
    return Chart(
        title=Text(
            "Next year's pension takes {first} of a shock",
            "Het pensioen van volgend jaar vangt {first} van een schok op",
        )(first=first),
        measure=Text("Share of a shock (q)", "Deel van een schok (q)"),
        x_name=Text("years until the payment", "jaren tot de uitkering"),
        unit=PERCENT,
        series=(Series("taken", Text("share taken", "opgevangen deel"), x, result.absorption),),
        tooltip=Text(
            "The payment in year {x} takes {taken} of a shock that happens today.",
            "De uitkering in jaar {x} vangt {taken} op van een schok die vandaag valt.",
        ),
        gist=Gist(Text("Next year's part of a shock", "Deel van een schok in jaar 1"), first),
    )
