"""Reads yearly inflation: a column of calendar years and a column of rises in prices."""

import re
from itertools import pairwise
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..errors import FileError, shortened
from ..inflation_history import InflationHistory
from ..language import Text
from .cells import FRACTION, PER_CENT, Scale, number_at, number_in, own_scale, stated_scale
from .json_sheet import json_sheet
from .rows import Row
from .tables import Key, Table, find_table, sheets_of, sheets_used

_MOST_ROWS = 1000
_LOWEST, _HIGHEST = -0.2, 0.5
# Inflation in percent does not stay below this for long, nor in fractions above it.
_FRACTIONS_UP_TO = 0.15
# CBS writes a year as 1963JJ00, and marks a provisional figure with stars.
_YEAR = re.compile(r"(19\d\d|20\d\d|2100)(?:[.,]0+|jj00| ?\*+)?")
_CHANGE = r"inflat|mutatie|change|stijging|rate"
_OTHER = r"^id$|\d ?= ?100|afgeleid|derived|rente\b|interest|sterfte|^q ?x\b"

_NO_TABLE = Text(
    "No yearly inflation was found. It needs a column of calendar years and a column with each year's inflation.",
    "Er is geen inflatie per jaar gevonden. Daarvoor is een kolom met kalenderjaren en een kolom met inflatie nodig.",
)
_NO_YEAR = Text(
    "“{value}” is not a year from 1900 to 2100. Keep whole years only.",
    "‘{value}’ is geen jaar van 1900 tot en met 2100. Houd alleen hele jaren over.",
)
_WHICH_COLUMN = Text(
    "several columns could hold inflation. Keep one; with decimal commas, separate the columns by semicolons.",
    "de inflatie kan in meerdere kolommen staan. Houd er één over; scheid kolommen bij decimale komma's met "
    "puntkomma's.",
)
_NOT_INFLATION = Text(
    "The column “{name}” does not hold the yearly rise in consumer prices.",
    "De kolom ‘{name}’ bevat niet de jaarlijkse stijging van de consumentenprijzen.",
)
_REPEATED = Text("the year {year} occurs twice.", "het jaar {year} komt twee keer voor.")
_MISSING = Text("The year {year} is missing.", "Het jaar {year} ontbreekt.")
_UNIT_UNCLEAR = Text(
    "It is not clear whether the figures are percentages. Write each with its sign, as in 2.5%.",
    "Het is niet duidelijk of de cijfers percentages zijn. Schrijf ze met een procentteken, zoals 2,5%.",
)
_OUTSIDE = Text(
    "“{value}”, read as {unit}, is not inflation from −20% to 50%. Give the yearly change, not a price index.",
    "‘{value}’, gelezen als {unit}, is geen inflatie van −20% tot en met 50%. Geef de jaarmutatie, geen prijsindex.",
)
_READ = Text(
    "Read as yearly inflation in {unit}, from {first} to {last}.",
    "Gelezen als inflatie per jaar in {unit}, van {first} tot en met {last}.",
)


def _year(cell: str) -> float | None:
    parts = _YEAR.fullmatch(cell.casefold())
    return int(parts[1]) if parts else None


_KEY = Key(r"^((calendar |kalender)?(years?|jaar|jaren|jaartal)|period(s|e|en)?)$", _year, _NO_YEAR)


def read_inflation(source: Path) -> InflationHistory:
    from_json = json_sheet(source, lambda cell: _year(cell) is not None)
    sheets = [from_json] if from_json else sheets_of(source)
    tables = [table for sheet in sheets if (table := find_table(sheet, _KEY))]
    if not tables:
        raise FileError(_NO_TABLE)
    table = next((table for table in tables if table.header and re.search(_CHANGE, _names(table))), tables[0])
    column = _inflation_column(table)
    rows = _by_year(table)
    rates, scale = _rates(table, column, [*rows.values()])
    remarks = [_READ(unit=scale.name, first=min(rows), last=max(rows))]
    remarks += [sheets_used([table.first.sheet])] if len(sheets) > 1 else []
    return InflationHistory(min(rows), rates, (*remarks, *table.remarks))


def _names(table: Table) -> str:
    return " ".join(table.label(at) for at in table.columns)


def _inflation_column(table: Table) -> int:
    columns = [at for at in table.columns if not re.search(_OTHER, table.label(at))]
    if table.columns and not columns:
        raise FileError(_NOT_INFLATION(name=shortened(table.label(table.columns[0]))))
    numeric = [at for at in columns if number_in(table.first.cell(at)) is not None]
    named = [at for at in columns if re.search(_CHANGE, table.label(at))]
    columns = [at for at in named if "inflat" in table.label(at)] or named or numeric or columns
    if len(columns) > 1:
        raise table.first.error(_WHICH_COLUMN)
    return columns[0] if columns else table.key_column + 1


def _by_year(table: Table) -> dict[int, Row]:
    rows: dict[int, Row] = {}
    for year, row in table.records(_MOST_ROWS):
        if rows.setdefault(int(year), row) is not row:
            raise row.error(_REPEATED(year=int(year)))
    if not rows:
        raise FileError(_NO_TABLE)
    for earlier, later in pairwise(sorted(rows)):
        if later > earlier + 1:
            raise FileError(_MISSING(year=earlier + 1))
    return dict(sorted(rows.items()))


def _rates(table: Table, column: int, rows: list[Row]) -> tuple[Floats, Scale]:
    values = np.array([number_at(row, column) for row in rows])
    signs = [own_scale(row.cell(column)) for row in rows]
    bare = values[[sign is None for sign in signs]]
    scale = _scale(bare, stated_scale(table.label(column), table.title)) if len(bare) else signs[0] or FRACTION
    rates = values / [(sign or scale).divisor for sign in signs]
    for at in np.flatnonzero((rates < _LOWEST) | (rates > _HIGHEST)):
        raise rows[at].error(_OUTSIDE(value=shortened(rows[at].cell(column)), unit=(signs[at] or scale).name))
    return rates, scale


def _scale(values: Floats, stated: Scale | None) -> Scale:
    sizes = np.abs(values)
    small = np.median(sizes) <= _FRACTIONS_UP_TO
    # Excel keeps a cell that shows 2.5% as 0.025, whatever the header says. Factors such as 1.025 pass for percent.
    if (small and 0 < sizes.max() <= _HIGHEST) if stated else (values.min() > 0.9 and values.max() < 1.2):
        raise FileError(_UNIT_UNCLEAR)
    return stated or (FRACTION if small else PER_CENT)
