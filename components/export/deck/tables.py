"""Tables that stay editable: their measures and their look."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from pptx.enum.text import MSO_ANCHOR
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls, qn
from pptx.slide import Slide
from pptx.util import Pt

from . import style
from .style import Box
from .writing import Paragraph, height_of, write

Cell = Sequence[Paragraph]
Row = Sequence[Cell]

_SIDE = 7
# With more columns, those after the first are alike, and share their room evenly.
_MOST_UNEQUAL, _WIDEST_FIRST = 4, 0.25
# By size of type: the room above and below the text of a cell.
SIZES = {16: 10.0, 14: 7.0, 12: 4.5, 11: 3.0, 10: 1.5}
# PowerPoint's "No Style, No Grid".
_PLAIN = "{2D5ABB26-0587-4C30-8999-92F81FD0307C}"
_RULE = f'<a:lnB {nsdecls("a")} w="9525"><a:solidFill><a:srgbClr val="{style.RULE}"/></a:solidFill></a:lnB>'


class Table:
    """A row of one cell spans all columns."""

    def __init__(
        self, header: Sequence[Paragraph], rows: Sequence[Row], width: float, size: int, marked: int | None = None
    ) -> None:
        self._marked = marked
        self.head: Row = [[replace(name, size=size, colour=style.WHITE, bold=True)] for name in header]
        self.rows: list[Row] = [[[replace(each, size=size) for each in cell] for cell in row] for row in rows]
        self.width, self._padding = width, SIZES[size]

    @cached_property
    def _columns(self) -> list[list[Paragraph]]:
        whole = [row for row in self.rows if len(row) > 1]
        return [[each for cell in column for each in cell] for column in zip(self.head, *whole, strict=True)]

    @cached_property
    def _longest_words(self) -> list[float]:
        return [max(each.longest_word for each in column) + 2 * _SIDE + 1 for column in self._columns]

    @property
    def breaks_words(self) -> bool:
        return any(word > width + 1 for word, width in zip(self._longest_words, self.widths, strict=True))

    @cached_property
    def widths(self) -> list[float]:
        """As a browser does it: each column has room for its longest word, and the rest goes where text would wrap."""
        columns = self._columns
        fair = self.width / len(columns)
        most = [min(max(each.width for each in column) + 2 * _SIDE + 1, self.width) for column in columns]
        if sum(most) <= self.width:
            return [width * self.width / sum(most) for width in most]
        words = self._longest_words
        if len(columns) > _MOST_UNEQUAL:
            first = min(most[0], _WIDEST_FIRST * self.width)
            room, needed = self.width - first, [min(word, 1.5 * fair) for word in words[1:]]
            spare = (room - sum(needed)) / len(needed)
            return [first, *(word + spare if spare > 0 else word * room / sum(needed) for word in needed)]
        least = [min(max(word, min(full, 0.6 * fair)), fair) for word, full in zip(words, most, strict=True)]
        share = (self.width - sum(least)) / (sum(most) - sum(least))
        return [low + share * (high - low) for low, high in zip(least, most, strict=True)]

    def height(self, row: Row) -> float:
        widths = self.widths if len(row) > 1 else [self.width]
        heights = (height_of(cell, width - 2 * _SIDE) for cell, width in zip(row, widths, strict=True))
        return max(heights) + 2 * self._padding

    def draw(self, slide: Slide, box: Box, rows: Sequence[Row]) -> None:
        """These of its rows, under its header."""
        drawn: Any = slide.shapes.add_table(len(rows) + 1, len(self.head), *box.lengths)
        next(drawn.element.iter(qn("a:tableStyleId"))).text = _PLAIN
        for column, width in zip(drawn.table.columns, self.widths, strict=True):
            column.width = Pt(width)
        for line, row in zip(drawn.table.rows, [self.head, *rows], strict=True):
            line.height = Pt(self.height(row))
            cells = list(line.cells)
            if len(row) < len(cells):
                cells[0].merge(cells[-1])
            filled = [*row, *[[replace(row[0][0], text="")]] * (len(cells) - len(row))]
            for column, (cell, paragraphs) in enumerate(zip(cells, filled, strict=True)):
                _fill_in(cell, paragraphs, self._padding, in_head=row is self.head, marked=column == self._marked)
        for settings in drawn.element.iter(qn("a:tcPr")):
            settings.insert(0, parse_xml(_RULE))


def _fill_in(cell: Any, paragraphs: Cell, padding: float, *, in_head: bool, marked: bool) -> None:
    cell.margin_left = cell.margin_right = Pt(_SIDE)
    cell.margin_top = cell.margin_bottom = Pt(padding)
    write(cell.text_frame, paragraphs)
    if in_head:
        cell.vertical_anchor = MSO_ANCHOR.BOTTOM
    if in_head or marked:
        cell.fill.solid()
        cell.fill.fore_color.theme_color = style.GROUND if not in_head else style.BLUE if marked else style.NAVY
