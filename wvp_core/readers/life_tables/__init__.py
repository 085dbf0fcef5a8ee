"""Reads life tables: AG, CBS, HMD, XTbML, and plain columns of q_x or l_x."""

import re
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...language import Text
from ...mortality import LifeTable, Sex
from ..cells import words
from ..tables import Table, find_table, sheets_of, sheets_used
from ..workbook import is_workbook
from . import labels
from .layout import NO_TABLE, Found, series_in
from .values import deaths_of
from .xtbml import is_xml, xtbml_table

__all__ = ["read_life_table"]

_GROUPS: dict[tuple[Sex, ...], Text] = {
    ("male", "female"): Text("men and women apart", "mannen en vrouwen apart"),
    ("unisex",): Text("one group, whichever sex is chosen", "één groep, welk geslacht u ook kiest"),
    ("male",): Text("men only, whichever sex is chosen", "alleen mannen, welk geslacht u ook kiest"),
    ("female",): Text("women only, whichever sex is chosen", "alleen vrouwen, welk geslacht u ook kiest"),
}
_COVERS = Text("Ages {low} to {high}, for {groups}.", "Leeftijden {low} tot en met {high}, voor {groups}.")
_YEARS = Text("It covers the years {low} to {high}.", "De tafel beslaat de jaren {low} tot en met {high}.")
_GAPS = Text("A year that is missing repeats the one before.", "Een jaar dat ontbreekt is gelijk aan het jaar ervoor.")
_TOTAL_LEFT_OUT = Text(
    "The figures for both sexes together are left out: unisex is the mean of men and women.",
    "De cijfers voor beide geslachten samen zijn weggelaten: uniseks is het gemiddelde van mannen en vrouwen.",
)
_SEX_LEFT_OUT = Text(
    "Only one sex is given apart, so the figures for both together are used.",
    "Er is maar één geslacht apart gegeven, dus de cijfers voor beide samen zijn gebruikt.",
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
        series = series_in(table)
        if series.keys() & found.keys():
            raise FileError(_SHEETS_CLASH)
        found |= series
        remarks += table.remarks
    return _assembled(found, remarks)


def _tables(source: Path) -> tuple[list[Table], list[Text]]:
    """Of several sheets: those named after q_x, the newest edition, and one for each sex if there are such."""
    everything = sheets_of(source)
    named = [sheet for sheet in everything if re.search(labels.DEATHS, words(sheet.name))]
    editions = [labels.year_in(words(sheet.name)) or 0 for sheet in named]
    newest = [sheet for sheet, edition in zip(named, editions, strict=True) if edition == max(editions)]
    tables = [table for sheet in newest if (table := find_table(sheet, labels.AGE))]
    if not tables:
        tables = [table for sheet in everything if (table := find_table(sheet, labels.AGE))]
    if not tables:
        raise FileError(NO_TABLE)
    tables = [table for table in tables if table.header and labels.AGE.named_in(table.header) is not None] or tables
    by_sex = {labels.sex_in(table.first.sheet): table for table in reversed(tables)}
    tables = [by_sex["male"], by_sex["female"]] if "male" in by_sex and "female" in by_sex else tables[:1]
    return tables, [sheets_used([table.first.sheet for table in tables])] if len(everything) > 1 else []


def _assembled(found: Found, notes: list[Text]) -> LifeTable:
    present = {sex for sex, _ in found}
    sexes = next((group for group in _GROUPS if present.issuperset(group)), ())
    found = {group: series for group, series in found.items() if group[0] in sexes}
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

    remarks = [*{str(remark): remark for _, said in read.values() for remark in said}.values()]
    remarks.append(_COVERS(low=ages[0], high=ages[-1], groups=_GROUPS[sexes]))
    if len(dated) > 1:
        remarks.append(_YEARS(low=dated[0], high=dated[-1]))
        remarks += [_GAPS] if dated[-1] - dated[0] >= len(dated) else []
    if len(present) > len(sexes):
        remarks.append(_TOTAL_LEFT_OUT if len(sexes) > 1 else _SEX_LEFT_OUT)
    return LifeTable(ages[0], dated, deaths, (*remarks, *notes))
