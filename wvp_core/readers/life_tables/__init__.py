"""Reads life tables: AG, CBS, Eurostat, HMD, ONS, XTbML, and plain columns of q_x, l_x or m_x."""

import re
from itertools import pairwise
from pathlib import Path

import numpy as np

from ...base.errors import FileError, shortened
from ...base.language import Text
from ...facts.mortality import LifeTable, Sex
from ..cells import words
from ..json_sheet import json_sheet
from ..rows import Sheet
from ..tables import Table, refuse_members, sheets_of, sheets_used
from ..workbook import is_workbook
from . import labels
from .age_table import age_table, names_ages
from .ages import is_age_label
from .layout import NO_TABLE, Found, Series, in_the_file, series_in
from .values import deaths_of
from .xtbml import is_xml, xtbml_table

__all__ = ["read_life_table"]

_GROUPS: tuple[tuple[Sex, ...], ...] = (("male", "female"), ("unisex",), ("male",), ("female",))
# Fixed, so that a file reads the same in any year. No study starts earlier.
_FIRST_START = 2020
_GAPS = Text(
    "A year that is missing from the life table repeats the one before.",
    "Een jaar dat in de sterftetafel ontbreekt is gelijk aan het jaar ervoor.",
)
_YEARS_LEFT_OUT = Text(
    "Years for which the life table lacks figures are left out: {years}.",
    "Jaren waarvoor in de sterftetafel cijfers ontbreken zijn weggelaten: {years}.",
)
_TOTAL_LEFT_OUT = Text(
    "The life table's figures for both sexes together are left out: unisex is the mean of men and women.",
    "De cijfers in de sterftetafel voor beide geslachten samen zijn weggelaten: uniseks is het gemiddelde van mannen "
    "en vrouwen.",
)
_SEX_LEFT_OUT = Text(
    "The life table gives only one sex apart, so its figures for both together are used.",
    "De sterftetafel geeft maar één geslacht apart, dus de cijfers voor beide samen zijn gebruikt.",
)
_YEARS_DIFFER = Text(
    "The table does not have the same years for men and women. The download may have been cut off.",
    "De tafel heeft voor mannen en vrouwen niet dezelfde jaren. Misschien is de download afgebroken.",
)
_SHEETS_CLASH = Text(
    "The sheets for men and women name the same sex in their headers.",
    "De bladen voor mannen en vrouwen noemen in hun koppen hetzelfde geslacht.",
)


def read_life_table(source: Path) -> LifeTable:
    tables, remarks = ([xtbml_table(source)], []) if not is_workbook(source) and is_xml(source) else _tables(source)
    found: Found = {}
    for table in tables:
        refuse_members(table)
        series, said = series_in(table)
        if series.keys() & found.keys():
            raise FileError(_SHEETS_CLASH)
        found |= series
        remarks += said
    return _assembled(found, remarks)


def _tables(source: Path) -> tuple[list[Table], list[Text]]:
    """Of several sheets: those named after q_x, the newest edition, and one for each sex if there are such."""
    everything = [sheet] if (sheet := json_sheet(source, is_age_label)) else sheets_of(source)
    named = [sheet for sheet in everything if re.search(labels.DEATHS, words(sheet.name))]
    dutch = [sheet for sheet in everything if re.search(labels.NETHERLANDS, words(sheet.name))]
    tables = _newest(named) or _newest(dutch) or _newest(everything)
    if not tables:
        raise FileError(NO_TABLE)
    by_sex = {labels.sex_in(table.first.sheet) or labels.sex_in(table.title): table for table in reversed(tables)}
    tables = [by_sex["male"], by_sex["female"]] if "male" in by_sex and "female" in by_sex else tables[:1]
    names = [table.first.sheet for table in tables]
    return tables, [in_the_file(sheets_used(names))] if len(everything) > len(tables) else []


def _newest(sheets: list[Sheet]) -> list[Table]:
    tables = [table for sheet in sheets if (table := age_table(sheet))]
    tables = [table for table in tables if names_ages(table)] or tables
    # Eurostat numbers its sheets, and says in their titles what they hold.
    if all(re.fullmatch(r"sheet ?\d+", words(table.first.sheet)) and table.title for table in tables):
        for pattern in (labels.NETHERLANDS, labels.DEATHS):
            tables = [table for table in tables if re.search(pattern, words(table.title))] or tables
    editions = [labels.year_in(words(table.first.sheet)) or 0 for table in tables]
    return [table for table, edition in zip(tables, editions, strict=True) if edition == max(editions)]


def _assembled(found: Found, notes: list[Text]) -> LifeTable:
    present = {sex for sex, _ in found}
    sexes = next((group for group in _GROUPS if present.issuperset(group)), ())
    found, left_out = _usable_years({group: series for group, series in found.items() if group[0] in sexes})
    given = {age for series in found.values() for age in series.cells}
    if len(given) < 2:
        raise FileError(NO_TABLE)
    ages = range(min(given), max(given) + 1)
    years = sorted({year for _, year in found}, key=lambda year: year or 0)
    if len(found) != len(sexes) * len(years):
        raise FileError(_YEARS_DIFFER)
    read = {group: deaths_of(series, ages) for group, series in found.items()}
    deaths = {sex: np.column_stack([read[sex, year][0] for year in years]) for sex in sexes}
    dated = tuple(year for year in years if year is not None)

    remarks = [remark for _, said in read.values() for remark in said]
    if left_out:
        remarks.append(_YEARS_LEFT_OUT(years=shortened(", ".join(map(str, left_out)))))
    if any(later - year > 1 and later > _FIRST_START for year, later in pairwise(dated)):
        remarks.append(_GAPS)
    if len(present) > len(sexes):
        remarks.append(_TOTAL_LEFT_OUT if len(sexes) > 1 else _SEX_LEFT_OUT)
    return LifeTable(ages[0], dated, deaths, tuple({str(remark): remark for remark in (*remarks, *notes)}.values()))


def _usable_years(found: Found) -> tuple[Found, list[int]]:
    """Statistical offices mark years that they have no figures for yet, and their early years end at a lower age."""
    size = max((len(series.cells) for series in found.values()), default=0)
    latest = max((year or 0 for _, year in found), default=0)
    lacking = {
        year
        for (_, year), series in found.items()
        if year
        and (
            _unpublished(series) == len(series.cells)
            or (year < min(latest, _FIRST_START) and (len(series.cells) < size or _unpublished(series)))
        )
    }
    kept = {group: series for group, series in found.items() if group[1] not in lacking}
    return (kept, sorted(lacking)) if kept else (found, [])


def _unpublished(series: Series) -> int:
    cells = (row.cell(column) for age, (row, column) in series.cells.items() if age <= 100 or series.measure != "rates")
    return sum(cell in labels.MISSING[1:] for cell in cells)
