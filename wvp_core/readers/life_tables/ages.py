"""The ways in which publishers write an age, an open group or a band of ages."""

import re
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace

from ...base.errors import FileError, shortened
from ...base.language import Text, joined
from ..cells import number_in
from ..rows import Row
from ..tables import Key

OLDEST = 150
OPEN = 999
Span = tuple[int, int]

_UNIT = r" ?(?:-?jarigen?|jaar|jr\.?|years?(?: old)?|yrs?|y|j)? ?"
_OLDER = r"\+|plus|e\.?o\.?|(?:of|en) (?:ouder|meer|hoger)|(?:or|and|&) (?:older|over|more|above|up)"
_PREFIX = re.compile(r"^(?:(?:aged?|leeftijd|from|van)[ _:]*|y[ _]?(?=\d|ge|lt))")
_SINGLE = re.compile(rf"(\d[\d.,e]*(?:\+\d+)?){_UNIT}({_OLDER})?{_UNIT}")
_BAND = re.compile(rf"(\d{{1,3}}){_UNIT}([-–—_t]|\.\.|to|t/m|tot en met|tot|-<) ?y?(\d{{1,3}}){_UNIT}")
_BOUND = re.compile(
    rf"(?:(lt|<|less than|under|jonger dan|tot)|(<=|≤|t/m)|(ge|>=|≥|vanaf)|>|over|ouder dan) ?(\d{{1,3}}){_UNIT}"
)
_TOTAL = re.compile(r"(sub|eind|grand )?tota|(all|alle)( ages| leeftijden)?$|_?t$|s[ou]m\b|10000$")
_UNKNOWN = re.compile(r"_?unk$|(age )?unknown|(leeftijd )?onbekend|not stated")
# These codes of Eurostat and CBS stand for everyone above the last single age, whichever that is.
_REST = re.compile(r"y_open|open-ended.*|22[1-9]00")
_CBS_BAND = re.compile(r"[4-9]\d\d[05]0")

_NO_AGE = Text("{place} is not an age in whole years.", "{place} is geen leeftijd in hele jaren.")
_BANDS = Text(
    "The file has age bands, such as {bands}. Every single year of age is needed: download or export it that way.",
    "Het bestand heeft leeftijdsklassen, zoals {bands}. Elke leeftijd is apart nodig: download of exporteer het zo.",
)


def span_in(cell: str) -> Span | None:
    """The lowest and highest age that a label covers; an open group ends at `OPEN`."""
    label = _PREFIX.sub("", _bare(cell))
    if parts := _SINGLE.fullmatch(label):
        age = number_in(parts[1])
        if age is None or not age.is_integer():
            return None
        span = int(age), OPEN if parts[2] else int(age)
    elif parts := _BAND.fullmatch(label):
        span = int(parts[1]), int(parts[3]) - (parts[2] in ("tot", "-<"))
    elif parts := _BOUND.fullmatch(label):
        bound = int(parts[4])
        span = (0, bound - bool(parts[1])) if parts[1] or parts[2] else (bound + (not parts[3]), OPEN)
    else:
        return None
    return span if span[0] <= min(span[1], OLDEST) else None


def coded_span_in(cell: str) -> Span | None:
    """With CBS's codes too, which only a header can tell from other numbers: 16700 is 67, and 22000 is 95 or over."""
    cell = _bare(cell)
    if not re.fullmatch(r"[12]\d\d00|10010|199\d\d", cell) or cell == "10000" or _REST.fullmatch(cell):
        return span_in(cell)
    hundreds, rest = divmod(int(cell[1:]), 100)
    if cell[0] == "2":
        return (5 * (hundreds - 1), OPEN) if 1 < hundreds <= 20 else None
    age = hundreds + rest if hundreds else 0
    return (age, age) if age <= OLDEST else None


def is_age_label(cell: str) -> bool:
    return coded_span_in(cell) is not None


def is_unknown(cell: str) -> bool:
    return bool(_UNKNOWN.match(_bare(cell)))


def _bare(cell: str) -> str:
    """Eurostat can write a code and its label together, as in Y50:50 years."""
    return re.sub(r"^(y[\w-]+|total|unk):.*", r"\1", " ".join(cell.casefold().split())).removesuffix(".0")


def _age(cell: str) -> float | None:
    span = span_in(cell)
    return span[0] if span and span[1] in (span[0], OPEN) else None


AGE = Key(r"^(x$|x \W|ages?\b|leeftijd|lft\b)", _age, _NO_AGE)


def in_single_ages(rows: list[Row], column: int, group_of: Callable[[Row], Hashable]) -> tuple[list[Row], bool]:
    """Writes each age as 67 or 95+, and leaves out the rows that add up other ages. Says if there were subtotals.

    Rows without an age stay as they are. Bands that no single ages make up are refused.
    """
    spans = _spans(dict.fromkeys(row.cell(column) for row in rows))
    singles = {low for low, high in spans.values() if low == high}
    uncovered = [
        cell for cell, (low, high) in spans.items() if low < high < OPEN and singles.isdisjoint(range(low, high + 1))
    ]
    coded = {row.cell(column) for row in rows if _CBS_BAND.fullmatch(row.cell(column))}
    if uncovered:
        raise bands_refused(uncovered)
    if coded and not singles:
        # Such a code could as well be an amount.
        row = next(row for row in rows if row.cell(column) in coded)
        raise FileError(_BANDS(bands=joined([row.name, row.place(column)], ", ")))
    oldest: dict[Hashable, Span] = {}
    for row in rows:
        if (span := spans.get(row.cell(column))) and span[1] in (span[0], OPEN):
            # A single age goes before an open group that starts at it.
            oldest[group_of(row)] = max(oldest.get(group_of(row), (0, -OPEN)), (span[0], -span[1]))
    with_singles = {group_of(row) for row in rows if (span := spans.get(row.cell(column))) and span[0] == span[1]}
    overall = max(oldest.values(), default=None)
    kept, subtotals = [], False
    for row in rows:
        cell = row.cell(column)
        if (span := spans.get(cell)) is None:
            if cell not in coded and not _TOTAL.match(_bare(cell)):
                kept.append(row)
            continue
        low, high = span
        if low == high or (low, -high) == (oldest[group_of(row)] if group_of(row) in with_singles else overall):
            plain = f"{low}{'+' * (high == OPEN)}"
            kept.append(row if cell == plain else with_cell(row, column, plain))
        else:
            subtotals = True
    return kept, subtotals


def _spans(cells: Iterable[str]) -> dict[str, Span]:
    found = {cell: coded_span_in(cell) for cell in cells}
    spans = {cell: span for cell, span in found.items() if span}
    pairs = {low for low, high in spans.values() if high == low + 1}
    if any(low + 1 in pairs for low in pairs):
        # 67-68 followed by 68-69 runs from one birthday to the next.
        spans = {cell: (low, low if high == low + 1 else high) for cell, (low, high) in spans.items()}
    if singles := [low for low, high in spans.values() if low == high]:
        spans |= {cell: (max(singles) + 1, OPEN) for cell in found if _REST.fullmatch(_bare(cell))}
    return spans


def bands_refused(bands: list[str]) -> FileError:
    return FileError(_BANDS(bands=", ".join(f"“{shortened(band)}”" for band in bands[:3])))


def with_cell(row: Row, column: int, cell: str) -> Row:
    return replace(row, cells=[*(row.cell(at) for at in range(column)), cell, *row.cells[column + 1 :]])
