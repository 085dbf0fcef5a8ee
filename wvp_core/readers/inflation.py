"""Reads yearly inflation: calendar years with their rises in prices, of one country."""

import re
from itertools import islice
from pathlib import Path

import numpy as np

from ..base.arrays import Floats
from ..base.errors import FileError
from ..base.language import Text
from ..facts.inflation_history import InflationHistory
from .across import find_either_way
from .cells import FRACTION, PER_CENT, Scale, figure_at, lacks_figure, own_scale, stated_scale, words
from .choosing import EURO, MOST_ROWS, NETHERLANDS, Series, Topic, best_table, one_series
from .dates import MONTH_NAMES, date_in
from .json_sheet import sheets_or_json
from .rows import Row
from .tables import MOST_ROWS_ABOVE, Key, Table, of_file, refuse_members, sheets_used

_LOWEST, _HIGHEST = -0.2, 0.5
# Inflation in percent does not stay below this for long, nor in fractions above it.
_FRACTIONS_UP_TO = 0.15
# CBS writes a year as 1963JJ00 and marks a provisional figure with stars. The World Bank writes 1963 [YR1963].
_YEAR = re.compile(r"(?:yr?|x)?(19\d\d|20\d\d|2100)(?:[.,]0+|jj00| ?\*+| ?\d?\)| \[yr\d+\]| ?\(?[pe]\)?)?")
_DAY = rf"\d{{4}}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/. ](\d\d?|{MONTH_NAMES})[-/. ]\d{{4}}|(19|20)\d\d(0101|1231)"
_DATE = re.compile(rf"({_DAY})([ t]\d\d?:[\d:.z+]+)?")
_PART = rf"{MONTH_NAMES}|(mm?|q|kw?|[hs])\d\d?|\de (kwartaal|halfjaar)"
_PART_OF_A_YEAR = re.compile(rf"((19|20)\d\d([- ]?({_PART})|[-/]\d\d)|({_PART})[- ](19|20)\d\d) ?\**")
_CHANGE = r"inflat|mutatie|change|stijging|rate|growth|\brch\b|agrwth|\bgy\b"
_OTHER = (
    r"\d ?= ?100|afgeleid|derived|rente\b|interest|sterfte|^q ?x\b|\bi(nx|dx\d*|x)\b|maandmutatie|deflator"
    r"|\b(gdp|bbp)\b|unemploy|werkloos|\bwages?\b|\blonen\b|population|bevolking"
)
_ALL_ITEMS = r"\b(total?|totaal|tot|all.items|alle bestedingen|cp00|headline)\b"
_PART_OF_THE_BASKET = r"\b(core|kern\w*|excl\w*|food\w*|voeding\w*|energ\w+)\b"

_FILE = Text("Inflation file", "Inflatiebestand")
_NO_TABLE = Text(
    "No yearly inflation was found. It needs a column of calendar years and a column with each year's inflation.",
    "Er is geen inflatie per jaar gevonden. Daarvoor is een kolom met kalenderjaren en een kolom met inflatie nodig.",
)
_NO_YEAR = Text(
    "{place} is not a year from 1900 to 2100. Keep whole years only.",
    "{place} is geen jaar van 1900 tot en met 2100. Houd alleen hele jaren over.",
)
_NOT_YEARLY = Text(
    "{place} is not a year: the file has months or quarters. Download the yearly figures.",
    "{place} is geen jaar: het bestand bevat maanden of kwartalen. Download de jaarcijfers.",
)
_NOT_INFLATION = Text(
    "A series that is labelled “{word}” does not hold the yearly rise in consumer prices.",
    "Een reeks met het label ‘{word}’ bevat niet de jaarlijkse stijging van de consumentenprijzen.",
)
_REPEATED = Text(
    "this year occurs twice: it is also in {other}.", "dit jaar komt twee keer voor: het staat ook in {other}."
)
_MISSING = Text("The year {year} is missing.", "Het jaar {year} ontbreekt.")
_UNIT_UNCLEAR = Text(
    "It is not clear whether the figures are percentages. Write each with its sign, as in 2.5%.",
    "Het is niet duidelijk of de cijfers percentages zijn. Schrijf ze met een procentteken, zoals 2,5%.",
)
_OUTSIDE = Text(
    "{place}, read as {unit}, is not inflation from −20% to 50%. Give the yearly change, not a price index.",
    "{place}, gelezen als {unit}, is geen inflatie van −20% tot en met 50%. Geef de jaarmutatie, geen prijsindex.",
)
_UNIT_GUESSED = Text(
    "It states no unit, so the figures are read as {unit}.",
    "Er staat geen eenheid in, dus de cijfers zijn gelezen als {unit}.",
)
_DATES = Text(
    "Each date is taken to stand for its whole calendar year.",
    "Elke datum is opgevat als het hele kalenderjaar.",
)
_YEARS_ONLY = Text(
    "Only whole years are used, not the months or quarters.",
    "Alleen hele jaren zijn gebruikt, geen maanden of kwartalen.",
)
_STARTS = Text("The years before {year} have no figure.", "De jaren vóór {year} hebben geen cijfer.")
_ENDS = Text("The years after {year} have no figure.", "De jaren na {year} hebben geen cijfer.")


def _year(cell: str) -> float | None:
    cell = cell.casefold()
    if parts := _YEAR.fullmatch(cell):
        return int(parts[1])
    day = date_in(cell) or date_in(cell, day_first=False) if _DATE.fullmatch(cell) else None
    return day.year if day else None


def _is_part_of_a_year(cells: list[str]) -> bool:
    periods = (cell for cell in cells if _year(cell) is not None or _PART_OF_A_YEAR.fullmatch(cell.casefold()))
    return {_year(cell) for cell in periods} == {None}


_NAMES = r"^((calendar |kalender)?(years?|jaar|jaren|jaartal)|(time )?period(s|e|en)?|time|(observation )?date|datum)$"
_KEY = Key(_NAMES, _year, _NO_YEAR, skips=_is_part_of_a_year)
_TOPIC = Topic(
    what=Text("inflation", "de inflatie"),
    named=_CHANGE,
    other=_OTHER,
    wrong=_NOT_INFLATION,
    preferred=(
        NETHERLANDS,
        f"^(?!.*{_PART_OF_THE_BASKET})",
        "inflat",
        _CHANGE,
        "%",
        _ALL_ITEMS,
        r"cpi\b|consum",
        EURO,
        r"^(annual|jaar)$",
    ),
)


def read_inflation(source: Path) -> InflationHistory:
    sheets = sheets_or_json(source, _KEY)
    tables = [table for sheet in sheets if (table := find_either_way(sheet, _KEY))]
    if not tables:
        top = (row for sheet in sheets for row in islice(sheet.rows(), MOST_ROWS_ABOVE))
        parts = (row for row in top if len(row.filled) > 1 and _is_part_of_a_year(row.cells))
        raise next(map(_not_yearly, parts), FileError(_NO_TABLE))
    table = best_table(tables, _TOPIC)
    refuse_members(table)
    records = list(table.records(MOST_ROWS))
    dates = _dates_for_years(table, records)
    series = one_series(table, records, _TOPIC)
    for said in series.about:
        if re.search(_OTHER, words(said)) and not re.search(
            r"inflat|jaarmutatie|\brch\b", words(" ".join([series.label, *series.about]))
        ):
            raise _TOPIC.refusal(said)
    rows, ends = _by_year(table, series)
    rates, remarks = _rates(table, series, [*rows.values()])
    remarks += [*series.remarks, *dates, *ends, *([_YEARS_ONLY] if table.skipped else [])]
    remarks += [sheets_used([table.first.sheet])] if len(tables) > 1 else []
    return InflationHistory(min(rows), rates, tuple(of_file(_FILE, remark) for remark in (*remarks, *table.remarks)))


def _not_yearly(row: Row) -> FileError:
    column = next(at for at, cell in enumerate(row.cells) if _PART_OF_A_YEAR.fullmatch(cell.casefold()))
    return row.error(_NOT_YEARLY(place=row.place(column)))


def _dates_for_years(table: Table, records: list[tuple[float, Row]]) -> list[Text]:
    dates: dict[float, str] = {}
    for year, row in records:
        cell = row.cell(table.key_column)
        if _DATE.fullmatch(cell.casefold()) and dates.setdefault(year, cell) != cell:
            raise row.error(_NOT_YEARLY(place=row.place(table.key_column)))
    return [_DATES] if dates else []


def _by_year(table: Table, series: Series) -> tuple[dict[int, Row], list[Text]]:
    """Without the years at either end that have no figure."""
    rows: dict[int, Row] = {}
    for year, row in series.rows:
        if rows.setdefault(int(year), row) is not row:
            raise row.error(_REPEATED(other=rows[int(year)].name))
    if not rows:
        raise FileError(_NO_TABLE)
    filled = [year for year, row in rows.items() if not lacks_figure(row.cell(series.column))] or [*rows]
    first, last = min(filled), max(filled)
    for year in range(first, last):
        if year not in rows:
            parts = (row for row in table.skipped if any(str(year) in cell for cell in row.cells))
            raise next(map(_not_yearly, parts), FileError(_MISSING(year=year)))
    remarks = [_STARTS(year=first)] * (first > min(rows)) + [_ENDS(year=last)] * (last < max(rows))
    return {year: rows[year] for year in range(first, last + 1)}, remarks


def _rates(table: Table, series: Series, rows: list[Row]) -> tuple[Floats, list[Text]]:
    column = series.column
    values = np.array([figure_at(row, column) for row in rows])
    signs = [own_scale(row.cell(column)) for row in rows]
    bare = values[[sign is None for sign in signs]]
    stated = stated_scale(series.label, *series.about, table.title)
    scale = _scale(bare, stated) if len(bare) else signs[0] or FRACTION
    rates = values / [(sign or scale).divisor for sign in signs]
    for at in np.flatnonzero((rates < _LOWEST) | (rates > _HIGHEST)):
        raise rows[at].error(_OUTSIDE(place=rows[at].place(column), unit=(signs[at] or scale).name))
    return rates, [_UNIT_GUESSED(unit=scale.name)] if len(bare) and not stated else []


def _scale(values: Floats, stated: Scale | None) -> Scale:
    sizes = np.abs(values)
    small = np.median(sizes) <= _FRACTIONS_UP_TO
    # Excel keeps a cell that shows 2.5% as 0.025, whatever the header says. Factors such as 1.025 pass for percent.
    if (small and 0 < sizes.max() <= _HIGHEST) if stated else (values.min() > 0.9 and values.max() < 1.2):
        raise FileError(_UNIT_UNCLEAR)
    return stated or (FRACTION if small else PER_CENT)
