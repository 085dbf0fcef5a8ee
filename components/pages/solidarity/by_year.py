"""The fans of the real pension, of inflation and of the reserve."""

from dataclasses import replace

import numpy as np

from wvp_core import law
from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.inflation.solidarity import SolidarityResult
from wvp_core.inflation.solidarity.measures import Fan

from ...charts.fan import fan
from ...charts.spec import Chart, Gist, Series

_FROM_NOW = Text("years from now", "jaren vanaf nu")
_REAL_FALLS = Text(
    "Purchasing power falls in {chance} of the first 20 years, by {size} on average.",
    "De koopkracht daalt in {chance} van de eerste 20 jaar, gemiddeld met {size}.",
)
_NEVER_FALLS = Text(
    "Purchasing power never falls in the first 20 years.", "De koopkracht daalt in de eerste 20 jaar nooit."
)
_RUNS_EMPTY = Text(
    "The reserve runs empty in {chance} of scenarios", "De reserve raakt leeg in {chance} van de scenario's"
)
_NO_RESERVE = Text("This plan has no reserve", "Dit plan heeft geen reserve")
_CHOOSE_ONE = Text(
    "Choose a solidarity reserve to see its course.", "Kies een solidariteitsreserve om het verloop te zien."
)


def _lines(outcomes: Fan) -> tuple[Series, ...]:
    return fan(np.arange(len(outcomes.p50), dtype=np.float64), **vars(outcomes))


def income(result: SolidarityResult) -> Chart:
    median, chance, size = result.real_payment.p50, result.real_cut_chance, result.real_cut_size
    falls = _REAL_FALLS(chance=PERCENT(chance, 0), size=PERCENT(size)) if chance and size else _NEVER_FALLS
    return Chart(
        title=Text("Pension: from {first} to {last} of salary", "Pensioen: van {first} naar {last} van het loon")(
            first=PERCENT(median[0], 0), last=PERCENT(median[-1], 0)
        ),
        measure=Text(
            "Real pension over salary, for someone now 67", "Reëel pensioen gedeeld door loon, voor wie nu 67 is"
        ),
        x_name=_FROM_NOW,
        unit=PERCENT,
        series=_lines(result.real_payment),
        tooltip=Text(
            "In year {x} the median pension is {p50} of salary: {p5} in bad weather, {p95} in good.",
            "In jaar {x} is het pensioen bij verwacht weer {p50} van het loon: {p5} bij slecht weer, {p95} bij goed.",
        ),
        gist=Gist(Text("Pension at the end", "Pensioen aan het eind"), PERCENT(median[-1], 0)),
        note=None if chance is None else falls,
    )


def inflation(result: SolidarityResult) -> Chart:
    rises = result.inflation
    years, first = np.arange(1.0, len(rises.p50) + 1), PERCENT(rises.p50[0])
    return Chart(
        title=Text("Inflation: from {first} to {last}", "Inflatie: van {first} naar {last}")(
            first=first, last=PERCENT(rises.p50[-1])
        ),
        measure=Text("Yearly rise in prices", "Prijsstijging per jaar"),
        x_name=_FROM_NOW,
        unit=PERCENT,
        # High inflation is no good weather, so these lines have names of their own.
        series=(
            Series("p95", Text("high (95%)", "hoog (95%)"), years, rises.p95, "edge"),
            Series("p50", Text("median", "mediaan"), years, rises.p50),
            Series("p5", Text("low (5%)", "laag (5%)"), years, rises.p5, "edge"),
        ),
        tooltip=Text(
            "In year {x} median inflation is {p50}; nine scenarios in ten lie between {p5} and {p95}.",
            "In jaar {x} is de mediane inflatie {p50}; negen van de tien scenario's liggen tussen {p5} en {p95}.",
        ),
        gist=Gist(Text("Inflation in year 1", "Inflatie in jaar 1"), first),
    )


def reserve(result: SolidarityResult) -> Chart:
    chance, lines = result.reserve_empty_chance, _lines(result.reserve_share)
    if chance is None:
        lines = tuple(each if each.role == "main" else replace(each, role="table_only") for each in lines)
    years = lines[0].x
    limit = np.full_like(years, law.LARGEST_RESERVE.value)
    spread = Text(
        "As year {x} opens, the median reserve is {p50} of the assets: {p5} in bad weather, {p95} in good.",
        "Aan het begin van jaar {x} is de reserve bij verwacht weer {p50} van het vermogen: {p5} bij slecht weer, "
        "{p95} bij goed.",
    )
    return Chart(
        title=_NO_RESERVE if chance is None else _RUNS_EMPTY(chance=PERCENT(chance, 0)),
        measure=Text("Share of all assets", "Deel van het totale vermogen"),
        x_name=_FROM_NOW,
        unit=PERCENT,
        series=(
            *lines,
            Series("limit", Text("legal maximum", "wettelijk maximum"), years, limit, "limit"),
        ),
        tooltip=spread,
        gist=Gist(
            Text("Runs empty", "Raakt leeg"),
            Text("no reserve", "geen reserve") if chance is None else PERCENT(chance, 0),
        ),
        note=_CHOOSE_ONE if chance is None else None,
    )
