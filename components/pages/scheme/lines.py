"""What the scheme's charts share."""

import numpy as np

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Text, verbatim
from wvp_core.base.units import PERCENT
from wvp_core.scheme.scheme.result import SchemeResult

from ...charts.spec import Series

WITH_RESERVE = Text("with reserve", "met reserve")
WITHOUT_RESERVE = Text("no reserve", "zonder reserve")
# Short, so that the plot keeps its width.
WEATHER = {
    "p95": Text("good weather", "goed weer"),
    "p50": Text("median", "verwacht weer"),
    "p5": Text("bad weather", "slecht weer"),
}
_WITHOUT = Text("Without reserve: {without}.", "Zonder reserve: {without}.")
_WITH_ERROR = verbatim("{value}\N{NO-BREAK SPACE}±\N{NO-BREAK SPACE}{error}")


def with_error(value: float, error: float) -> Text:
    """The error is in percentage points."""
    return _WITH_ERROR(value=PERCENT(value), error=PERCENT.bare(error))


def counted_from(first: int, values: Floats) -> Floats:
    return np.arange(first, first + len(values), dtype=np.float64)


def band(x: Floats, p5: Floats, p50: Floats, p95: Floats) -> tuple[Series, ...]:
    return (
        Series("p95", WEATHER["p95"], x, p95, "edge"),
        Series("p50", WEATHER["p50"], x, p50),
        Series("p5", WEATHER["p5"], x, p5, "edge"),
    )


def own_name(result: SchemeResult) -> Text:
    return WITH_RESERVE if result.inputs.has_reserve else WITHOUT_RESERVE


def baseline(result: SchemeResult, x: Floats, y: Floats) -> list[Series]:
    """The same scheme without its reserve, if it has one. A second plan takes its place."""
    return [Series("without", WITHOUT_RESERVE, x, y, "baseline", alone=True)] if result.inputs.has_reserve else []


def tooltip(result: SchemeResult, sentence: Text, without: Text = _WITHOUT) -> Text:
    """The gaps stay open for the browser to fill, so the templates themselves are joined."""
    return Text(f"{sentence.en} {without.en}", f"{sentence.nl} {without.nl}") if result.inputs.has_reserve else sentence
