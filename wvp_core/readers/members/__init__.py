"""Reads a membership file down to totals. No message quotes a cell below the header, as it may be personal."""

from dataclasses import replace
from pathlib import Path

from ...base.errors import FileError
from ...base.language import Text
from ...facts.roll import Roll
from ..json_sheet import json_sheet
from ..life_tables.age_table import age_table
from ..life_tables.ages import is_age_label
from ..rows import Sheet
from ..tables import sheets_of, sheets_used
from . import columns
from .births import is_birth
from .counting import counts_beside_births, is_by_age
from .people import read_people
from .tally import in_the_file
from .totals import read_totals

_NO_TABLE = Text(
    "No members were found. Use a column headed “date of birth”, or columns headed “age” and “number”.",
    "Er zijn geen deelnemers gevonden. Gebruik een kolom ‘geboortedatum’, of de kolommen ‘leeftijd’ en ‘aantal’.",
)
_SEVERAL_SHEETS = Text(
    "Several sheets hold members: {names}. Put them on one sheet, or hide those that do not count.",
    "Meerdere bladen bevatten deelnemers: {names}. Zet ze op één blad, of verberg de bladen die niet meetellen.",
)


def read_members(source: Path) -> Roll:
    sheets = _sheets(source)
    found = {sheet.name: roll for sheet in sheets if (roll := _read_sheet(source, sheet))}
    if len(found) != 1:
        raise FileError(_SEVERAL_SHEETS(names=", ".join(found)) if found else _NO_TABLE)
    [(name, roll)] = found.items()
    return replace(roll, remarks=(*roll.remarks, in_the_file(sheets_used([name])))) if len(sheets) > 1 else roll


def _sheets(source: Path) -> list[Sheet]:
    sheet = json_sheet(source, lambda cell: is_age_label(cell) or is_birth(cell))
    return [sheet] if sheet else sheets_of(source)


def _read_sheet(source: Path, sheet: Sheet) -> Roll | None:
    if table := columns.table_of_births(sheet):
        counting = counts_beside_births(table)
        if len(counting) < 2 and (roll := read_people(source, table, counting)):
            return roll
        return read_totals(columns.table_of_births(sheet) or table, by_birth=True)
    table = age_table(sheet)
    return read_totals(table, by_birth=False) if table and is_by_age(table) else None
