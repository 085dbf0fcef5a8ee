"""Finds a table by age, for life tables and members: which column holds the ages, and which rows head it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice, pairwise

from ...base.language import Text
from ..across import find_either_way
from ..cells import number_in, words
from ..rows import Row, Sheet
from ..tables import COUNTER, MOST_ROWS_ABOVE, Table, counts_rows
from . import labels
from .ages import AGE, bands_refused, is_age_label, span_in, with_cell

_ONLY_AGE = r"(ages?|leeftijd)( labels| codes| jaren| years| in \w+| op .*)?"
_AGE_NAMES = (
    rf"^{_ONLY_AGE}$",
    r"^(ages?\b|agegr|leeftijd|lft\b)(?!.*(partner|spouse|ingang|retire|pension|entry|span))",
    r"^(attained|exact|current|huidige|bereikte) (age|leeftijd)\b",
    AGE.header,
)
_UP_TO = r"((age|leeftijd) ?)?(to|tot|t/m|tot en met|until|max\.?|end|upper)( (age|leeftijd))?"
_WIDEST_BAND = 20
_AGES_DIFFER = Text(
    "{place} holds another age. Tables side by side need the same age in each row.",
    "in {place} staat een andere leeftijd. Tabellen naast elkaar moeten per rij dezelfde leeftijd hebben.",
)
# Bands count here, so that they are refused by name.
_ANY_AGE = replace(AGE, read=lambda cell: span[0] if (span := span_in(cell)) else None)


def age_table(sheet: Sheet) -> Table | None:
    """Its rows may still hold codes, bands and totals, which `in_single_ages` settles."""
    rows = _joined(_unpacked(sheet.rows()))
    top = list(islice(rows, MOST_ROWS_ABOVE))
    across = next((at for at, row in enumerate(top) if _ages_across(row)), None)
    if (across is None or _under_a_name(top[: across + 1], iter(()))) and (table := _under_a_name(top, rows)):
        return table
    table = find_either_way(Sheet(sheet.name, lambda: _joined(_unpacked(sheet.rows()))), _ANY_AGE)
    if table and table.header:
        # Ages that cannot be read are a fault, and no reason to take another column.
        table.key_column = next(iter(_age_columns(table.header)), table.key_column)
    return table and replace(table, key=AGE)


def names_ages(table: Table) -> bool:
    """In the header, or in the cells, as in “67 jaar”."""
    name, unit = table.name(table.key_column), re.search("[jy]", table.first.cell(table.key_column).casefold())
    return any(re.search(pattern, name) for pattern in _AGE_NAMES) or bool(unit)


def units_of(table: Table, column: int) -> str:
    """What stands between the header and the first row."""
    below = table.above[table.above.index(table.header) + 1 :] if table.header else []
    return words(" ".join(row.cell(column) for row in below))


def _age_columns(row: Row) -> list[int]:
    """The likeliest first. R heads its row numbers with X, so a bare x comes last."""
    names = [words(cell) for cell in row.cells]
    found = (at for pattern in _AGE_NAMES for at, name in enumerate(names) if re.search(pattern, name))
    return [at for at in dict.fromkeys(found) if not re.search(COUNTER, names[at])]


def _has_values(row: Row) -> bool:
    return any(number_in(cell, grouped=True) is not None and not labels.year_in(cell) for cell in row.filled)


def numbers_rows(table: Table, rows: list[Row], column: int) -> bool:
    """Whether a column is an ID or a row counter."""
    is_first = column < table.key_column and len(rows) > 3
    return bool(re.search(COUNTER, table.name(column))) or (
        is_first and counts_rows([row.cell(column) for row in rows])
    )


def check_other_ages(table: Table, rows: list[Row]) -> None:
    """A second column of ages ends a band, or belongs to a table alongside, whose ages must be the same."""
    for column in table.columns:
        name = table.name(column)
        is_end, is_twin = re.fullmatch(_UP_TO, name), name and name == table.name(table.key_column)
        for row in rows if is_end or is_twin else []:
            low, high = span_in(row.cell(table.key_column)), span_in(row.cell(column))
            if low and high and is_end and 1 < high[0] - low[0] <= _WIDEST_BAND:
                raise bands_refused([f"{low[0]}-{high[0]}"])
            if low and high and is_twin and low != high:
                raise row.error(_AGES_DIFFER(place=row.place(column)))


def _under_a_name(top: list[Row], rest: Iterator[Row]) -> Table | None:
    found = None
    for at, row in enumerate(top):
        if found and is_age_label(row.cell(found[1])) and len(row.filled) > 1:
            break
        columns = _age_columns(row)
        if len(row.filled) == 1 and not re.fullmatch(_ONLY_AGE, words(row.filled[0])):
            continue
        for column in columns:
            is_likely = column == columns[0] or words(row.cell(column)) != "x"
            if is_likely and any(is_age_label(below.cell(column)) for below in top[at + 1 :]):
                found = at, column
                break
    if found is None:
        return None
    at, column = found
    first = next(n for n in range(at + 1, len(top)) if is_age_label(top[n].cell(column)) or _has_values(top[n]))
    above = [_spread(row, column) for row in top[:at]] + top[at:first]
    if len(top[at].filled) == 1 and (beside := _names_beside(above, at, column)) is not None:
        above[at] = with_cell(above[beside], column, top[at].cell(column))
        del above[beside]
        at -= beside < at
    elif at + 1 < first and not top[at + 1].cell(column) and len(top[at + 1].filled) >= len(top[at].filled):
        # The age's header is merged over two rows, of which the lower names every column.
        above[at : at + 2] = _spread(with_cell(top[at], column, ""), column), _over(top[at], top[at + 1], column)
        at += 1
    if len(above[at].filled) == 1 and len(top[first].filled) > 2:
        return None
    return Table(AGE, column, above, above[at], top[first], chain(top[first + 1 :], rest))


def _over(upper: Row, lower: Row, column: int) -> Row:
    width = max(len(upper.cells), len(lower.cells))
    return replace(
        lower, cells=[upper.cell(at) if at == column else lower.cell(at) or upper.cell(at) for at in range(width)]
    )


def _names_beside(above: list[Row], at: int, column: int) -> int | None:
    """Where the age's header has a row to itself, the other headers stand just below or above it."""
    return next((n for n in (at + 1, at - 1) if 0 <= n < len(above) and any(above[n].cells[column + 1 :])), None)


def _spread(row: Row, column: int) -> Row:
    """A heading that is merged over several columns is written above the first of them only."""
    is_group = [len(cell.split()) == 1 and bool(labels.sex_in(cell) or labels.year_in(cell)) for cell in row.filled]
    if len(is_group) < 2 or not all(is_group):
        return row
    starts = [at for at, cell in enumerate(row.cells) if cell]
    cells = list(row.cells) + [""] * (starts[-1] - starts[-2])
    for start, end in pairwise([*starts, 2 * starts[-1] - starts[-2]]):
        cells[start:end] = [row.cells[start]] * (end - start)
    return with_cell(replace(row, cells=cells), column, "")


def _ages_across(row: Row) -> bool:
    spans = {at: span for at, cell in enumerate(row.cells) if cell and (span := span_in(cell))}
    if len(spans) < 2:
        return False
    before = replace(row, cells=row.cells[: min(spans)])
    steps = [min(abs(b[0] - a[1]), abs(a[0] - b[1])) for a, b in pairwise(spans.values())]
    is_named = bool(before.filled) and bool(re.match(r"(ages?|leeftijd)\b", words(before.filled[-1])))
    is_run = len(spans) > 3 and 4 * steps.count(1) > 3 * len(steps) and len(row.filled) <= len(spans) + min(spans) + 2
    return (is_named or is_run) and not _has_values(before)


def _unpacked(rows: Iterator[Row]) -> Iterator[Row]:
    """Eurostat's TSV packs all its codes in the first cell, and puts flags behind the figures."""
    first = next(rows, None)
    if first is None:
        return
    if not re.fullmatch(r"[\w,]+,\w+\\time\w*", first.cell(0).casefold()):
        yield from chain([first], rows)
        return
    for row in chain([first], rows):
        figures = [re.sub(r" [a-z@]+$", "", cell) for cell in row.cells[1:]]
        yield replace(row, cells=[*row.cell(0).partition("\\")[0].split(","), *figures])


def _joined(rows: Iterator[Row]) -> Iterator[Row]:
    """Mends an age whose label has a line break in it, and no quotes around it."""
    held = None
    for row in rows:
        if held and len(held.cells) < len(row.cells) and not span_in(row.cell(0)) and held.cells[-1]:
            label = f"{held.cells[-1]} {row.cell(0)}".strip()
            is_age = span_in(label) and (len(held.cells) == 1 or not span_in(row.cell(len(held.cells) - 1)))
            if is_age and all(number_in(cell) is None or labels.year_in(cell) for cell in held.cells[:-1]):
                held = replace(row, number=held.number, cells=[*held.cells[:-1], label, *row.cells[1:]])
                continue
        if held:
            yield held
        held = row
    if held:
        yield held
