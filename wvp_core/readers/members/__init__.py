"""Reads a membership file down to totals. No message quotes a cell below the header, as it may be personal."""

from dataclasses import replace
from pathlib import Path

from ...errors import FileError
from ...language import Text
from ...roll import Roll
from ..life_tables.labels import AGE
from ..rows import Sheet
from ..tables import find_table, sheets_of, sheets_used
from . import columns
from .people import read_people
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
    sheets = sheets_of(source)
    found = {sheet.name: roll for sheet in sheets if (roll := _read_sheet(source, sheet))}
    if len(found) != 1:
        raise FileError(_SEVERAL_SHEETS(names=", ".join(found)) if found else _NO_TABLE)
    [(name, roll)] = found.items()
    return replace(roll, remarks=(*roll.remarks, sheets_used([name]))) if len(sheets) > 1 else roll


def _read_sheet(source: Path, sheet: Sheet) -> Roll | None:
    if table := columns.table_of_births(sheet):
        return read_people(source, sheet, table)
    table = find_table(sheet, AGE)
    # A header that names no age may be a member's row, which must not be quoted.
    if table is None or (table.header and AGE.named_in(table.header) is None):
        return None
    return read_totals(table)
