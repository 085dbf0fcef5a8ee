"""Files with dates of birth: a row for each member, or totals by year of birth."""

import csv
import io
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...arrays import Floats
from ...language import Text
from ...roll import Roll
from ..life_tables.labels import sex_in
from ..rows import Row, Sheet, tidied
from ..tables import Table
from ..text import SPACES, as_utf8
from . import columns
from .amounts import amounts_in, checked, decimal_mark
from .births import is_birth, years_of_birth
from .tally import tally

_SAMPLE_BYTES = 10_000
_MOST_ROWS_BELOW = 200
_ONE_EACH = Text("Each row is read as one member.", "Elke rij is gelezen als één deelnemer.")
_COUNTED = Text("“{names}” is read as the number of members.", "‘{names}’ is gelezen als het aantal deelnemers.")
_BY_BIRTH = Text(
    "Only totals by year of birth are kept, so the order of day and month does not matter. "
    "A member's age is the one reached in the starting year.",
    "Alleen totalen per geboortejaar zijn bewaard, dus de volgorde van dag en maand maakt niet uit. "
    "Een deelnemer telt met de leeftijd die hij of zij in het startjaar bereikt.",
)


@dataclass(frozen=True)
class _Read:
    """A value per row; a year of 0 or an amount of NaN is a fault."""

    years: NDArray[np.int64]
    amounts: dict[int, Floats]
    remarks: list[Text]


def read_people(source: Path, sheet: Sheet, table: Table) -> Roll:
    payout = columns.payout_in(table, [column for column in table.columns if columns.is_payout(table.name(column))])
    counting = _count_columns(table)
    wanted = [*counting, payout.column] if payout else counting
    read = (None if sheet.name else _at_once(source, table, wanted)) or _row_by_row(table, wanted)
    counts = np.sum([read.amounts[column] for column in counting], axis=0) if counting else np.ones(len(read.years))
    paid = read.amounts[payout.column] * payout.factor * (1 if payout.is_total else counts) if payout else None
    names = " + ".join(columns.header_of(table, column) for column in counting)
    remarks = [_COUNTED(names=names) if counting else _ONE_EACH, _BY_BIRTH, *read.remarks]
    return tally(read.years, counts, paid, remarks + (payout.remarks if payout else []) + table.remarks, by_birth=True)


def _count_columns(table: Table) -> list[int]:
    names = {column: table.name(column) for column in table.columns if not columns.is_payout(table.name(column))}
    if not any(word in table.name(table.key_column) for word in ("jaar", "year")):
        # Beside a full date, "number" is the member's own.
        names = {column: name for column, name in names.items() if name not in ("number", "n")}
    elif len(apart := [column for column, name in names.items() if sex_in(name) in ("male", "female")]) == 2:
        return apart
    found = [column for column, name in names.items() if columns.is_count(name)]
    columns.only(table, found)
    return found


def _row_by_row(table: Table, wanted: list[int]) -> _Read:
    numbers: list[int] = []
    cells: dict[int, list[str]] = {column: [] for column in (table.key_column, *wanted)}
    for row in columns.member_rows(table):
        numbers.append(row.number)
        for column, found in cells.items():
            found.append(row.cell(column))
    years, remarks = _years(pd.Series(cells[table.key_column], dtype=object))
    amounts = {column: _amounts(pd.Series(cells[column], dtype=object)) for column in wanted}
    for column, found in cells.items():
        is_key = column == table.key_column
        for at in np.flatnonzero(years == 0 if is_key else np.isnan(amounts[column])):
            row = Row(numbers[at], [""] * column + [found[at]], table.first.sheet)
            raise columns.fault(row, column, table.key.fault if is_key else columns.NO_AMOUNT)
    return _Read(years, amounts, remarks)


def _at_once(source: Path, table: Table, wanted: list[int]) -> _Read | None:
    """Through pandas, for speed. Gives None for anything irregular, which `_row_by_row` then reads or explains."""
    separator, content = as_utf8(source)
    width = len(table.above[-1].cells)
    if separator == SPACES or len(table.first.cells) != width:
        return None
    body, finished = _body(content, table, separator)
    del content
    if not finished or b"\0" in body:
        return None
    sample = [_row(line, separator) for line in body[:_SAMPLE_BYTES].splitlines()]
    samples = [[row.cell(column) for row in sample] for column in wanted]
    mark = decimal_mark(samples[0]) if len(wanted) == 1 else None
    # Unwanted columns are cut to a byte, not skipped, so that pandas still notices a row with too many cells.
    types = dict.fromkeys(range(width), "S1") | dict.fromkeys(wanted, "object") | {table.key_column: "category"}
    plain = wanted if mark and all(cell.replace(mark, "", 1).isdigit() for cell in samples[0] if cell) else []
    try:
        frame = pd.read_csv(
            io.BytesIO(body),
            sep=separator,
            header=None,
            dtype=types | dict.fromkeys(plain, "float64"),
            decimal=mark or ".",
            skipinitialspace=True,
            keep_default_na=False,
            na_values=[""] if plain else None,
            low_memory=False,
        )
    except ValueError:
        return None
    if len(frame) != body.count(b"\n") + 1:
        return None
    if frame[table.key_column].isna().any():
        return None
    years, remarks = _years(frame[table.key_column])
    amounts = {
        column: checked(frame[column].fillna(0).to_numpy()) if plain else _amounts(frame[column]) for column in wanted
    }
    is_sound = years.all() and not any(np.isnan(values).any() for values in amounts.values())
    return _Read(years, amounts, remarks) if is_sound else None


def _row(line: bytes, separator: str) -> Row:
    cells = next(csv.reader([line.decode(errors="replace")], delimiter=separator), [])
    return Row(0, [tidied(cell) for cell in cells])


def _body(content: bytes, table: Table, separator: str) -> tuple[bytes, bool]:
    """The lines from the first member to the last, and whether the file has its last line end."""
    # Without euro signs the amounts are ASCII, which is much quicker to read.
    body = content.split(b"\n", table.first.number - 1)[-1].replace("€".encode(), b"")
    end = len(body)
    for _ in range(_MOST_ROWS_BELOW):
        start = body.rfind(b"\n", max(end - _SAMPLE_BYTES, 0), end)
        if start < 0:
            break
        row = _row(body[start + 1 : end], separator)
        if is_birth(row.cell(table.key_column)) or not columns.is_aside(table, row):
            break
        end = start
    return body[:end], end < len(body)


def _years(cells: "pd.Series[str]") -> tuple[NDArray[np.int64], list[Text]]:
    codes, distinct = _distinct(cells)
    years, remarks = years_of_birth(distinct)
    return np.array(years, dtype=np.int64)[codes], remarks


def _amounts(cells: "pd.Series[str]") -> Floats:
    codes, distinct = _distinct(cells)
    return amounts_in(distinct)[codes]


def _distinct(cells: "pd.Series[str]") -> tuple[NDArray[np.intp], list[str]]:
    codes, distinct = pd.factorize(cells)
    # One pass over the whole text finds out whether any cell needs more than trimming.
    texts = [str(cell).strip() for cell in distinct.tolist()]
    whole = "".join(texts).replace("€", "")
    return codes, texts if whole.isascii() and not any(sign in whole for sign in "'=\x1a") else [
        tidied(cell) for cell in texts
    ]
