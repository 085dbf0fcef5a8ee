"""Puts text and tables under one title, on as many slides as they need."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil
from textwrap import wrap

from .style import BAND, BODY, GAP, Box
from .tables import SIZES, Row, Table
from .template import Deck
from .writing import Paragraph, add_text

_BETWEEN_COLUMNS = 28
_SPACING = 8
_SPLIT_SIZE = 11
_START = BODY.top + 6
# So many letters fit a slide even if all are wide.
_LONGEST_PARAGRAPH = 1000


class Flow:
    def __init__(self, deck: Deck, title: str, continued: str, subtitle: str = "") -> None:
        """With a `subtitle` it starts on the cover."""
        self._deck, self._continued, self._columns = deck, continued, 1
        self.slide = deck.add_cover(title, subtitle) if subtitle else deck.add_slide(title)
        self.width = BODY.width
        self._column = 0
        self._start = _START
        self._top = BAND.bottom + GAP if subtitle else self._start

    def fits(self, paragraphs: Sequence[Paragraph]) -> bool:
        return self._top + sum(each.height(self.width) + _SPACING for each in paragraphs) <= BODY.bottom

    def keep_together(self, paragraphs: Sequence[Paragraph]) -> None:
        if not self.fits(paragraphs) and self._top > BODY.top + BODY.height / 3:
            self._turn()

    def divide(self, columns: int) -> None:
        """What follows stands in columns."""
        self._make_room(0.8 * BODY.height)
        self._columns, self._start = columns, self._top
        self.width = (BODY.width - (columns - 1) * _BETWEEN_COLUMNS) / columns

    def take(self, height: float) -> Box:
        """The next place of this height. It is on `slide`, which may be a new one."""
        self._make_room(height)
        box = Box(BODY.left + self._column * (self.width + _BETWEEN_COLUMNS), self._top, self.width, height)
        self._top += height + GAP
        return box

    def add_text(self, paragraphs: Sequence[Paragraph]) -> None:
        left = [part for paragraph in paragraphs for part in _parts(paragraph)]
        heights = [paragraph.height(self.width) + _SPACING for paragraph in left]
        while left:
            count = self._count(heights, keep=2 if left[0].bold else 1)
            box = self.take(sum(heights[:count]) - _SPACING)
            add_text(self.slide, box, left[:count], _SPACING)
            left, heights = left[count:], heights[count:]

    def add_table(self, header: Sequence[Paragraph], rows: Sequence[Row], marked: int | None = None) -> None:
        """In the largest type that fits this slide. A long table is split evenly, and repeats its header."""
        table = self._fitted(header, rows, marked)
        head, heights = table.height(table.head), [table.height(row) for row in table.rows]
        self._make_room(min(head + sum(heights), BODY.height / 2))
        parts = max(self._columns, ceil(sum(heights) / (BODY.bottom - self._start - head)))
        left, share = table.rows, ceil(len(rows) / parts)
        while left:
            count = min(self._count(heights, above=head), share)
            box = self.take(head + sum(heights[:count]))
            table.draw(self.slide, box, left[:count])
            left, heights = left[count:], heights[count:]
            if left:
                self._turn()

    def _fitted(self, header: Sequence[Paragraph], rows: Sequence[Row], marked: int | None) -> Table:
        """The smallest type is only worth it if it saves a slide."""
        fitting = None
        for size in SIZES:
            table = Table(header, rows, self.width, size, marked)
            room, heights = BODY.bottom - self._top - table.height(table.head), [*map(table.height, table.rows)]
            if sum(heights) <= self._columns * room - (self._columns - 1) * max(heights):
                fitting = table
                if not table.breaks_words:
                    break
        return fitting or Table(header, rows, self.width, _SPLIT_SIZE, marked)

    def _count(self, heights: Sequence[float], *, above: float = 0, keep: int = 1) -> int:
        """How many fit here. The first `keep` stay together."""
        self._make_room(above + sum(heights[:keep]))
        room = BODY.bottom - self._top - above
        return max(1, sum(sum(heights[: count + 1]) <= room for count in range(len(heights))))

    def _make_room(self, height: float) -> None:
        if self._top > self._start and self._top + height > BODY.bottom:
            self._turn()

    def _turn(self) -> None:
        self._column, self._top = (self._column + 1) % self._columns, self._start
        if not self._column:
            self.slide = self._deck.add_slide(self._continued)
            self._top = self._start = _START


def _parts(paragraph: Paragraph) -> list[Paragraph]:
    return [replace(paragraph, text=part) for part in wrap(paragraph.text, _LONGEST_PARAGRAPH, break_on_hyphens=False)]
