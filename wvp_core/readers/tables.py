"""The layer under every reader of small files: finds the table among titles, notes and empty rows and columns.

A table has a key column, such as age or maturity, by which its header and its rows are recognised.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice
from pathlib import Path

from ..errors import FileError, shortened
from ..language import Text
from .cells import fault_in, is_error, number_in, words
from .kinds import SMALL_FILE_LIMIT
from .rows import Row, Sheet
from .text import text_rows
from .workbook import is_workbook, workbook_sheets

MOST_ROWS_ABOVE = 100
_TOO_MANY_ROWS = Text("The table has more than {limit} rows.", "De tabel heeft meer dan {limit} rijen.")
_NO_HEADER = Text(
    "column {column} has a number but no header. With decimal commas, separate the columns by semicolons.",
    "kolom {column} heeft een getal maar geen kop. Scheid de kolommen bij decimale komma's met puntkomma's.",
)
_LEFT_OUT = Text("“{value}” is taken as a note, and left out.", "‘{value}’ is opgevat als toelichting en weggelaten.")
_UNFINISHED = Text(
    "the file stops here without a line end. Check that the download was not cut off.",
    "het bestand stopt hier zonder regeleinde. Controleer of de download niet is afgebroken.",
)
_SHEET_USED = Text("Of the workbook's sheets, {names} is used.", "Van de bladen in de werkmap is {names} gebruikt.")
_SHEETS_USED = Text("The sheets used are {names}.", "De gebruikte bladen zijn {names}.")


@dataclass(frozen=True)
class Key:
    """`header` is a pattern for the column's name. `read` gives None for a cell that is no key, and `fault` says so."""

    header: str
    read: Callable[[str], float | None]
    fault: Text

    def named_in(self, row: Row) -> int | None:
        names = (column for column, cell in enumerate(row.cells) if re.search(self.header, words(cell)))
        return next(names, None) if len(row.filled) > 1 else None


@dataclass
class Table:
    """`above` holds the rows before the `first`, with any `header`. Running through `records` fills `remarks`."""

    key: Key
    key_column: int
    above: list[Row]
    header: Row | None
    first: Row
    rest: Iterator[Row]
    remarks: list[Text] = field(default_factory=list)

    @property
    def title(self) -> str:
        """What stands above the header."""
        return " ".join(cell for row in self.above if row is not self.header for cell in row.filled)

    @property
    def columns(self) -> list[int]:
        """Those beside the key that have a header or a first value."""
        width = max(len(self.first.cells), len(self.header.cells) if self.header else 0)
        return [at for at in range(width) if at != self.key_column and (self.name(at) or self.first.cell(at))]

    def name(self, column: int) -> str:
        return words(self.header.cell(column)) if self.header else ""

    def label(self, column: int) -> str:
        """The header with what is stacked on it, as CBS writes it. A title starts in the first column."""
        stacked = [row for row in self.above if row is self.header or not row.cell(min(self.key_column, column))]
        return words(" ".join(row.cell(column) for row in stacked))

    def records(self, limit: int) -> Iterator[tuple[float, Row]]:
        """Streams each row with its key, once. Text between the rows is skipped; numbers without a key are not."""
        notes: list[Row] = []
        named = self.header or self.first
        width = max(column for column, cell in enumerate(named.cells) if cell) + 1 + (len(named.filled) == 1)
        for count, row in enumerate(chain([self.first], self.rest)):
            if count >= limit:
                raise FileError(_TOO_MANY_ROWS(limit=limit))
            cell = row.cell(self.key_column)
            if (key := self.key.read(cell)) is None:
                has_numbers = any(number_in(other) is not None or is_error(other) for other in row.filled)
                if has_numbers and not (self.header and row.cells == self.header.cells):
                    is_total = re.match(r"tota|sum|som\b|average|gemiddeld", words(row.filled[0]))
                    if not is_total and (not cell or is_error(cell) or re.match(r"[-−]?\d", cell)):
                        raise self._keyless(row)
                    notes.append(row)
                continue
            if notes:
                raise self._keyless(notes[0])
            for column in range(width, len(row.cells)):
                if number_in(row.cells[column]) is not None:
                    raise row.error(_NO_HEADER(column=column + 1))
            if row.unfinished:
                self.note_unfinished(row)
            yield key, row
        self.remarks += [row.about(_LEFT_OUT(value=shortened(" ".join(row.filled)))) for row in notes[:3]]

    def note_unfinished(self, row: Row) -> None:
        self.remarks.append(row.about(_UNFINISHED))

    def _keyless(self, row: Row) -> FileError:
        return row.error(fault_in(row, self.key_column, self.key.fault))


def sheets_of(source: Path, limit: int = SMALL_FILE_LIMIT) -> list[Sheet]:
    return workbook_sheets(source, limit) if is_workbook(source) else [Sheet("", partial(text_rows, source))]


def find_table(sheet: Sheet, key: Key) -> Table | None:
    """Reads only the top of the sheet."""
    rows = sheet.rows()
    top = list(islice(rows, MOST_ROWS_ABOVE))
    starts = [at for at, row in enumerate(top) if _starts_table(row, key)]
    # A title can look like a row of the table, so a header just below it still counts.
    for at in reversed(range(starts[2] if len(starts) > 2 else len(top))):
        if at not in starts and (column := key.named_in(top[at])) is not None:
            for first in range(at + 1, len(top)):
                if first in starts or key.read(top[first].cell(column)) is not None or _has_values(top[first]):
                    if any(key.read(row.cell(column)) is not None for row in top[first : first + 3]):
                        return Table(key, column, top[:first], top[at], top[first], chain(top[first + 1 :], rows))
                    break
    if not starts:
        return None
    first = starts[0]
    column = next(at for at, cell in enumerate(top[first].cells) if key.read(cell) is not None)
    # A row of values whose key is wrong must not pass for the header.
    while first and _heads(top[first - 1], top[first]) and _has_values(top[first - 1]):
        first -= 1
    header = top[first - 1] if first and _heads(top[first - 1], top[first]) else None
    return Table(key, column, top[:first], header, top[first], chain(top[first + 1 :], rows))


def sheets_used(names: list[str]) -> Text:
    return (_SHEET_USED if len(names) == 1 else _SHEETS_USED)(names=", ".join(f"“{name}”" for name in names))


def _starts_table(row: Row, key: Key) -> bool:
    keys = [key.read(cell) is not None for cell in row.filled]
    numbers = sum(number_in(cell) is not None or key.read(cell) is not None or is_error(cell) for cell in row.filled)
    return keys[0] or (any(keys) and numbers > 1 and 3 * numbers >= len(keys))


def _has_values(row: Row) -> bool:
    """Years do not count, as they head columns."""
    numbers = (number_in(cell, grouped=True) for cell in row.filled)
    return any(number is not None and not (number.is_integer() and 1600 <= number < 2400) for number in numbers)


def _heads(row: Row, first: Row) -> bool:
    """A header of unknown words stands over the last column, which a title does not reach."""
    return bool(row.cell(max(column for column, cell in enumerate(first.cells) if cell)))
