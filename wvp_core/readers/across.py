"""Turns a table whose keys run across, so that a reader meets them down a column."""

import re
from dataclasses import dataclass
from itertools import islice

from ..base.errors import FileError
from ..base.language import Text
from .cells import figure_in, number_in, words
from .rows import Row, Sheet
from .tables import COUNTER, MOST_ROWS_ABOVE, Key, Table, find_table, is_run_of_keys, without_skipped

_MOST_CELLS = 3_000_000
_IN_COLUMN = Text("Column {column}: {cause}", "Kolom {column}: {cause}")
_IN_SHEET = Text("Sheet “{sheet}”, column {column}: {cause}", "Blad ‘{sheet}’, kolom {column}: {cause}")
_COLUMN = Text("column {number}", "kolom {number}")
_ROW = Text("row {number}", "rij {number}")
_TOO_LARGE = Text(
    "The table has more than 3 million cells. Keep the rows that you need.",
    "De tabel heeft meer dan 3 miljoen cellen. Houd de rijen over die u nodig hebt.",
)


@dataclass(frozen=True, slots=True)
class TurnedRow(Row):
    """A column of the file. `places` has the number of the row that each cell comes from."""

    places: tuple[int, ...] = ()

    def place(self, column: int) -> Text:
        return _ROW(number=self.places[min(column, len(self.places) - 1)])

    @property
    def name(self) -> Text:
        return _COLUMN(number=self.number)

    def about(self, cause: Text) -> Text:
        return (_IN_SHEET if self.sheet else _IN_COLUMN)(sheet=self.sheet, column=self.number, cause=cause)


def find_either_way(sheet: Sheet, key: Key) -> Table | None:
    down = find_table(sheet, key)
    if down and down.header and down.key_column in key.columns_named_in(down.header):
        return down
    top = list(islice(sheet.rows(), MOST_ROWS_ABOVE))
    for at, row in enumerate(top):
        if not (key.skips and key.skips(row.cells)) and (keys := _keys_across(row, top[at + 1 :], key)):
            return _turned(sheet, key, top[:at], keys)
    return down


def _key_in(cell: str, key: Key) -> str:
    if key.read(cell) is not None:
        return cell
    found = re.search(key.in_label, cell, re.IGNORECASE) if key.in_label else None
    return found[0] if found and key.read(found[0]) is not None else ""


def _keys_across(row: Row, below: list[Row], key: Key) -> dict[int, str]:
    """By column; empty unless this row heads a table that runs across."""
    keys = {at: found for at, cell in enumerate(row.cells) if cell and (found := _key_in(cell, key))}
    if len(keys) < 2 or not any(sum(figure_in(other.cell(at)) is not None for at in keys) > 1 for other in below):
        return {}
    labelled = {at: cell for at, cell in keys.items() if number_in(cell) is None}
    if len({key.read(cell) for cell in labelled.values()}) > 1 and 2 * len(labelled) > len(keys):
        return keys
    are_years = all(re.fullmatch(r"(19|20)\d\d", cell) for cell in row.filled if number_in(cell) is not None)
    if (len(keys) < 3 and not are_years) or not is_run_of_keys([*keys.values()], key):
        return {}
    if key.named_in(row) is not None:
        return keys
    # A row of round figures can also be the first of a table that runs down.
    with_figures = [other for other in below if any(number_in(other.cell(at)) is not None for at in keys)][:3]
    columns = ([other.cell(at) for other in with_figures] for at in range(min(keys) + 1))
    return {} if len(with_figures) > 2 and any(is_run_of_keys(cells, key) for cells in columns) else keys


def _turned(sheet: Sheet, key: Key, titles: list[Row], keys: dict[int, str]) -> Table:
    """Each row's texts become the name of its column. What the keys' labels say besides is the last column."""
    rows = islice(sheet.rows(), len(titles), None)
    head = next(rows)
    most = _MOST_CELLS // len(head.cells)
    below = list(islice(rows, most + 1))
    if len(below) > most:
        raise FileError(_TOO_LARGE)
    series = [row for row in below if any(row.cell(at) for at in keys)]
    # A key that cannot be read stays in, so that the reader names it.
    columns = [
        at
        for at, cell in enumerate(head.cells)
        if at in keys or ((cell[:1].isdigit() or min(keys) < at < max(keys)) and not _holds_text(series, at))
    ]
    after = [at for at in range(columns[-1] + 1, len(head.cells)) if head.cell(at) and _holds_text(series, at)]
    texts = [at for at in (*range(columns[0]), *after) if not re.search(COUNTER, words(head.cell(at)))]
    header = Row(head.number, ["", *(" ".join(filter(None, map(row.cell, texts))) for row in series), "label"])
    places = (head.number, *(row.number for row in series), head.number)
    turned: list[Row] = []
    for at in columns:
        besides = re.sub(key.in_label, "", head.cell(at), flags=re.IGNORECASE) if keys.get(at) != head.cell(at) else ""
        cells = [keys.get(at, head.cell(at)), *(row.cell(at) for row in series), besides if at in keys else ""]
        turned.append(TurnedRow(at + 1, cells, sheet.name, places=places))
    corner = " ".join(head.cells[: columns[0]])
    header.cells[0] = corner if re.search(f"{key.header}|^(months|maanden)$", words(corner)) else ""
    # As one cell in the first column, no title is taken for a part of the header.
    title = Row(0, [" ".join([*(cell for row in titles for cell in row.filled), corner])])
    skipped: list[Row] = []
    first, *rest = [*without_skipped(iter(turned), key, skipped)] or turned
    table = Table(key, 0, [title, header], header, first, iter(rest), [], skipped)
    table.turned_from = [head.cell(at) for at in texts]
    if series[-1].unfinished:
        table.note_unfinished(series[-1])
    return table


def _holds_text(series: list[Row], column: int) -> bool:
    """Such as a column of flags between those of figures."""
    return all(figure_in(row.cell(column)) is None for row in series)
