"""What the headers of a membership file say, and which of its rows hold members."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from ...errors import FileError, shortened
from ...language import Text
from ..cells import fault_in, is_error, number_in, words
from ..rows import Row, Sheet
from ..tables import MOST_ROWS_ABOVE, Key, Table
from .births import is_birth

_BIRTH = (
    r"^(geboorte ?(dat|jaar|dag)|geb\b|gebdat|geboren|datum geboorte|(date|year) ?of ?birth|birth|born\b|d\.?o\.?b\b)"
)
_OTHER_PERSON = r"partner|spouse|kind|child|place|plaats|land|country|na(am|me)"
_PAYOUT = (
    r"pay(out|ment)|uitkering|pensi(oe|o)n(?!ers|ado|ad[ao]s|gerecht|trekk)|benefit|bedrag|amount|annuity|€|\beuro?s?\b"
)
_NO_PAYOUT = (
    r"dat(e|um)|ingang|start|leeftijd|\bage\b|soort|type|\bn[or]\b|nummer|number|aantal|\bid\b|code|status|regeling"
    r"|scheme|fonds|fund|vermogen|kapitaal|capital|grondslag|premie|gerechtigd|salar|%"
)
PEOPLE = "deelnemers|members|personen|people|pensioners|gepensioneerden"
_COUNT = rf"^(aantal(len)?|number|count|n|headcount)( of)?( ({PEOPLE}))?$"
_TOTAL = r"\b(sub|eind|grand )?tota|\bs[ou]m\b"
_MEAN = r"gemiddeld|\bgem\b|average|mean|\bavg|per (member|person|head|deelnemer|persoon|lid)|\bp\.?p\b"
_YEARLY = r"year|annu(al|m)|jaar|\bp[./ ]?[aj]\b|\b[yj]r\b"
_MONTHLY = r"month|maand|\bmnd\b|\bp[./ ]?m\b"
_QUARTERLY = r"quarter|kwartaal"
_THOUSANDS = r"\bx ?(€ ?)?1[., ]?000(?![.,]?\d)|thousands|duizend"

_NO_BIRTH = Text(
    "column {column} holds no date of birth. Write it as 31-12-1950.",
    "in kolom {column} staat geen geboortedatum. Schrijf die als 31-12-1950.",
)
NO_AMOUNT = Text("column {column} holds no number of 0 or more.", "in kolom {column} staat geen getal van 0 of meer.")
_TOO_WIDE = Text(
    "there are more cells than headers. With decimal commas, separate the columns by semicolons.",
    "er zijn meer cellen dan koppen. Scheid de kolommen bij decimale komma's met puntkomma's.",
)
_SEVERAL = Text(
    "Several columns could be the one meant: {names}. Keep one of them.",
    "Meerdere kolommen kunnen bedoeld zijn: {names}. Houd er één over.",
)
_PAYOUT_READ = Text(
    "“{name}” is read as {what}, in {unit} {period}.", "‘{name}’ is gelezen als {what}, in {unit} {period}."
)
_EACH = Text("the payout per member", "de uitkering per deelnemer")
_TOGETHER = Text("the total payout of the row", "de totale uitkering van de rij")
_UNITS = {1: Text("euros", "euro's"), 1000: Text("thousands of euros", "duizenden euro's")}
_PERIODS = {1: Text("a month", "per maand"), 3: Text("a quarter", "per kwartaal"), 12: Text("a year", "per jaar")}
_IF_YEARLY = Text(
    "If the amounts are yearly, put “per year” in that header.", "Zijn het jaarbedragen, zet dan ‘per jaar’ in die kop."
)
_BIRTH_KEY = Key(_BIRTH, lambda cell: 0 if is_birth(cell) else None, _NO_BIRTH)


@dataclass(frozen=True)
class Payout:
    """`factor` turns the column's amounts into euros a month."""

    column: int
    is_total: bool
    factor: float
    remarks: list[Text]


def table_of_births(sheet: Sheet) -> Table | None:
    """Only the header can tell a date of birth from any other date."""
    rows = sheet.rows()
    top = list(islice(rows, MOST_ROWS_ABOVE))
    for at, row in enumerate(top[:-1]):
        names = [words(cell) for cell in row.cells]
        found = [n for n, name in enumerate(names) if re.search(_BIRTH, name) and not re.search(_OTHER_PERSON, name)]
        if found and (len(row.filled) > 1 or is_birth(top[at + 1].cell(found[0]))):
            return Table(_BIRTH_KEY, found[0], top[: at + 1], row, top[at + 1], chain(top[at + 2 :], rows))
    return None


def is_count(name: str) -> bool:
    return bool(re.search(_COUNT, name))


def is_payout(name: str) -> bool:
    return bool(re.search(_PAYOUT, name)) and not re.search(_NO_PAYOUT, name)


def only(table: Table, found: list[int]) -> int | None:
    if len(found) > 1:
        raise FileError(_SEVERAL(names=", ".join(header_of(table, column) for column in found[:5])))
    return found[0] if found else None


def header_of(table: Table, column: int) -> str:
    return shortened(table.header.cell(column)) if table.header else ""


def payout_in(table: Table, found: list[int]) -> Payout | None:
    if (column := only(table, found)) is None:
        return None
    name = table.name(column)
    is_total = bool(re.search(_TOTAL, name)) and not re.search(_MEAN, name)
    periods = ((1, _MONTHLY), (3, _QUARTERLY), (12, _YEARLY))
    months = next((months for months, pattern in periods if re.search(pattern, name)), None)
    unit = 1000 if re.search(_THOUSANDS, name) else 1
    what = _TOGETHER if is_total else _EACH
    remark = _PAYOUT_READ(name=header_of(table, column), what=what, unit=_UNITS[unit], period=_PERIODS[months or 1])
    return Payout(column, is_total, unit / (months or 1), [remark] if months else [remark, _IF_YEARLY])


def is_aside(table: Table, row: Row) -> bool:
    """For a row without a key: whether it is a total, a repeated header or a note, and so not a member."""
    if not row.filled or (table.header and row.cells == table.header.cells):
        return True
    key = row.cell(table.key_column)
    if any(re.match(rf"{_TOTAL}|average\b|gemiddeld", words(cell)) for cell in (row.filled[0], key)):
        return True
    lone = row.filled[0]
    return len(row.filled) == 1 and " " in lone and not lone[0].isdigit() and not is_error(lone)


def member_rows(table: Table) -> Iterator[Row]:
    """Unlike `Table.records`, this never quotes a row."""
    width = len((table.header or table.first).cells)
    keys: set[str] = set()
    for row in chain([table.first], table.rest):
        if (cell := row.cell(table.key_column)) not in keys:
            if table.key.read(cell) is None:
                if is_aside(table, row):
                    continue
                raise fault(row, table.key_column, table.key.fault)
            keys.add(cell)
        if any(number_in(extra) is not None for extra in row.cells[width:]):
            raise row.error(_TOO_WIDE)
        if row.unfinished:
            table.note_unfinished(row)
        yield row


def fault(row: Row, column: int, cause: Text) -> FileError:
    return row.error(fault_in(row, column, cause))
