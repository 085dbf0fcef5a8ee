"""What the headers of a membership file say, and which of its rows hold members."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice

from ...base.errors import FileError
from ...base.language import Text, joined
from ..cells import fault_in, is_error, number_in, words
from ..life_tables.age_table import units_of
from ..quoting import listed
from ..rows import Row, Sheet
from ..tables import MOST_ROWS_ABOVE, Key, Table, with_advice
from .amounts import amounts_in
from .births import is_birth

_BIRTH = (
    r"^(geboorte ?(dat|jaar|dag)|geb\b|gebdat|geboren|datum geboorte|(date|year) ?of ?birth|birth|born\b|d\.?o\.?b\b)"
)
_OTHER_PERSON = r"partner|spouse|kind|child|place|plaats|land|country|na(am|me)"
_PAYOUT = (
    r"pay(out|ment)|uitkering|pensi(oe|o)n(?!ers|eer|ado|ad[ao]s|gerecht|trekk)"
    r"|benefit|bedrag|amount|annuity|€|\beuro?s?\b"
)
_NO_PAYOUT = (
    r"dat(e|um)|ingang|start|leeftijd|\bage\b|soort|type|\bn[or]\b|nummer|number|aantal|\bid\b|code|status|regeling"
    r"|scheme|fonds|fund|vermogen|kapitaal|capital|grondslag|premie|gerechtigd|salar|%|cumul"
)
PEOPLE = "deelnemers|members|personen|people|pensioners|gepensioneerden"
_COUNT = rf"^(aantal(len)?|number|count|n|headcount)( of)?( ({PEOPLE}))?$"
_TOTAL = r"\b(sub|eind|grand )?tota|\bs[ou]m\b"
_MEAN = r"gemiddeld|\bgem\b|average|mean|\bavg|per (member|person|head|deelnemer|persoon|lid)|\bp\.?p\b"
_YEARLY = r"year|annu(al|m)|jaar|\bp[./ ]?[aj]\b|\b[yj]r\b"
_MONTHLY = r"month|maand|\bmnd\b|\bp[./ ]?m\b"
_QUARTERLY = r"quarter|kwartaal"
_THOUSANDS = r"\bx ?(€ ?)?1[., ]?000(?![.,]?\d)|thousands|duizend|€ ?1[., ]?000(?![.,]?\d)|\bk(€|eur)|'000"
_MILLIONS = r"\bx ?(€ ?)?1([., ]?000){2}|\bmln\b|million|miljoen"
_UNIT = (
    rf"€|\beuro?s?\b|\bdd\W?mm|mm\W?dd|jjjj|yyyy|^(date|datum|text|tekst|m/[vf]|aantal|number|personen|persons)$"
    r"|^((bruto|netto|gross|net) )?(per |a |p?/)?(year|jaar|month|maand|quarter|kwartaal)(ly|e?lijks)?$"
    rf"|^(annual|p[./][ajm]\.?)$|{_THOUSANDS}"
)

_NO_BIRTH = Text(
    "{place} holds no date of birth. Write it as 31-12-1950.",
    "in {place} staat geen geboortedatum. Schrijf die als 31-12-1950.",
)
_BANDS = Text(
    "{place} holds a band of years of birth. Every single year is needed.",
    "in {place} staat een klasse van geboortejaren. Elk jaar is apart nodig.",
)
NO_AMOUNT = Text("{place} holds no number of 0 or more.", "in {place} staat geen getal van 0 of meer.")
_TOO_WIDE = Text("there are more cells than headers.", "er zijn meer cellen dan koppen.")
_SEVERAL = Text(
    "Several columns could be the one meant: {names}. Keep one of them.",
    "Meerdere kolommen kunnen bedoeld zijn: {names}. Houd er één over.",
)
_PAYOUT_READ = Text(
    "In the membership file, {name} is read as {what}, in {unit} {period}.",
    "In het deelnemersbestand is {name} gelezen als {what}, in {unit} {period}.",
)
_NO_PAYOUTS = Text(
    "No column of payouts was found in the membership file. A column headed “payout per month” would be used.",
    "In het deelnemersbestand is geen kolom met uitkeringen gevonden. Een kolom ‘uitkering per maand’ zou worden "
    "gebruikt.",
)
_EACH = Text("the payout per member", "de uitkering per deelnemer")
_TOGETHER = Text("the total payout of the row", "de totale uitkering van de rij")
_UNITS = {
    1: Text("euros", "euro's"),
    1000: Text("thousands of euros", "duizenden euro's"),
    1_000_000: Text("millions of euros", "miljoenen euro's"),
}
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
        first = at + 1
        while found and first < len(top) - 1 and _holds_units(top[first]):
            first += 1
        if found and (len(row.filled) > 1 or is_birth(top[first].cell(found[0]))):
            return Table(_BIRTH_KEY, found[0], top[:first], row, top[first], chain(top[first + 1 :], rows))
    return None


def _holds_units(row: Row) -> bool:
    cells = [words(cell) for cell in row.filled]
    has_figures = any(re.search(r"\d", re.sub(f"{_MILLIONS}|{_THOUSANDS}", "", cell)) for cell in cells)
    return not has_figures and any(re.search(_UNIT, cell) for cell in cells)


def multiple_in(label: str) -> int:
    return 1_000_000 if re.search(_MILLIONS, label) else 1000 if re.search(_THOUSANDS, label) else 1


def is_count(name: str) -> bool:
    return bool(re.search(_COUNT, name))


def is_payout(name: str) -> bool:
    return bool(re.search(_PAYOUT, name)) and not re.search(_NO_PAYOUT, name)


def only(table: Table, found: list[int]) -> int | None:
    if len(found) > 1:
        raise FileError(_SEVERAL(names=listed((header_of(table, column) for column in found[:6]), 5)))
    return found[0] if found else None


def header_of(table: Table, column: int) -> Text:
    return table.quote(column, table.header.cell(column) if table.header else "")


def payout_in(table: Table, found: list[int], *, of_groups: bool) -> Payout | None:
    """What the header and the units under it leave open is looked for in the title, or guessed, with a remark."""
    if (column := only(table, found)) is None:
        return None
    name = f"{table.name(column)} {units_of(table, column)}"
    titles = (words(" ".join(row.filled)) for row in table.above[: table.above.index(table.header or table.first)])
    title = " ".join(title for title in titles if re.search(r"bedrag|amount|€|\beuro", title))
    is_each = bool(re.search(_MEAN, name))
    is_total = bool(re.search(_TOTAL, name)) and not is_each
    months = _months_in(name) or _months_in(" ".join(re.findall(r"(?:per|a) \w+|\w+ly|annual|\w+bedrag", title)))
    unit = multiple_in(name) if multiple_in(name) > 1 else multiple_in(title)
    what = _TOGETHER if is_total else _EACH
    remark = _PAYOUT_READ(name=header_of(table, column), what=what, unit=_UNITS[unit], period=_PERIODS[months or 1])
    is_stated = _months_in(name) and unit == multiple_in(name) and (is_each or is_total or not of_groups)
    remarks = [] if is_stated else [remark if months else joined([remark, _IF_YEARLY])]
    return Payout(column, is_total, unit / (months or 1), remarks)


def _months_in(label: str) -> int | None:
    periods = ((1, _MONTHLY), (3, _QUARTERLY), (12, _YEARLY))
    return next((months for months, pattern in periods if re.search(pattern, label)), None)


def overlooked_payouts(table: Table, used: list[int]) -> list[Text]:
    """For a file without payouts: a remark if a column that is not used could hold them."""
    unused = [at for at in table.columns if at not in used and not re.search(_NO_PAYOUT, table.name(at))]
    return [_NO_PAYOUTS] if any(amounts_in([table.first.cell(at)])[0] > 0 for at in unused) else []


def is_aside(table: Table, row: Row) -> bool:
    """For a row without a key: whether it is a total, a repeated header or a note, and so not a member."""
    if not row.filled or any(row.cells == above.cells for above in table.above):
        return True
    key = row.cell(table.key_column)
    if any(re.match(rf"{_TOTAL}|average\b|gemiddeld", words(cell)) for cell in (row.filled[0], key)):
        return True
    lone = row.filled[0]
    is_note = " " in lone or lone.startswith(("```", "---"))
    return len(row.filled) == 1 and is_note and not lone[0].isdigit() and not is_error(lone)


def member_rows(table: Table) -> Iterator[Row]:
    """A row without a key is kept, as it may prove to be a total."""
    # The rows of a workbook all reach as far as the longest.
    named = table.header or table.first
    width = len(named.cells) if named.is_text else max([table.key_column, *table.columns]) + 1
    keys: set[str] = set()
    for row in chain([table.first], table.rest):
        if (cell := row.cell(table.key_column)) not in keys:
            if table.key.read(cell) is not None:
                keys.add(cell)
            elif is_aside(table, row):
                continue
        if cell in keys and any(number_in(extra) is not None for extra in row.cells[width:]):
            causes = (with_advice(_TOO_WIDE, row, column) for column in range(1, len(row.cells)))
            raise row.error(next((cause for cause in causes if cause is not _TOO_WIDE), _TOO_WIDE))
        if row.unfinished:
            table.note_unfinished(row)
        yield row


def is_called_total(row: Row) -> bool:
    """Stricter than `is_aside`, as a row with a date may be that of someone called Som or Totaro."""
    return bool(re.match(r"\s*(sub|eind|grand )?totaa?l\b", row.cell(0), re.IGNORECASE))


def fault(row: Row, column: int, cause: Text) -> FileError:
    if cause is _NO_BIRTH and re.fullmatch(r"\d{4} ?(-|–|t/m|tot|to) ?\d{4}", row.cell(column)):
        cause = _BANDS
    return row.error(fault_in(row, column, cause))
