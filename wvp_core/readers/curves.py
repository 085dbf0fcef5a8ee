"""Reads a zero curve: a column of maturities and a column of annual rates."""

import re
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..curves import Curve
from ..errors import FileError, shortened
from ..language import Text
from ..units import FINE_PERCENT, PLAIN
from .cells import FRACTION, PER_CENT, Scale, number_at, number_in, own_scale, stated_scale, words
from .rows import Row
from .tables import Key, Table, find_table, sheets_of, sheets_used

_LONGEST = 200
_MOST_ROWS = 10_000
_LOWEST_RATE, _HIGHEST_RATE = -0.05, 0.25
# No curve in percent stays below this, and none in fractions rises above it.
_FRACTIONS_UP_TO = 0.15
_LARGEST_STEP = 0.02
_MATURITY = re.compile(r"([\d.,e+-]+) ?(?:(y|yrs?|years?|j|jr\.?|jaar|jaren)|(m|mnd|months?|maand|maanden))?")
_MONTHS = r"\b(months?|maand|maanden|mnd)\b"
_RATE = r"rate|rente|yield|zero|spot|rts"
_OTHER = r"forward|termijnrente|discount|disconto|factor|price|prijs|continu|\bpar\b|inflat|^q ?x?\b|sterfte"

_NO_TABLE = Text(
    "No curve was found. It needs a column of maturities in years and a column of rates.",
    "Er is geen rentecurve gevonden. Die heeft een kolom met looptijden in jaren en een kolom met rentes nodig.",
)
_NO_MATURITY = Text(
    "“{value}” is not a maturity of up to 200 years.", "‘{value}’ is geen looptijd van hooguit 200 jaar."
)
_WHICH_COLUMN = Text(
    "several columns could hold the rate. Keep one; with decimal commas, separate the columns by semicolons.",
    "de rente kan in meerdere kolommen staan. Houd er één over; scheid kolommen bij decimale komma's met puntkomma's.",
)
_NOT_ZERO_RATES = Text(
    "The column “{name}” does not hold annually compounded zero rates.",
    "De kolom ‘{name}’ bevat geen zerorentes op jaarbasis.",
)
_REPEATED = Text("this maturity is also in row {other}.", "deze looptijd staat ook in rij {other}.")
_UNIT_UNCLEAR = Text(
    "It is not clear whether the rates are percentages. Write each with its sign, as in 2.5%.",
    "Het is niet duidelijk of de rentes percentages zijn. Schrijf ze met een procentteken, zoals 2,5%.",
)
_OUTSIDE = Text(
    "“{value}”, read as {unit}, is not a rate from −5% to 25%.",
    "‘{value}’, gelezen als {unit}, is geen rente van −5% tot en met 25%.",
)
_JUMP = Text(
    "the rate jumps from {before} to {after}. Check the number and its unit.",
    "de rente springt van {before} naar {after}. Controleer het getal en de eenheid.",
)
_READ = Text(
    "Read as annual zero rates in {unit}, for maturities from {low} to {high} years.",
    "Gelezen als zerorentes op jaarbasis in {unit}, voor looptijden van {low} tot en met {high} jaar.",
)
_GAPS = Text("Maturities in between are interpolated.", "Tussenliggende looptijden worden geïnterpoleerd.")
_SHORT = Text(
    "The curve is short, so its last forward rate carries on. Check that the file is complete.",
    "De curve is kort, dus de laatste termijnrente loopt door. Controleer of het bestand volledig is.",
)
_ZERO = Text("Maturity 0 needs no rate and is left out.", "Looptijd 0 heeft geen rente nodig en is weggelaten.")


def _maturity(cell: str) -> float | None:
    parts = _MATURITY.fullmatch(cell.casefold())
    value = number_in(parts[1]) if parts else None
    if parts is None or value is None or not 0 <= value <= 1500:
        return None
    return value / 12 if parts[3] else value


_KEY = Key(r"^(looptijd|maturit|tenor|term\b|termijn\b|horizon|duur|(years?|jaar|jaren)$)", _maturity, _NO_MATURITY)


def read_curve(source: Path) -> Curve:
    sheets = sheets_of(source)
    tables = [table for sheet in sheets if (table := find_table(sheet, _KEY))]
    if not tables:
        raise FileError(_NO_TABLE)
    table = next((table for table in tables if table.header and _KEY.named_in(table.header) is not None), tables[0])
    column = _rate_column(table)
    by_maturity = _by_maturity(table)
    remarks = [_ZERO] if by_maturity.pop(0, None) else []
    if not by_maturity:
        raise FileError(_NO_TABLE)
    maturities, rows = np.array([*by_maturity], dtype=np.float64), [*by_maturity.values()]
    rates, scale = _rates(table, column, rows)
    for at in np.flatnonzero(np.abs(np.diff(rates)) > _LARGEST_STEP * np.maximum(np.diff(maturities), 1)):
        raise rows[at + 1].error(_JUMP(before=FINE_PERCENT(rates[at]), after=FINE_PERCENT(rates[at + 1])))
    remarks.insert(0, _READ(unit=scale.name, low=PLAIN.exact(maturities[0]), high=PLAIN.exact(maturities[-1])))
    remarks += [_GAPS] if np.diff(maturities, prepend=0).max() > 1 else []
    remarks += [_SHORT] if maturities[-1] < 50 else []
    remarks += [sheets_used([table.first.sheet])] if len(sheets) > 1 else []
    return Curve(maturities, rates, (*remarks, *table.remarks))


def _rate_column(table: Table) -> int:
    columns = [at for at in table.columns if not re.search(_OTHER, table.name(at))]
    if table.columns and not columns:
        raise FileError(_NOT_ZERO_RATES(name=shortened(table.name(table.columns[0]))))
    numeric = [at for at in columns if number_in(table.first.cell(at)) is not None]
    columns = [at for at in columns if re.search(_RATE, table.name(at))] or numeric or columns
    if len(columns) > 1:
        raise table.first.error(_WHICH_COLUMN)
    return columns[0] if columns else table.key_column + 1


def _by_maturity(table: Table) -> dict[float, Row]:
    in_months = re.search(_MONTHS, table.name(table.key_column))
    rows: dict[float, Row] = {}
    for maturity, row in table.records(_MOST_ROWS):
        cell = row.cell(table.key_column)
        years = round(maturity / 12 if in_months and number_in(cell) is not None else maturity, 9)
        if years > _LONGEST:
            raise row.error(_NO_MATURITY(value=shortened(cell)))
        if rows.setdefault(years, row) is not row:
            raise row.error(_REPEATED(other=rows[years].number))
    return dict(sorted(rows.items()))


def _rates(table: Table, column: int, rows: list[Row]) -> tuple[Floats, Scale]:
    values = np.array([number_at(row, column) for row in rows])
    signs = [own_scale(row.cell(column)) for row in rows]
    bare = values[[sign is None for sign in signs]]
    stated = stated_scale(table.label(column), words(table.title))
    scale = _scale(bare, stated) if len(bare) else signs[0] or FRACTION
    rates = values / [(sign or scale).divisor for sign in signs]
    for at in np.flatnonzero((rates < _LOWEST_RATE) | (rates > _HIGHEST_RATE)):
        raise rows[at].error(_OUTSIDE(value=shortened(rows[at].cell(column)), unit=(signs[at] or scale).name))
    return rates, scale


def _scale(values: Floats, stated: Scale | None) -> Scale:
    sizes = np.abs(values)
    if stated:
        # Excel keeps a cell that shows 2.5% as 0.025, whatever the header says.
        if 0 < sizes.max() < _FRACTIONS_UP_TO:
            raise FileError(_UNIT_UNCLEAR)
        return stated
    if np.median(sizes) <= _FRACTIONS_UP_TO:
        return FRACTION
    # These could as well be discount factors.
    if values.min() > 0 and values.max() < 1.2 and values[0] > 0.8:
        raise FileError(_UNIT_UNCLEAR)
    return PER_CENT
