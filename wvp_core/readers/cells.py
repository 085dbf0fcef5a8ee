"""Numbers in cells, and the units that cells and headers state."""

import math
import re
from dataclasses import dataclass

from ..base.language import Text
from ..base.typed_numbers import read_number
from ..base.units import COUNT, PLAIN
from .rows import Row

_EXCEL_ERROR = re.compile(r"#(#+|[A-Z/0_.]+[!?]?)|Err:\d+")
# Any other could be somebody's ID.
_KNOWN_ERROR = re.compile(
    r"#(#+|N/[AB]|(DIV/0|DEEL/0|VALUE|WAARDE|REF|VERW|NUM|GETAL|NULL|LEEG)!|(NAME|NAAM)\?)|Err:5\d\d"
)
_MARK = re.compile(r"(?<=\d)( ?\*+| \(?(?!bp)[bdepu]{1,2}\)?)$")
_NO_FIGURE = re.compile(r"[.:…x–-]*|#?n/?a|nan|null|no data", re.IGNORECASE)
_EMPTY = Text(
    "{place} is empty. Fill it in, or fetch the file again if the download was cut off.",
    "{place} is leeg. Vul de cel in, of haal het bestand opnieuw op als de download is afgebroken.",
)
_ERROR = Text("{place} holds the Excel error {value}.", "{place} bevat de Excel-fout {value}.")
_NO_NUMBER = Text("{place} is not a number.", "{place} is geen getal.")


@dataclass(frozen=True)
class Scale:
    divisor: int
    name: Text
    words: str = ""


FRACTION = Scale(1, Text("fractions (0.01 is 1%)", "fracties (0,01 is 1%)"))
PER_CENT = Scale(
    100, Text("percent", "procenten"), r"(?<!\d)%|\b(per ?cent\w*|procent\w*|pct|perc|per 100(?![.,\d]| \d))"
)
PER_MILLE = Scale(
    1000, Text("per mille", "promille"), r"‰|\b(per ?mill?e?\b|promil\w*|(per|x) ?1[., ]?000(?![.,]?\d)|per duizend)"
)
_SCALES = (
    PER_CENT,
    PER_MILLE,
    Scale(10_000, Text("basis points", "basispunten"), r"\b(bps?\b|basis ?p\w+|per 10[., ]?000(?!\d))"),
    Scale(100_000, Text("numbers per 100,000", "aantallen per 100.000"), r"\bper 100[., ]?000"),
)
_SIGNS = {"%": PER_CENT, "‰": PER_MILLE}


def words(label: str) -> str:
    """A header in the form in which patterns are matched: `Q_x` and `q (x)` become `q x` and `q x`."""
    label = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=[a-zA-Z])(?=\d{4})", " ", label)
    return " ".join(re.sub(r"[_()\[\]#*:\"]", " ", label.casefold()).split())


def stated_scale(*labels: str) -> Scale | None:
    """The unit in the first label that names one."""
    return next((scale for label in labels for scale in _SCALES if re.search(scale.words, words(label))), None)


def own_scale(cell: str) -> Scale | None:
    return _SIGNS.get(cell[-1:])


def is_error(cell: str) -> bool:
    return bool(_EXCEL_ERROR.fullmatch(cell))


def number_in(cell: str, *, grouped: bool = False) -> float | None:
    """Without its % or ‰. A point or a comma is the decimal mark, except before three digits if `grouped`."""
    cell = (cell[:-1] if own_scale(cell) else cell).strip().replace("–", "-")
    if cell.startswith("(") and cell.endswith(")"):
        cell = "-" + cell[1:-1]
    elif cell.endswith("-"):
        cell = "-" + cell[:-1]
    value = read_number(re.sub("['’]", " ", cell), COUNT if grouped else PLAIN)
    return value if value is not None and math.isfinite(value) else None


def figure_in(cell: str) -> float | None:
    """A number that may carry a statistical office's mark, such as 2.4* or 2.4 p for a provisional one."""
    return number_in(_MARK.sub("", cell))


def lacks_figure(cell: str) -> bool:
    """Whether it is empty, or holds a mark that says so."""
    return bool(_NO_FIGURE.fullmatch(cell))


def number_at(row: Row, column: int, *, grouped: bool = False) -> float:
    value = number_in(row.cell(column), grouped=grouped)
    if value is None:
        raise row.error(fault_in(row, column, _NO_NUMBER))
    return value


def figure_at(row: Row, column: int) -> float:
    value = figure_in(row.cell(column))
    return number_at(row, column) if value is None else value


def fault_in(row: Row, column: int, otherwise: Text) -> Text:
    cell = row.cell(column)
    cause = _EMPTY if not cell else _ERROR(value=cell[:10]) if _KNOWN_ERROR.fullmatch(cell) else otherwise
    return cause(place=row.place(column))
