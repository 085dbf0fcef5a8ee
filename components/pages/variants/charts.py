"""What each variant keeps of its purchasing power, and what that costs at the start."""

from dataclasses import replace

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import PERCENT, PLAIN
from wvp_core.inflation.variants import VariantsResult

from ...charts.fan import BAD_WEATHER, MEDIAN
from ...charts.spec import Chart, Gist, Series
from .names import names_of

_VARIANT = Text("variant", "variant")
_RANGE = Text("{low} to {high}", "{low} tot {high}")
_FAILED = Text("legal checks not met", "wettelijke toetsen niet gehaald")
_HATCHED = Text("A hatched bar fails a legal check.", "Een gearceerde staaf voldoet niet aan de wet.")
_PAPER = Text("Netspar 243", "Netspar 243")
_PAPER_BAD = Text("Netspar 243, bad weather", "Netspar 243, slecht weer")
_FITTED = Text(
    "The dots are the figures of Netspar 243, to which this economy is fitted.",
    "De stippen zijn de cijfers van Netspar 243, waarop deze economie is afgestemd.",
)


def _column(result: VariantsResult, name: str) -> tuple[Floats, Floats]:
    column = result.to_frame()[name]
    return column.index.to_numpy(dtype=float), column.to_numpy(dtype=float)


def _judged_bars(result: VariantsResult, key: str, name: Phrase, numbers: Floats, heights: Floats) -> list[Series]:
    failed = np.array([each.failed_checks for each in result.variants.values()], dtype=float)
    return [
        Series(key, name, numbers, heights, "bars", hatched=(failed > 0).tolist()),
        Series("failed", _FAILED, numbers, failed, "table_only", PLAIN),
    ]


def _with_paper(chart: Chart, result: VariantsResult, name: str) -> Chart:
    """The tooltip stays as it is, since it also serves a compared plan without these figures."""
    if not result.inputs.beside_paper:
        return chart
    dots = Series("paper", _PAPER, *_column(result, f"paper_{name}"), "reference", dots=True)
    note = joined([_FITTED, *filter(None, [chart.note])])
    return replace(chart, series=(chart.series[0], dots, *chart.series[1:]), note=note)


def kept(result: VariantsResult) -> Chart:
    numbers, median = _column(result, "inflation_kept_p50")
    _, bad = _column(result, "inflation_kept_p5")
    bars, failed = _judged_bars(result, "p50", MEDIAN, numbers, median)
    span = _RANGE(low=PERCENT(median.min(), 0), high=PERCENT(median.max(), 0))
    chart = Chart(
        title=Text(
            "After 20 years, {span} of the purchasing power is left", "Na 20 jaar is {span} van de koopkracht over"
        )(span=span),
        measure=Text("Each way of steering the pension", "Per manier om het pensioen te sturen"),
        x_name=_VARIANT,
        unit=PERCENT,
        series=(bars, Series("p5", BAD_WEATHER, numbers, bad, "table_only"), failed),
        tooltip=Text(
            "{x}: keeps {p50} of its purchasing power in the median, and {p5} in bad weather. Legal checks not "
            "met: {failed}.",
            "{x}: behoudt bij verwacht weer {p50} van de koopkracht, en bij slecht weer {p5}. Wettelijke "
            "toetsen niet gehaald: {failed}.",
        ),
        gist=Gist(Text("Kept", "Behouden"), span),
        end_values=False,
        note=_HATCHED,
        categories=names_of(result.inputs),
    )
    if result.inputs.beside_paper:
        bad_paper = Series("paper_p5", _PAPER_BAD, *_column(result, "paper_inflation_kept_p5"), "table_only")
        chart = replace(chart, series=(*chart.series[:-1], bad_paper, failed))
    return _with_paper(chart, result, "inflation_kept_p50")


def start(result: VariantsResult) -> Chart:
    numbers, change = _column(result, "start_change")
    span = _RANGE(low=PERCENT(change.min(), 0, signed=True), high=PERCENT(change.max(), 0, signed=True))
    name = Text("First pension", "Aanvangsuitkering")
    chart = Chart(
        title=Text("{name}: {span}", "{name}: {span}")(name=name, span=span),
        measure=Text("Against 70% of salary", "Tegenover 70% van het loon"),
        x_name=_VARIANT,
        unit=PERCENT,
        series=tuple(_judged_bars(result, "change", Text("first pension", "aanvangsuitkering"), numbers, change)),
        tooltip=Text(
            "{x}: the first pension differs by {change} from 70% of salary. Legal checks not met: {failed}.",
            "{x}: de aanvangsuitkering wijkt {change} af van 70% van het loon. Wettelijke toetsen niet "
            "gehaald: {failed}.",
        ),
        gist=Gist(name, span),
        end_values=False,
        note=_HATCHED,
        categories=names_of(result.inputs),
    )
    return _with_paper(chart, result, "start_change")
