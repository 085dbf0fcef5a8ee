"""Works out which column of a table holds what, and lists its cells by sex, year and age."""

import re
from dataclasses import dataclass, field
from typing import Literal

from ...errors import FileError
from ...language import Text
from ...mortality import Sex
from ..cells import Scale, fault_in, number_in, stated_scale, words
from ..rows import Row
from ..tables import Table
from . import labels

Measure = Literal["deaths", "survivors"]
MOST_VALUES = 300_000

NO_TABLE = Text(
    "No life table was found. It needs a column of ages and a column of death probabilities (qx) or survivors (lx).",
    "Er is geen sterftetafel gevonden. Die heeft een kolom met leeftijden nodig en een kolom met sterftekansen (qx) "
    "of aantallen levenden (lx).",
)
_WHICH_COLUMN = Text(
    "it is not clear what columns {one} and {other} hold. Head them with qx or lx and a sex or a year; with decimal "
    "commas, separate the columns by semicolons.",
    "het is niet duidelijk wat kolom {one} en {other} bevatten. Zet er qx of lx boven met een geslacht of jaar; "
    "scheid kolommen bij decimale komma's met puntkomma's.",
)
_NO_SEX = Text(
    "“{value}” is not a sex. Use male, female or total.", "‘{value}’ is geen geslacht. Gebruik man, vrouw of totaal."
)
_NO_YEAR = Text("“{value}” is not a year.", "‘{value}’ is geen jaartal.")
_REPEATED = Text("age {age} is also in row {other}.", "leeftijd {age} staat ook in rij {other}.")
TOO_MANY = Text("The table has more than 300,000 values.", "De tabel heeft meer dan 300.000 waarden.")


@dataclass
class Series:
    """One sex in one year: the row and column of each age. `measure` and `scale` are None if no header states them."""

    measure: Measure | None
    scale: Scale | None
    at_year_end: bool
    cells: dict[int, tuple[Row, int]] = field(default_factory=dict)
    open_ended: bool = False


Found = dict[tuple[Sex, int | None], Series]


def series_in(table: Table) -> Found:
    sex_column, year_column = _sex_column(table), _year_column(table)
    columns, measure = _value_columns(table, [at for at in table.columns if at not in (sex_column, year_column)])
    title = f"{table.first.sheet} {table.title}"
    table_sex = labels.sex_in(table.first.sheet) or labels.sex_in(re.sub(r"\b\w\b", "", table.title)) or "unisex"
    at_year_end = bool(re.search(labels.YEAR_END, f"{table.name(table.key_column)}, {words(title)}"))
    heads = {at: (labels.sex_in(table.label(at)), labels.year_in(table.label(at))) for at in columns}
    scales = {at: stated_scale(table.label(at), title) for at in columns}
    _check_distinct(table, heads)
    found: Found = {}
    for count, (key, row) in enumerate(table.records(MOST_VALUES), start=1):
        if count * len(columns) > MOST_VALUES:
            raise FileError(TOO_MANY)
        row_sex = None if sex_column is None else labels.sex_in(row.cell(sex_column))
        if sex_column is not None and row_sex is None:
            raise row.error(fault_in(row, sex_column, _NO_SEX))
        row_year = None if year_column is None else labels.year_in(row.cell(year_column))
        if year_column is not None and row_year is None:
            raise row.error(fault_in(row, year_column, _NO_YEAR))
        is_open = bool(re.search(f"({labels.OPEN_GROUP})$", row.cell(table.key_column).casefold()))
        for column, (sex, year) in heads.items():
            group = (row_sex or sex or table_sex, row_year or year)
            series = found.get(group) or found.setdefault(group, Series(measure, scales[column], at_year_end))
            if int(key) in series.cells:
                raise row.error(_REPEATED(age=int(key), other=series.cells[int(key)][0].number))
            series.cells[int(key)] = (row, column)
            series.open_ended |= is_open
    return found


def _sex_column(table: Table) -> int | None:
    for column in table.columns:
        if re.search(labels.SEX_COLUMN, table.name(column)) or labels.sex_in(table.first.cell(column)):
            return column
    return None


def _year_column(table: Table) -> int | None:
    for column in table.columns:
        unnamed = not table.header and len(table.columns) > 1 and column < table.key_column
        if re.search(labels.YEAR_COLUMN, table.name(column)) or (unnamed and labels.year_in(table.first.cell(column))):
            return column
    return None


def _value_columns(table: Table, columns: list[int]) -> tuple[list[int], Measure | None]:
    patterns: dict[Measure, str] = {"deaths": labels.DEATHS, "survivors": labels.SURVIVORS}
    columns = [at for at in columns if not re.search(labels.OTHER, table.name(at))]
    for measure, pattern in patterns.items():
        if named := [at for at in columns if re.search(pattern, table.label(at))]:
            # A header that is merged over the sexes stands above the first of them only.
            return named + [at for at in columns if at not in named and _names_only_a_group(table.label(at))], measure
    columns = [at for at in columns if not re.search(labels.OTHER, table.label(at))]
    grouped = [at for at in columns if labels.sex_in(table.label(at)) or labels.year_in(table.label(at))]
    numeric = [at for at in columns if number_in(table.first.cell(at), grouped=True) is not None]
    if not columns or re.search(r"\be[pc]?x\b", words(table.first.sheet)):
        raise FileError(NO_TABLE)
    return sorted({*grouped, *numeric}) or columns, None


def _names_only_a_group(label: str) -> bool:
    return " " not in label and bool(labels.sex_in(label) or labels.year_in(label))


def _check_distinct(table: Table, heads: dict[int, tuple[Sex | None, int | None]]) -> None:
    seen: dict[tuple[Sex | None, int | None], int] = {}
    first, (first_sex, first_year) = next(iter(heads.items()))
    for column, (sex, year) in heads.items():
        alike = (sex is None, year is None) == (first_sex is None, first_year is None)
        other = seen.setdefault((sex, year), column) if alike else first
        if other != column:
            raise (table.header or table.first).error(_WHICH_COLUMN(one=other + 1, other=column + 1))
