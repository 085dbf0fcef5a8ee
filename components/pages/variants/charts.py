"""What each variant keeps of its purchasing power, and what that costs at the start."""

from dataclasses import replace

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import PERCENT, PLAIN
from wvp_core.inflation.variants import VariantsResult

from ...charts.fan import BAD_WEATHER, MEDIAN
from ...charts.spec import Chart, Gist, Series

_VARIANT = Text("variant", "variant")
_RANGE = Text("{low} to {high}", "{low} tot {high}")
_FAILED = Text("legal checks not met", "wettelijke toetsen niet gehaald")
_HATCHED = Text("{measure}; hatched: fails a legal check", "{measure}; gearceerd: voldoet niet aan de wet")
_PAPER = Text("paper", "paper")
_PAPER_BAD = Text("paper, bad weather", "paper, slecht weer")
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
        title=Text("Purchasing power kept: {span}", "Koopkracht behouden: {span}")(span=span),
        measure=_HATCHED(
            measure=Text("Real pension in year 20 over the first", "Reëel pensioen in jaar 20 tegenover het eerste")
        ),
        x_name=_VARIANT,
        unit=PERCENT,
        series=(bars, Series("p5", BAD_WEATHER, numbers, bad, "table_only"), failed),
        tooltip=Text(
            "Variant {x} keeps {p50} of its purchasing power in the median, and {p5} in bad weather. Legal checks not "
            "met: {failed}.",
            "Variant {x} behoudt bij verwacht weer {p50} van de koopkracht, en bij slecht weer {p5}. Wettelijke "
            "toetsen niet gehaald: {failed}.",
        ),
        gist=Gist(Text("Kept", "Behouden"), span),
        end_values=False,
        note=Text(
            "1 and 5 steer on euros, 2 and 6 on purchasing power indirectly, 3 and 7 directly, 4 and 8 on long-run "
            "inflation; 9 and 10 are 7 with a reserve.",
            "1 en 5 sturen op euro's, 2 en 6 indirect op koopkracht, 3 en 7 direct, 4 en 8 op langetermijninflatie; 9 "
            "en 10 zijn 7 met een reserve.",
        ),
    )
    if result.inputs.beside_paper:
        bad_paper = Series("paper_p5", _PAPER_BAD, *_column(result, "paper_inflation_kept_p5"), "table_only")
        chart = replace(chart, series=(*chart.series[:-1], bad_paper, failed))
    return _with_paper(chart, result, "inflation_kept_p50")


def start(result: VariantsResult) -> Chart:
    numbers, change = _column(result, "start_change")
    span = _RANGE(low=PERCENT(change.min(), 0, signed=True), high=PERCENT(change.max(), 0, signed=True))
    name = Text("First pension", "Eerste pensioen")
    chart = Chart(
        title=Text("{name}: {span}", "{name}: {span}")(name=name, span=span),
        measure=_HATCHED(measure=Text("Against 70% of salary", "Ten opzichte van 70% van het loon")),
        x_name=_VARIANT,
        unit=PERCENT,
        series=tuple(_judged_bars(result, "change", Text("change", "verschil"), numbers, change)),
        tooltip=Text(
            "In variant {x} the first pension differs by {change} from 70% of salary. Legal checks not met: {failed}.",
            "In variant {x} wijkt het eerste pensioen {change} af van 70% van het loon. Wettelijke toetsen niet "
            "gehaald: {failed}.",
        ),
        gist=Gist(name, span),
        end_values=False,
        note=Text("A variant without a bar starts at 70%.", "Een variant zonder staaf begint op 70%."),
    )
    return _with_paper(chart, result, "start_change")
