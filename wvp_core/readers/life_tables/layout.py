"""Works out which column of a table holds what, and lists its cells by sex, year and age."""

import re
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from ...base.errors import FileError
from ...base.language import Text
from ...facts.mortality import Sex
from ..across import TurnedRow
from ..cells import Scale, fault_in, number_in, stated_scale, words
from ..rows import Row
from ..tables import Table, of_file, with_advice
from . import labels
from .age_table import check_other_ages, names_ages, numbers_rows, units_of
from .ages import AGE, in_single_ages
from .selection import MEASURES, Measure, columns_of_labels, measure_in, one_series

MOST_VALUES = 300_000

NO_TABLE = Text(
    "No life table was found. It needs a column of ages and a column of death probabilities (qx) or survivors (lx).",
    "Er is geen sterftetafel gevonden. Die heeft een kolom met leeftijden nodig en een kolom met sterftekansen (qx) "
    "of aantallen levenden (lx).",
)
_WHICH_COLUMN = Text(
    "it is not clear what {places} hold. Head them with qx or lx and a sex or a year, or keep one.",
    "het is niet duidelijk wat {places} bevatten. Zet er qx of lx boven met een geslacht of jaar, of houd er één over.",
)
_COLUMNS = Text("columns {one} and {other}", "kolom {one} en {other}")
_ROWS = Text("rows {one} and {other}", "rij {one} en {other}")
_BY_BIRTH = Text(
    "The life table is by year of birth. Use the one by calendar year, also called a period table.",
    "De sterftetafel is per geboortejaar. Gebruik die per kalenderjaar, ook wel periodetafel genoemd.",
)
_AGES_GUESSED = Text(
    "The life table has no header “age”, so {place} is taken for the ages.",
    "De sterftetafel heeft geen kop ‘leeftijd’, dus {place} is opgevat als de leeftijden.",
)
_MORTALITY = Text(
    "The life table's “mortality” is read as death probabilities. If it holds death rates, head it with mx.",
    "In de sterftetafel is ‘mortality’ gelezen als sterftekansen. Zijn het sterftecijfers, zet er dan mx boven.",
)
_DUTCH_COLUMN = Text(
    "Of the life table's countries, the Netherlands is used.", "Van de landen in de sterftetafel is Nederland gebruikt."
)
_NUMBERED_SEXES = Text(
    "In the life table, sex 1 is taken as men and 2 as women.",
    "In de sterftetafel is geslacht 1 opgevat als mannen en 2 als vrouwen.",
)
_LIFE_TABLE = Text("Life table", "Sterftetafel")
_VALUE = r"^(obs value|value|waarde|fact value numeric)$"
_OTHER_TITLE = r"\b(deaths|exposure to risk|population size|life expectancy( at birth)?) (period|cohort|1|abridged)"
_COHORTS = r"cohort \dx\d|year of birth|birth year|geboortejaar"
_NO_SEX = Text(
    "{place} is not a sex. Use male, female or total.", "{place} is geen geslacht. Gebruik man, vrouw of totaal."
)
_NO_YEAR = Text("{place} is not a year.", "{place} is geen jaartal.")
_REPEATED = Text("this age is also in {other}.", "deze leeftijd staat ook in {other}.")
TOO_MANY = Text(
    "The table has more than 300,000 values. Keep fewer years or countries.",
    "De tabel heeft meer dan 300.000 waarden. Houd minder jaren of landen over.",
)


@dataclass
class Series:
    """One sex in one year: the row and column of each age. `measure` and `scale` are None if no header states them."""

    measure: Measure | None
    scale: Scale | None
    at_year_end: bool
    cells: dict[int, tuple[Row, int]] = field(default_factory=dict)
    open_ended: bool = False
    ages_guessed: bool = False


Found = dict[tuple[Sex, int | None], Series]


def series_in(table: Table) -> tuple[Found, list[Text]]:
    rows = list(islice(chain([table.first], table.rest), MOST_VALUES + 1))
    if len(rows) > MOST_VALUES:
        raise FileError(TOO_MANY)
    title = f"{table.first.sheet} {table.title}"
    sex_column, year_column = _sex_column(table), _year_column(table)
    groups = [at for at in (sex_column, year_column) if at is not None]
    described = [at for at in columns_of_labels(table, rows) if at not in groups]
    counters = [at for at in table.columns if numbers_rows(table, rows, at)]
    guessed = not names_ages(table)
    rows, indicator, remarks = one_series(table, rows, groups, described)
    rows = _in_single_years(rows, year_column)
    check_other_ages(table, rows)
    rows, _ = in_single_ages(rows, table.key_column, lambda row: tuple(map(row.cell, groups)))
    if not rows:
        raise FileError(NO_TABLE)
    table = replace(table, first=rows[0], rest=iter(rows[1:]))
    figures = [at for at in table.columns if at not in (*groups, *described, *counters)]
    columns, measure = _value_columns(table, figures, indicator)
    dutch = [at for at in columns if re.search(labels.NETHERLANDS, table.name(at))]
    if 0 < len(dutch) < len(columns):
        columns = dutch
        remarks.append(_DUTCH_COLUMN)
    heads = {at: (labels.sex_in(table.label(at)), labels.year_in(table.label(at))) for at in columns}
    _check_distinct(table, heads)
    scales = {at: stated_scale(table.label(at), units_of(table, at), indicator, title) for at in columns}
    at_year_end = bool(re.search(labels.YEAR_END, f"{table.name(table.key_column)}, {words(title)}"))
    if guessed:
        remarks.append(_AGES_GUESSED(place=table.first.place(table.key_column)))
    if measure == "deaths" and re.fullmatch(r"[^q]*mortality[^q]*", f"{table.label(columns[0])} {indicator}"):
        remarks.append(_MORTALITY)
    sexes = _sexes(rows, sex_column, remarks)
    found: Found = {}
    table_sex = labels.sex_in(table.first.sheet) or labels.sex_in(re.sub(r"\b\w\b", "", table.title)) or "unisex"
    for count, (key, row) in enumerate(table.records(MOST_VALUES), start=1):
        if count * len(columns) > MOST_VALUES:
            raise FileError(TOO_MANY)
        row_sex = None if sex_column is None else sexes[row.cell(sex_column)]
        if sex_column is not None and row_sex is None:
            raise row.error(fault_in(row, sex_column, _NO_SEX))
        row_year = None if year_column is None else labels.year_in(row.cell(year_column))
        if year_column is not None and row_year is None:
            raise row.error(fault_in(row, year_column, _NO_YEAR))
        for column, (sex, year) in heads.items():
            group = (row_sex or sex or table_sex, row_year or year)
            if group not in found:
                found[group] = Series(measure, scales[column], at_year_end, ages_guessed=guessed)
            series = found[group]
            if int(key) in series.cells:
                raise row.error(_REPEATED(other=series.cells[int(key)][0].name))
            series.cells[int(key)] = (row, column)
            series.open_ended |= row.cell(table.key_column).endswith("+")
    if not found:
        raise table.first.error(fault_in(table.first, table.key_column, AGE.fault))
    if len({year for _, year in found}) > 1 and re.search(_COHORTS, words(title)):
        raise FileError(_BY_BIRTH)
    return found, [*remarks, *map(in_the_file, table.remarks)]


def in_the_file(remark: Text) -> Text:
    return of_file(_LIFE_TABLE, remark)


def _in_single_years(rows: list[Row], column: int | None) -> list[Row]:
    """CBS lists periods of five years among the years that they sum up."""
    if column is None:
        return rows
    cells = {row.cell(column) for row in rows}
    periods = {cell for cell in cells if re.search(r"\d{4}\D+\d{4}|\d{4}(?!JJ)[A-Z]\w\d\d", cell)}
    years = {labels.year_in(cell) for cell in cells - periods}
    repeated = {cell for cell in periods if labels.year_in(cell) in years}
    return [row for row in rows if row.cell(column) not in repeated]


def _sexes(rows: list[Row], column: int | None, remarks: list[Text]) -> dict[str, Sex | None]:
    sexes = {} if column is None else {cell: labels.sex_of(cell) for cell in {row.cell(column) for row in rows}}
    if sexes.keys() >= {"1", "2"}:
        sexes |= {"1": "male", "2": "female"}
        remarks.append(_NUMBERED_SEXES)
    return sexes


def _sex_column(table: Table) -> int | None:
    named = [at for at in table.columns if re.search(labels.SEX_COLUMN, table.name(at))]
    cells = {at: table.first.cell(at) for at in table.columns}
    # "Total" can as well head a column of regions.
    shown = [at for at, cell in cells.items() if labels.sex_in(cell) and not re.fullmatch("totaa?l", words(cell))]
    return next(iter(named + shown), None)


def _year_column(table: Table) -> int | None:
    for column in table.columns:
        unnamed = not table.header and len(table.columns) > 1 and column < table.key_column
        # The names of a JSON file's series may be years.
        unnamed |= table.name(column) == "series"
        if re.search(labels.YEAR_COLUMN, table.name(column)) or (unnamed and labels.year_in(table.first.cell(column))):
            return column
    return None


def _value_columns(table: Table, columns: list[int], indicator: str) -> tuple[list[int], Measure | None]:
    """`indicator` is what a column of labels says of all the figures."""
    columns = [at for at in columns if not re.search(f"{labels.OTHER}|{AGE.header}", table.name(at))]
    for measure, pattern in MEASURES.items():
        if named := [at for at in columns if re.search(pattern, table.label(at))]:
            # A header that is merged over the sexes stands above the first of them only.
            return named + [at for at in columns if at not in named and _names_only_a_group(table.label(at))], measure
    columns = [at for at in columns if not re.search(labels.OTHER, table.label(at))]
    grouped = [at for at in columns if labels.sex_in(table.label(at)) or labels.year_in(table.label(at))]
    numeric = [at for at in columns if number_in(table.first.cell(at), grouped=True) is not None]
    sheet, title = words(table.first.sheet), words(table.title)
    if not columns or re.search(r"\be[pc]?x\b", sheet) or re.search(_OTHER_TITLE, title):
        raise FileError(NO_TABLE)
    stated = measure_in(indicator)
    if stated is None and re.search(labels.OTHER, indicator):
        raise FileError(NO_TABLE)
    # A title is less exact than a header, so the figures still decide between probabilities and survivors.
    if stated is None and (titled := measure_in(sheet) or measure_in(title)) != "survivors":
        stated = "rates" if titled == "rates" else "deaths" if re.search(r"\bqx\b", f"{sheet} {title}") else None
    values = [at for at in columns if re.search(_VALUE, table.name(at))]
    return values[:1] or sorted({*grouped, *numeric}) or columns, stated


def _names_only_a_group(label: str) -> bool:
    return " " not in label and bool(labels.sex_in(label) or labels.year_in(label))


def _check_distinct(table: Table, heads: dict[int, tuple[Sex | None, int | None]]) -> None:
    seen: dict[tuple[Sex | None, int | None], int] = {}
    first, (first_sex, first_year) = next(iter(heads.items()))
    for column, (sex, year) in heads.items():
        alike = (sex is None, year is None) == (first_sex is None, first_year is None)
        other = seen.setdefault((sex, year), column) if alike else first
        if other != column:
            cause = _WHICH_COLUMN(places=_both(table.first, other, column))
            raise (table.header or table.first).error(with_advice(cause, table.first, column))


def _both(row: Row, one: int, other: int) -> Text:
    if isinstance(row, TurnedRow):
        return _ROWS(one=row.places[one], other=row.places[other])
    return _COLUMNS(one=one + 1, other=other + 1)
