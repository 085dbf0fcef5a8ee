"""The layer under every reader of small files: finds the table among titles, notes and empty rows and columns.

A table has a key column, such as age or maturity, by which its header and its rows are recognised.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice, pairwise
from pathlib import Path

from ..base.errors import FileError
from ..base.language import Text
from .cells import fault_in, is_error, number_in, words
from .dates import date_in
from .limits import SMALL_FILE_LIMIT
from .quoting import heads_dates, is_category, is_dated_series, quoted_or
from .rows import Row, Sheet
from .text import text_rows
from .workbook import is_workbook, workbook_sheets

# Room for 99 rows of titles, a header of several rows, and the first rows of the table.
MOST_ROWS_ABOVE = 120
COUNTER = r"^(n[or]\.?|n°|nummer|volgn\w+\.?|(row|rij|regel|line|record) ?(n[or]\.?|number|nummer)?|unnamed 0)$|\bid$"
TOTAL = r"((grand|sub|eind)[ -]?)?tota|sum|som\b|average|mean\b|gemiddeld"
_TOO_MANY_ROWS = Text("The table has more than {limit} rows.", "De tabel heeft meer dan {limit} rijen.")
_NO_HEADER = Text("{place} has a number but no header.", "{place} heeft een getal maar geen kop.")
_DECIMAL_COMMAS = Text(
    "{cause} With decimal commas, separate the columns by semicolons.",
    "{cause} Scheid de kolommen bij decimale komma's met puntkomma's.",
)
_PERSONAL = r"^(geboorte ?datum|geb\.? ?dat(um)?|date ?of ?birth|birth ?date|dob|bsn|achternaam|surname|last name)$"
_OF_MEMBERS = Text(
    "This looks like a file of members: it has a column of dates of birth, surnames or BSNs. Load it as members.",
    "Dit lijkt een deelnemersbestand: er is een kolom met geboortedata, achternamen of BSN's. Laad het als deelnemers.",
)
_OF_FILE = Text("{file}. {remark}", "{file}. {remark}")
_LEFT_OUT = Text("this is taken as a note, and left out.", "dit is opgevat als toelichting en weggelaten.")
_UNFINISHED = Text(
    "the file stops here without a line end. Check that the download was not cut off.",
    "het bestand stopt hier zonder regeleinde. Controleer of de download niet is afgebroken.",
)
_SHEET_USED = Text("Of the workbook's sheets, {names} is used.", "Van de bladen in de werkmap is {names} gebruikt.")
_SHEETS_USED = Text("The sheets used are {names}.", "De gebruikte bladen zijn {names}.")


@dataclass(frozen=True)
class Key:
    """`header` is a pattern for the column's name. `read` gives None for a cell that is no key, and `fault` says so.

    `in_label` is a pattern for a key inside a longer name, where the keys run across. `skips` is true for the
    cells of a row that is no part of the table though it stands in it, such as a month among years.
    """

    header: str
    read: Callable[[str], float | None]
    fault: Text
    in_label: str = ""
    skips: Callable[[list[str]], bool] | None = None

    def named_in(self, row: Row) -> int | None:
        return next(iter(self.columns_named_in(row)), None)

    def columns_named_in(self, row: Row) -> list[int]:
        names = [(column, words(cell)) for column, cell in enumerate(row.cells) if cell]
        named = [column for column, name in names if re.search(self.header, name) and not re.search(COUNTER, name)]
        return named if len(names) > 1 else []


@dataclass
class Table:
    """`above` holds the rows before the `first`, with any `header`. Running through `records` fills `remarks`
    and `skipped`."""

    key: Key
    key_column: int
    above: list[Row]
    header: Row | None
    first: Row
    rest: Iterator[Row]
    remarks: list[Text] = field(default_factory=list)
    skipped: list[Row] = field(default_factory=list)
    # In a table that ran across, the header is made of the rows' texts. These are the headers that those had.
    turned_from: list[str] | None = None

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

    def quote(self, column: int, label: str) -> Text:
        """For a message: the label from that column's header, or its place if the header could be a person's row."""
        if self.header and self.above[-1] is not self.header:
            # What stands between the header and the first row may be a person without a key.
            label = self.header.cell(column)
        return quoted_or(label, self.first.place(column), is_safe=self._is_header(label))

    def _is_header(self, label: str) -> bool:
        if self.turned_from is not None:
            is_dated = all(map(heads_dates, self.turned_from)) and is_dated_series(label)
            return is_dated or all(map(is_category, self.turned_from))
        if self.header is None or self.key.read(self.first.cell(self.key_column)) is None or _has_values(self.header):
            return False
        if self.name(self.key_column):
            return bool(re.search(self.key.header, self.name(self.key_column)))
        return label in self.header.cells and is_dated_series(label) and all(map(date_in, self.header.filled))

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
                if self.key.skips and self.key.skips([cell]):
                    self.skipped.append(row)
                    continue
                has_numbers = any(number_in(other) is not None or is_error(other) for other in row.filled)
                if has_numbers and not (self.header and row.cells == self.header.cells):
                    is_total = re.search(rf"\b({TOTAL})", words(row.filled[0]))
                    if not is_total and (not cell or is_error(cell) or re.match(r"[-−]?\d", cell)):
                        raise self._keyless(row)
                    notes.append(row)
                continue
            if notes:
                raise self._keyless(notes[0])
            for column in range(width, len(row.cells)):
                if number_in(row.cells[column]) is not None:
                    raise row.error(with_advice(_NO_HEADER(place=row.place(column)), row, column))
            if row.unfinished:
                self.note_unfinished(row)
            yield key, row
        self.remarks += [row.about(_LEFT_OUT) for row in notes[:3]]

    def note_unfinished(self, row: Row) -> None:
        self.remarks.append(row.about(_UNFINISHED))

    def _keyless(self, row: Row) -> FileError:
        return row.error(fault_in(row, self.key_column, self.key.fault))


def refuse_members(table: Table) -> None:
    """For the readers of other kinds, which could take a member's figures for their own and store them."""
    for header in table.turned_from or (table.header.cells if table.header else []):
        if re.search(_PERSONAL, words(header)):
            raise FileError(_OF_MEMBERS)


def sheets_of(source: Path, limit: int = SMALL_FILE_LIMIT) -> list[Sheet]:
    return workbook_sheets(source, limit) if is_workbook(source) else [Sheet("", partial(text_rows, source))]


def find_table(sheet: Sheet, key: Key) -> Table | None:
    """Reads only the top of the sheet."""
    skipped: list[Row] = []
    rows = without_skipped(_with_labels_joined(sheet.rows(), key), key, skipped)
    top = list(islice(rows, MOST_ROWS_ABOVE))
    starts = [at for at, row in enumerate(top) if _starts_table(row, key)]
    # A title can look like a row of the table, so a header just below it still counts.
    with_figures = [at for at in starts if sum(bool(re.match(r"[-−]?\d", cell)) for cell in top[at].cells) > 1]
    for at in reversed(range(with_figures[2] if len(with_figures) > 2 else len(top))):
        if at not in starts and (found := _under_header(top, at, starts, key)):
            first, column = found
            return Table(key, column, top[:first], top[at], top[first], chain(top[first + 1 :], rows), [], skipped)
    if not starts:
        return None
    # A lone number or date with a gap below it is a title.
    first = next((at for at in starts if at in with_figures or at + 1 in starts), starts[0])
    keyed = top[first : first + 12]
    # A row of values whose key is wrong must not pass for the header.
    while first and _heads(top[first - 1], top[first]) and _has_values(top[first - 1]):
        first -= 1
    header = top[first - 1] if first and _heads(top[first - 1], top[first]) else None
    if (unnamed := _unnamed_key(header, keyed, key)) is None:
        return None
    return Table(key, unnamed, top[:first], header, top[first], chain(top[first + 1 :], rows), [], skipped)


def _under_header(top: list[Row], at: int, starts: list[int], key: Key) -> tuple[int, int] | None:
    """The first row and the key's column, if row `at` names the key."""
    # A column of years says more than one of dates beside it.
    for column in sorted(key.columns_named_in(top[at]), key=lambda column: "dat" in top[at].cell(column).casefold()):
        for first in range(at + 1, len(top)):
            if first in starts or key.read(top[first].cell(column)) is not None or _has_values(top[first]):
                if any(key.read(row.cell(column)) is not None for row in top[first : first + 3]):
                    return first, column
                break
    return None


def _unnamed_key(header: Row | None, rows: list[Row], key: Key) -> int | None:
    """The first column of keys that does not just number the rows."""
    columns = [at for at, cell in enumerate(rows[0].cells) if key.read(cell) is not None]
    rows = [row for row in rows if key.read(row.cell(columns[0])) is not None]
    name = header.cell(columns[0]) if header else ""
    is_counter = name == "#" or re.search(COUNTER, words(name))
    if is_counter or counts_rows([row.cell(columns[0]) for row in rows]):
        # The values stand to the right of the keys.
        last = max(at for at, cell in enumerate(rows[0].cells) if cell)
        runs = [at for at in columns[1:] if at < last and is_run_of_keys([row.cell(at) for row in rows], key)]
        if runs or is_counter:
            return next(iter(runs), None)
    elif len(columns) == 2 and len(rows) > 2 and not any(_is_round(row.cell(columns[0])) for row in rows[:2]):
        # With a header that says nothing, the values can stand before the keys.
        return columns[is_run_of_keys([row.cell(columns[1]) for row in rows], key)]
    return columns[0]


def counts_rows(cells: list[str]) -> bool:
    return len(cells) > 2 and any(cells == [str(start + at) for at in range(len(cells))] for start in (0, 1))


def is_run_of_keys(cells: list[str], key: Key) -> bool:
    """Keys are in order, and those without a unit are round, which tells them from rates."""
    keys = [value for cell in cells if (value := key.read(cell)) is not None]
    steps = {(after > before) - (after < before) for before, after in pairwise(keys)}
    return len(keys) == len(cells) and steps in ({1}, {-1}) and all(map(_is_round, cells))


def _is_round(cell: str) -> bool:
    value = number_in(cell)
    return value is None or (2 * value).is_integer() or value in (0.25, 0.75)


def without_skipped(rows: Iterator[Row], key: Key, skipped: list[Row]) -> Iterator[Row]:
    for row in rows:
        if not (key.skips and key.skips(row.cells)):
            yield row
        elif len(row.filled) > 1:
            skipped.append(row)


def _with_labels_joined(rows: Iterator[Row], key: Key) -> Iterator[Row]:
    """CBS can end a line straight after a row's label, and put the figures on the next."""
    held: Row | None = None
    for row in rows:
        if held and not row.cells[0] and number_in(row.cell(1), grouped=True) is not None:
            yield replace(row, number=held.number, cells=[held.cells[0], *row.cells[1:]])
            held = None
            continue
        if held:
            yield held
        held = row if len(row.cells) == 1 and row.is_text and key.read(row.cells[0]) is not None else None
        if not held:
            yield row
    if held:
        yield held


def with_advice(cause: Text, row: Row, column: int) -> Text:
    """Adds a word on decimal commas only if one may have split a number just before that column."""
    is_split = row.is_text and re.fullmatch(r"[-−]?\d+,\d+ ?%?", f"{row.cell(column - 1)},{row.cell(column)}")
    return _DECIMAL_COMMAS(cause=cause) if is_split else cause


def of_file(file: Text, remark: Text) -> Text:
    """A remark also shows beside results, where it must say which file it is about."""
    return _OF_FILE(file=file, remark=remark)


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
