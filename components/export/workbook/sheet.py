"""Writes cells, so that text stays text and a number gets the format of its unit."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from wvp_core.base.language import Language, Phrase, say
from wvp_core.base.units import Unit

from ...charts import theme
from ..office import LONGEST_LINK, TALLEST_ROW

_NAVY = theme.LINES["main"]["color"]
_WRAPPED = {"text_wrap": True}
_INDENTED = {**_WRAPPED, "align": "left", "indent": 1}
_PARTED = {"right": 1, "right_color": "white"}
_HEAD = {**_WRAPPED, "bold": True, "font_color": "white", "bg_color": _NAVY, "valign": "bottom", **_PARTED}
_UNDER_HEAD = {**_WRAPPED, "font_color": theme.MUTED, "bg_color": theme.GRID, "font_size": 9}
_STYLES: dict[str, dict[str, Any]] = {
    "plain": _WRAPPED,
    "right": {**_WRAPPED, "align": "right"},
    "remark": {**_INDENTED, "font_color": theme.MUTED},
    "idle": {**_WRAPPED, "font_color": theme.MUTED, "italic": True, "align": "right"},
    "title": {"bold": True, "font_size": 16, "font_color": _NAVY},
    "heading": {"bold": True, "font_size": 12, "font_color": _NAVY},
    "subtitle": {**_WRAPPED, "bold": True, "font_size": 12},
    "strong": {**_WRAPPED, "bold": True},
    "verdict": {**_INDENTED, "bold": True},
    "alarm": {**_INDENTED, "bold": True, "font_color": "#b3261e"},
    "broken": {**_WRAPPED, "align": "right", "bold": True, "font_color": "#b3261e"},
    "link": {**_WRAPPED, "font_color": theme.LINES["edge"]["color"], "underline": 1},
    "head": _HEAD,
    "head_right": {**_HEAD, "align": "right"},
    "head_remark": {**_HEAD, **_INDENTED},
    "under_head": {**_UNDER_HEAD, "align": "right"},
    "number": {"align": "right"},
    "input": {
        "align": "right",
        "bg_color": "#fff4c2",
        "font_color": "#0000c8",
        "border": 1,
        "border_color": theme.AXIS,
    },
    "fixed": {"align": "right", "bg_color": theme.GRID},
}
# Beyond this a number does not fit its column.
_HUGE = 1e9
_A4 = 9
_FONT = {"font_name": "Arial", "font_size": 10}
# In characters, at the smallest scale that still reads well on paper.
_PAGE_WIDTH = 210
# A paragraph wraps within what a screen shows at once.
_MOST_MERGED = 6


@dataclass(frozen=True)
class Formula:
    """`value` is what a viewer shows that does not recalculate."""

    text: str
    value: float | str


class Book:
    def __init__(self, language: Language, title: str) -> None:
        self.language = language
        self._content = BytesIO()
        self._book = Workbook(self._content, {"in_memory": True, "default_format_properties": _FONT})
        self._book.set_properties({"title": title})
        self._formats: dict[tuple[str, str, bool], Any] = {}

    def sheet(self, name: Phrase, widths: Sequence[float]) -> "Sheet":
        return Sheet(self, self._book.add_worksheet(name.say(self.language)), widths)

    def define(self, name: str, address: str) -> None:
        self._book.define_name(name, f"={address}")

    def format(self, style: str, number_format: str = "General", *, quoted: bool = False) -> Any:
        key = (style, number_format, quoted)
        if key not in self._formats:
            own = {"valign": "top", **_STYLES[style], "num_format": number_format, "quote_prefix": quoted}
            self._formats[key] = self._book.add_format(own)
        return self._formats[key]

    def finish(self) -> bytes:
        self._book.close()
        return self._content.getvalue()


class Sheet:
    """`row` is the next free row. The methods that take no row write there, and move on."""

    def __init__(self, book: Book, cells: Any, widths: Sequence[float]) -> None:
        self.book, self.cells, self.row = book, cells, 0
        self._widths = widths
        self._heights: dict[int, float] = {}
        for column, width in enumerate(widths):
            cells.set_column(column, column, width)
        cells.set_landscape()
        cells.set_paper(_A4)
        cells.set_margins(0.5, 0.5, 0.6, 0.7)
        cells.fit_to_pages(math.ceil(sum(widths) / _PAGE_WIDTH), 0)
        cells.set_footer("&LWVP · &A&R&P / &N")

    def text(self, row: int, column: int, text: Phrase | str, style: str = "plain", columns: int = 1) -> None:
        # A path from the command line may hold bytes that are no text.
        said = say(text, self.book.language).encode(errors="replace").decode()
        self._make_room(row, said, style, sum(self._widths[column : column + columns]))
        # The quote keeps it text when someone edits the cell.
        look = self.book.format(style, quoted=said.startswith(("=", "+", "-", "@")))
        if said.startswith("<r>"):
            # XlsxWriter would take this for its own markup, and copy it into the XML.
            self.cells.write_rich_string(row, column, said[:1], look, said[1:], look)
        elif said:
            self.cells.write_string(row, column, said, look)
        else:
            self.cells.write_blank(row, column, None, look)

    def number(
        self, row: int, column: int, number: float | Formula, unit: Unit, style: str = "number", suffix: str = ""
    ) -> None:
        """NaN leaves the cell empty. A formula without a finite value shows Excel's own error for that."""
        value = float(number.value if isinstance(number, Formula) else number)
        look = self.book.format(style, "0.00E+00" if abs(value) * unit.scale >= _HUGE else self._pattern(unit, suffix))
        if isinstance(number, Formula):
            self.cells.write_formula(row, column, number.text, look, value if math.isfinite(value) else "#NUM!")
        elif math.isfinite(value):
            self.cells.write_number(row, column, _in_cell(value, unit), look)
        elif math.isinf(value):
            self.text(row, column, "∞" if value > 0 else "−∞", "right")

    def change(self, row: int, column: int, value: float, unit: Unit) -> None:
        """With a plus sign for a rise."""
        pattern = self._pattern(unit, "")
        look = self.book.format("number", f"+{pattern};-{pattern};{pattern}")
        if math.isfinite(value):
            self.cells.write_number(row, column, _in_cell(value, unit), look)
        else:
            self.number(row, column, value, unit)

    def title(self, text: Phrase | str, style: str = "title") -> None:
        self.text(self.row, 0, text, style)
        self.row += 1

    def heading(self, text: Phrase | str) -> None:
        self.row += 1
        self.title(text, "heading")

    def paragraph(self, text: Phrase | str, style: str = "plain", first: int = 0) -> None:
        span = min(len(self._widths) - first, _MOST_MERGED)
        self.cells.merge_range(self.row, first, self.row, first + span - 1, "", self.book.format(style))
        self.text(self.row, first, text, style, span)
        self.row += 1

    def caption(self, title: Phrase, note: Phrase) -> None:
        """Of a wide table. It keeps out of the first column, which every printed page repeats."""
        self.text(self.row, 1, title, "title")
        self.row += 1
        self.paragraph(note, first=1)

    def link(self, address: str) -> None:
        self.paragraph(address)
        if len(address) <= LONGEST_LINK:
            self.cells.write_url(self.row - 1, 0, address, self.book.format("link"), address)

    def line(self, *cells: tuple[Phrase | str, str]) -> None:
        """Texts with their styles."""
        for column, (text, style) in enumerate(cells):
            self.text(self.row, column, text, style)
        self.row += 1

    def freeze(self, header_rows: int = 1, columns: int = 0) -> None:
        """Keeps the header that was just written in view, on the screen and on every printed page."""
        self.cells.freeze_panes(self.row, columns)
        self.cells.repeat_rows(self.row - header_rows, self.row - 1)
        if columns:
            self.cells.repeat_columns(0, columns - 1)

    def _make_room(self, row: int, text: str, style: str, width: float) -> None:
        """Not every viewer fits a row to its text, and none does for merged cells."""
        look = {**_FONT, **_STYLES[style]}
        room = int((width - 2 * look.get("indent", 0)) * (9.6 if look.get("bold") else 10.4) / look["font_size"])
        lines = sum(len(textwrap.wrap(line, room)) or 1 for line in text.split("\n")) if "text_wrap" in look else 1
        self._heights[row] = max(self._heights.get(row, 0), 1.3 * look["font_size"] * lines + 3)
        self.cells.set_row(row, min(self._heights[row], TALLEST_ROW))

    def _pattern(self, unit: Unit, suffix: str) -> str:
        """The separators are those of the reader's own computer."""
        digits = ("#,##0" if unit.grouped else "0") + ("." + "0" * unit.decimals if unit.decimals else "")
        before, after = unit.affixes(self.book.language)
        if after == "%":
            return f"{digits}%"
        after = f"{after} {suffix}" if suffix else after
        return (f'"{before}"' if before else "") + digits + (f'"{after}"' if after else "")


def _in_cell(value: float, unit: Unit) -> float:
    """A format scales percentages alone, so percentage points are stored as they are shown."""
    return value if unit.symbol == "%" else value * unit.scale
