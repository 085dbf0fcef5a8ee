"""All designs in one picture: the spreading period against the share in equities, coloured by one measure."""

from dataclasses import replace

import numpy as np

from wvp_core.base.language import Text, joined
from wvp_core.base.units import FINE_PERCENT, PERCENT, PLAIN, Unit
from wvp_core.scheme.scheme.study import SCHEME
from wvp_core.scheme.scheme_map.result import SchemeMapResult

from ...charts.spec import Chart, Gist, Grid, Series
from .answer import conclusion
from .standing import reasons, standing_of
from .texts import COLOURS, NAMES, described

_WHOLE_PERCENT = Unit("%", scale=100)
_EQUITIES = Text("share in equities", "deel in aandelen")
_SPREADING = Text("years of spreading (N)", "jaren spreiding (N)")
_AT_67 = Text("{name} at 67, in percent; higher is better", "{name} op 67, in procenten; hoger is beter")
_WORST_AGE = Text(
    "{name} at the worst age from 67, in percent; lower is better",
    "{name} op de ongunstigste leeftijd vanaf 67, in procenten; lager is beter",
)
_GIST = Text("Best design", "Beste ontwerp")
_NONE = Text("none", "geen")
_TOOLTIP = Text(
    "N = {smoothing}, {equity_share} in equities: the expectation is {expectation}, the risk in one year {yearly_risk} "
    "and in the long term {long_term_risk}. A cut has a chance of {cut_chance} and averages {cut_size}.",
    "N = {smoothing}, {equity_share} in aandelen: de verwachting is {expectation}, het risico in één jaar "
    "{yearly_risk} en op lange termijn {long_term_risk}. Een verlaging heeft een kans van {cut_chance} en is "
    "gemiddeld {cut_size}.",
)
_NOTE = Text(
    "Best: of the designs within one point of the highest expectation, the least risk in one year. The measures are "
    "our reading of the law.",
    "Beste: van de ontwerpen binnen één procentpunt van de hoogste verwachting het minste risico in één jaar. De "
    "maatstaven zijn onze lezing van de wet.",
)
_GRID = Grid(
    rows="smoothing",
    y_name=_SPREADING,
    key={
        "best": Text("best design", "beste ontwerp"),
        "equal": Text("equally good", "even goed"),
        "outside": Text("outside the limits", "buiten de grenzen"),
        "illegal": Text("against the law", "in strijd met de wet"),
    },
    ends=(Text("lowest: {value}", "laagste: {value}"), Text("highest: {value}", "hoogste: {value}")),
    remarks_name=Text("verdict", "oordeel"),
    opens=SCHEME.name,
)


def scheme_map(result: SchemeMapResult) -> Chart:
    inputs, best = result.inputs, result.best
    own = np.array([inputs.equity_share]), np.array([inputs.smoothing], np.float64)
    return Chart(
        title=conclusion(result),
        measure=(_AT_67 if inputs.measure == "expectation" else _WORST_AGE)(name=COLOURS[inputs.measure]),
        x_name=_EQUITIES,
        unit=PERCENT,
        x_unit=_WHOLE_PERCENT,
        series=(*_designs(result), Series("own", Text("your design", "uw ontwerp"), *own, "point")),
        tooltip=_TOOLTIP,
        gist=Gist(_GIST, described(best.smoothing, best.equity_share) if best else _NONE),
        note=_NOTE,
        grid=_GRID,
    )


def _designs(result: SchemeMapResult) -> list[Series]:
    """The cells, among the other columns of their table."""

    def column(key: str, name: Text, unit: Unit) -> Series:
        return Series(key, name, result.equity_share, np.asarray(getattr(result, key), np.float64), "table_only", unit)

    measures = {key: column(key, name, FINE_PERCENT) for key, name in NAMES.items()}
    cells = range(len(result.legal))
    pairs = zip(result.smoothing.tolist(), result.equity_share.tolist(), strict=True)
    measures[result.inputs.measure] = replace(
        measures[result.inputs.measure],
        role="main",
        picks=[{"smoothing": period, "equity_share": share} for period, share in pairs],
        standings=[standing_of(result, index) for index in cells],
        remarks=[joined(reasons(result, index), "\n") for index in cells],
        remarked=cells,
    )
    return [
        column("smoothing", _SPREADING, PLAIN),
        column("equity_share", _EQUITIES, _WHOLE_PERCENT),
        *measures.values(),
    ]
