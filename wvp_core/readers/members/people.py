"""Files with dates of birth: a row for each member."""

import csv
import io
import re
from dataclasses import dataclass, replace
from itertools import filterfalse
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...base.arrays import Floats
from ...base.language import Text
from ...facts.roll import Roll
from ..dates import latest
from ..rows import Row, tidied
from ..tables import Table
from ..text import SPACES, as_utf8
from . import columns
from .amounts import amounts_in, checked, decimal_mark
from .births import is_birth, years_of_birth
from .sums import sums_of_runs, total_left_out
from .tally import in_the_file, tally

_SAMPLE_BYTES = 10_000
_MOST_ROWS_BELOW = 200
_FEWEST_IN_A_TOTAL = 3
_CLOSING_TOTAL = Text(
    "The last row of the membership file adds up the others, so it is not counted as a member.",
    "De laatste rij van het deelnemersbestand is de som van de andere en telt dus niet als deelnemer.",
)
_AS_OF = r"^(peil ?datum|peiljaar|(reference|valuation|reporting|as of) date|stand per)$"
_LATEST = Text(
    "The membership file has several dates in {name}. The latest is used.",
    "Het deelnemersbestand heeft meerdere datums in {name}. De laatste is gebruikt.",
)


@dataclass(frozen=True)
class _Read:
    """A value per row; a year of 0 or an amount of NaN is a fault."""

    years: NDArray[np.int64]
    amounts: dict[int, Floats]
    remarks: list[Text]


def read_people(source: Path, table: Table, counting: list[int]) -> Roll | None:
    """None if the column that counts members shows that the rows are groups. The table's rows are then used up."""
    paying = [column for column in table.columns if columns.is_payout(table.name(column))]
    payout = columns.payout_in(table, paying, of_groups=False)
    wanted = [*counting, payout.column] if payout else counting
    dated = next((column for column in table.columns if re.search(_AS_OF, table.name(column))), None)
    read = (_at_once(source, table, wanted, dated) if table.first.is_text else None) or _row_by_row(
        table, wanted, dated
    )
    counts = read.amounts[counting[0]].copy() if counting else np.ones(len(read.years))
    if counts.max(initial=0) > 1:
        return None
    paid = read.amounts[payout.column] * payout.factor * counts if payout else None
    remarks = [*read.remarks, *(payout.remarks if payout else columns.overlooked_payouts(table, counting))]
    if paid is not None and len(paid) > _FEWEST_IN_A_TOTAL and _is_closing_total(paid):
        counts[-1] = 0
        remarks.append(_CLOSING_TOTAL)
    return tally(read.years, counts, paid, [*remarks, *map(in_the_file, table.remarks)], by_birth=True)


def _is_closing_total(paid: Floats) -> bool:
    """A row of totals can have a date, such as that of the report, where the others have a birth."""
    return bool(np.count_nonzero(paid[:-1]) >= _FEWEST_IN_A_TOTAL and abs(paid[:-1].sum() - paid[-1]) < 0.01)


def _row_by_row(table: Table, wanted: list[int], dated: int | None) -> _Read:
    numbers: list[int] = []
    dates: list[str] = []
    cells: dict[int, list[str]] = {column: [] for column in (table.key_column, *wanted)}
    for row in filterfalse(columns.is_called_total, columns.member_rows(table)):
        numbers.append(row.number)
        dates.append("" if dated is None else row.cell(dated))
        for column, found in cells.items():
            found.append(row.cell(column))
    years, remarks = _years(pd.Series(cells[table.key_column], dtype=object))
    amounts = {column: _amounts(pd.Series(cells[column], dtype=object)) for column in wanted}
    is_member = years > 0
    totals = sums_of_runs(np.nan_to_num(amounts[wanted[-1]]), is_member) if wanted else np.zeros(len(years), bool)
    for column, found in cells.items():
        is_key = column == table.key_column
        for at in np.flatnonzero(~is_member & ~totals if is_key else np.isnan(amounts[column])):
            row = replace(table.first, number=numbers[at], cells=[""] * column + [found[at]])
            raise columns.fault(row, column, table.key.fault if is_key else columns.NO_AMOUNT)
    remarks += [total_left_out(replace(table.first, number=numbers[at])) for at in np.flatnonzero(totals)[:1]]
    if dated is not None and len(distinct := set(dates) - {""}) > 1:
        is_member &= np.isin(dates, [*latest(distinct), ""])
        remarks.append(_LATEST(name=columns.header_of(table, dated)))
    return _Read(years[is_member], {column: values[is_member] for column, values in amounts.items()}, remarks)


def _at_once(source: Path, table: Table, wanted: list[int], dated: int | None) -> _Read | None:
    """Through pandas, for speed. Gives None for anything irregular, which `_row_by_row` then reads or explains."""
    separator, content = as_utf8(source)
    width = len((table.header or table.first).cells)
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
    types |= {} if dated is None else {dated: "category"}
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
    if frame[table.key_column].isna().any() or (dated is not None and frame[dated].nunique() > 1):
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
        is_member = is_birth(row.cell(table.key_column)) or not columns.is_aside(table, row)
        if is_member and not columns.is_called_total(row):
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
