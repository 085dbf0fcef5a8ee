"""The pool over time: its reserve, and what is still to be spread."""

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import PERCENT
from wvp_core.scheme.scheme.result import SchemeResult

from ...charts.spec import Chart, Gist, Series
from .lines import band, counted_from

_YEAR_TOLD = 10

_YEARS = Text("years from now", "jaren vanaf nu")
_RESERVE = Text(
    "After {years} years the reserve is {median}, and {low} in bad weather",
    "Na {years} jaar is de reserve {median}, en {low} bij slecht weer",
)
_NO_RESERVE = Text("This scheme has no reserve", "Deze regeling heeft geen reserve")
_RESERVE_SHARE = Text("Share of retirees' capital and reserve together", "Deel van vermogen en reserve samen")
_CAP = Text("cap", "maximum")
_RESERVE_GIST = Text("Median reserve after {years} years", "Mediane reserve na {years} jaar")
_RESERVE_TOOLTIP = Text(
    "After {x} years the median reserve is {p50}: {p5} in bad weather, {p95} in good weather.",
    "Na {x} jaar is de reserve bij verwacht weer {p50}: {p5} bij slecht weer, {p95} bij goed weer.",
)
_RESERVE_NOTE = Text(
    "Measured just after new retirees have joined, so a full reserve lies a little off its cap.",
    "Gemeten vlak na de instroom van gepensioneerden; een volle reserve wijkt dus iets af van het maximum.",
)

_SPREADING = Text(
    "After {years} years, {low} to {high} is still to be spread",
    "Na {years} jaar moet nog {low} tot {high} worden gespreid",
)
_NOTHING_WAITS = Text("After {years} years nothing is left to spread", "Na {years} jaar valt er niets te spreiden")
_SPREADING_SHARE = Text("Spreading capital, against the pensions' worth", "Spreidingsvermogen, t.o.v. de uitkeringen")
_SPREADING_GIST = Text("Still to be spread after {years} years", "Nog te spreiden na {years} jaar")
_RANGE = Text("{low} to {high}", "{low} tot {high}")
_SPREADING_TOOLTIP = Text(
    "After {x} years the median spreading capital is {p50}: {p5} in bad weather, {p95} in good weather.",
    "Na {x} jaar is het spreidingsvermogen bij verwacht weer {p50}: {p5} bij slecht weer, {p95} bij goed weer.",
)
_SPREADING_NOTE = Text(
    "Above zero, rises are still to come; below zero, cuts. New retirees buy in at a fair price either way.",
    "Boven nul komen er nog verhogingen aan, onder nul verlagingen. Wie instroomt, koopt zich tegen de werkelijke "
    "waarde in.",
)


def reserve(result: SchemeResult) -> Chart:
    low, median, high = result.reserve_share_p5, result.reserve_share_p50, result.reserve_share_p95
    years, year, inputs = counted_from(0, median), min(_YEAR_TOLD, len(median) - 1), result.inputs
    cap = Series("cap", _CAP, years, np.full(len(years), inputs.reserve_cap), "limit")
    title = _RESERVE(years=year, median=PERCENT(median[year]), low=PERCENT(low[year]))
    return Chart(
        title=title if inputs.has_reserve else _NO_RESERVE,
        measure=_RESERVE_SHARE,
        x_name=_YEARS,
        unit=PERCENT,
        series=(*band(years, low, median, high), *([cap] if inputs.has_reserve else [])),
        tooltip=_RESERVE_TOOLTIP,
        gist=Gist(_RESERVE_GIST(years=year), PERCENT(median[year])),
        note=_RESERVE_NOTE if inputs.has_reserve and inputs.inflow else None,
    )


def spreading(result: SchemeResult) -> Chart:
    low, median, high = result.spreading_capital_p5, result.spreading_capital_p50, result.spreading_capital_p95
    year = min(_YEAR_TOLD, len(median) - 1)
    ends = {"low": PERCENT(low[year], signed=True), "high": PERCENT(high[year], signed=True)}
    waits = any(PERCENT.rounded(line[year]) for line in (low, high))
    return Chart(
        title=(_SPREADING if waits else _NOTHING_WAITS)(years=year, **ends),
        measure=_SPREADING_SHARE,
        x_name=_YEARS,
        unit=PERCENT,
        series=band(counted_from(0, median), low, median, high),
        tooltip=_SPREADING_TOOLTIP,
        gist=Gist(_SPREADING_GIST(years=year), _RANGE(**ends)),
        note=_SPREADING_NOTE,
    )
