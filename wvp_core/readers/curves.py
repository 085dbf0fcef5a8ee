"""Reads a zero curve: maturities with their annual rates, of one date and one currency."""

import re
from pathlib import Path

import numpy as np

from ..base import memory
from ..base.arrays import Floats
from ..base.errors import FileError
from ..base.language import Text
from ..base.units import PLAIN
from ..facts.curves import Curve
from .across import find_either_way
from .cells import FRACTION, PER_CENT, Scale, figure_at, number_in, own_scale, stated_scale, words
from .choosing import EURO, MOST_ROWS, NETHERLANDS, Series, Topic, best_table, one_series
from .json_sheet import sheets_or_json
from .rows import Row
from .tables import Key, Table, of_file, refuse_members, sheets_used

_LONGEST = 200
_LOWEST_RATE, _HIGHEST_RATE = -0.05, 0.25
# No curve in percent stays below this, and none in fractions rises above it.
_FRACTIONS_UP_TO = 0.15
_LARGEST_STEP = 0.02
_YEARS, _MONTHS = "years?|yrs?|y|jaars?|jaren|jr|j", "months?|maand(?:en|s)?|mnd|mo|m"
# The ECB writes SR_10Y6M, and Eurostat Y10.
_MATURITY = re.compile(
    rf"(?:sr_|y(?=\d+$))?(?:([\d.,e+-]*\d)[- _]?(?:(?:{_YEARS})\.?|$))? ?(?:([\d.,]+)[- _]?(?:{_MONTHS})\.?)?"
)
_IN_LABEL = rf"(?<![\d.,])(\d+([.,]\d+)?[- _]?({_YEARS})( ?\d+[- _]?({_MONTHS}))?|\d+[- _]?({_MONTHS}))(?![a-z])"
_IN_MONTHS = rf"(maturit\w+|looptijd\w*|terms?|tenors?) (in )?({_MONTHS})\b"
# EIOPA's parameters stand above the rates, and the ECB's among them, with its forward rates and par yields.
_PARAMETER = re.compile(r"coupon.?freq\w*|llp|convergence|ufr|alpha|cra|va", re.IGNORECASE)
_OTHER_CODE = re.compile(r"(IF|PY|SRS)_\d\w+|BETA\d|TAU\d")
_ZERO_RATE = r"zero|spot|\brts\b"
_RATE = rf"rate|rente|yield|curve|{_ZERO_RATE}"
_OTHER_RATE = r"forward|\bfwd\b|termijnrente|discount|disconto|\bpar\b|\byc\S*(\.| )(if|py)\b"
_OTHER = (
    rf"{_OTHER_RATE}|factor|price|prijs|inflat|^q ?x?\b|sterfte|shock|schok|spread|verschil|difference|^change|mutatie"
    r"|^(tota\w+|su?o?m|average|mean|gemiddeld\w*)$"
)
_CONTINUOUS = r"continu"

_FILE = Text("Curve file", "Curvebestand")
_NO_TABLE = Text(
    "No curve was found. It needs a column of maturities in years and a column of rates.",
    "Er is geen rentetermijnstructuur gevonden. Die heeft een kolom met looptijden in jaren en een kolom met rentes "
    "nodig.",
)
_NO_MATURITY = Text("{place} is not a maturity of up to 200 years.", "{place} is geen looptijd van hooguit 200 jaar.")
_NOT_ZERO_RATES = Text(
    "A series that is labelled “{word}” does not hold annually compounded zero rates.",
    "Een reeks met het label ‘{word}’ bevat geen zerorentes op jaarbasis.",
)
_REPEATED = Text("this maturity is also in row {other}.", "deze looptijd staat ook in rij {other}.")
_TWICE = Text("this maturity occurs twice.", "deze looptijd komt twee keer voor.")
_UNIT_UNCLEAR = Text(
    "It is not clear whether the rates are percentages. Write each with its sign, as in 2.5%.",
    "Het is niet duidelijk of de rentes percentages zijn. Schrijf ze met een procentteken, zoals 2,5%.",
)
_OUTSIDE = Text(
    "{place}, read as {unit}, is not a rate from −5% to 25%.",
    "{place}, gelezen als {unit}, is geen rente van −5% tot en met 25%.",
)
_JUMP = Text(
    "the rate jumps in {place}, by more than 2 percentage points a year from that in {other}. "
    "Check the number and its unit.",
    "de rente in {place} springt met meer dan 2 procentpunt per jaar vanaf die in {other}. "
    "Controleer het getal en de eenheid.",
)
_UNIT_GUESSED = Text(
    "It states no unit, so the rates are read as {unit}.",
    "Er staat geen eenheid in, dus de rentes zijn gelezen als {unit}.",
)
_KEY_GUESSED = Text(
    "It has no header “maturity”, so {place} is taken for the maturities, in {unit}.",
    "Er is geen kop ‘looptijd’, dus {place} is opgevat als de looptijden, in {unit}.",
)
_CONVERTED = Text(
    "Its rates are compounded continuously, and are converted to annual ones.",
    "De rentes zijn continu samengesteld en zijn omgerekend naar jaarbasis.",
)
_DOUBTFUL = Text(
    "It says “{word}”, but the figures are read as annually compounded zero rates.",
    "Er staat ‘{word}’ in, maar de cijfers zijn gelezen als zerorentes op jaarbasis.",
)
_FROM_THE_ECB = Text(
    "The rates are read as annual ones. The ECB compounds continuously, and its 3% is 3.05% a year.",
    "De rentes zijn gelezen op jaarbasis. De ECB rekent met continue rente, en daarin is 3% gelijk aan 3,05% per jaar.",
)
_GAPS = Text("Maturities in between are interpolated.", "Tussenliggende looptijden worden geïnterpoleerd.")
_SHORT = Text(
    "The curve is short: after {last} years its last forward rate carries on. Check that the file is complete.",
    "De curve is kort: na {last} jaar loopt de laatste termijnrente door. Controleer of het bestand volledig is.",
)
_ZERO = Text("Maturity 0 needs no rate and is left out.", "Looptijd 0 heeft geen rente nodig en is weggelaten.")


@memory.kept(4096)
def _maturity(cell: str) -> float | None:
    parts = _MATURITY.fullmatch(cell.casefold())
    if parts is None or not any(parts.groups()):
        return None
    years, months = (number_in(part or "0") for part in parts.groups())
    if years is None or months is None or not 0 <= years + months <= 1500:
        return None
    return years + months / 12


def _is_parameter(cells: list[str]) -> bool:
    return bool(_PARAMETER.fullmatch(next(filter(None, cells), ""))) or any(map(_OTHER_CODE.fullmatch, cells))


_NAMES = r"^((rest)?looptijd|maturit|tenor|term\b|termijn\b|horizon|duur|data type fm$|(years?|jaar|jaren)$)"
_KEY = Key(_NAMES, _maturity, _NO_MATURITY, _IN_LABEL, _is_parameter)
_TOPIC = Topic(
    what=Text("the rate", "de rente"),
    named=_RATE,
    other=_OTHER,
    wrong=_NOT_ZERO_RATES,
    preferred=(
        EURO,
        NETHERLANDS,
        _ZERO_RATE,
        rf"{_RATE}|\d{{4}}",
        "nomina",
        f"^(?!.*{_CONTINUOUS})",
        r"\b(no|without|zonder) va\b",
        r"\baaa\b|triple a",
    ),
    by_date=True,
)


def read_curve(source: Path) -> Curve:
    sheets = sheets_or_json(source, _KEY)
    tables = [table for sheet in sheets if (table := find_either_way(sheet, _KEY))]
    if not tables:
        raise FileError(_NO_TABLE)
    table = best_table(tables, _TOPIC)
    refuse_members(table)
    series = one_series(table, list(table.records(MOST_ROWS)), _TOPIC)
    by_maturity = _by_maturity(table, series)
    at_zero = by_maturity.pop(0, None)
    if not by_maturity or not _are_maturities(table, [*by_maturity]):
        raise FileError(_NO_TABLE)
    maturities, rows = np.array([*by_maturity], dtype=np.float64), [*by_maturity.values()]
    rates, remarks = _rates(table, series, rows)
    for at in np.flatnonzero(np.abs(np.diff(rates)) > _LARGEST_STEP * np.maximum(np.diff(maturities), 1)):
        raise rows[at + 1].error(_JUMP(place=rows[at + 1].place(series.column), other=rows[at].name))
    rates, doubts = _annual(rates, table, series)
    remarks += [*series.remarks, *doubts, *_key_guessed(table), *([_ZERO] if at_zero else [])]
    remarks += [_GAPS] if np.diff(maturities, prepend=0).max() > 1 else []
    remarks += [_SHORT(last=PLAIN.exact(maturities[-1]))] if maturities[-1] < 50 else []
    remarks += [sheets_used([table.first.sheet])] if len(tables) > 1 else []
    return Curve(maturities, rates, tuple(of_file(_FILE, remark) for remark in (*remarks, *table.remarks)))


def _are_maturities(table: Table, years: list[float]) -> bool:
    """Under another name they must mostly be whole months, or they could be rates themselves."""
    name = table.name(table.key_column)
    whole = sum(abs(12 * each - round(12 * each)) < 0.05 for each in years)
    in_days = re.search(r"\b(days?|dag(en)?|weeks?|weken)\b", name)
    # A nameless column beside one of dates numbers the days of a single rate.
    is_index = (
        not name
        and years[-1] == len(years)
        and table.first.is_text
        and any(table.name(at) in ("date", "datum") for at in table.columns)
    )
    return not (in_days or is_index) and bool(re.search(_NAMES, name) or 2 * whole > len(years))


def _in_months(table: Table) -> bool:
    return bool(
        re.search(rf"\b({_MONTHS})\b", table.name(table.key_column)) or re.search(_IN_MONTHS, words(table.title))
    )


def _key_guessed(table: Table) -> list[Text]:
    name = table.name(table.key_column)
    if not name or re.search(_NAMES, name) or number_in(table.first.cell(table.key_column)) is None:
        return []
    return [
        _KEY_GUESSED(
            place=table.first.place(table.key_column),
            unit=Text("months", "maanden") if _in_months(table) else Text("years", "jaren"),
        )
    ]


def _by_maturity(table: Table, series: Series) -> dict[float, Row]:
    in_months = _in_months(table)
    rows: dict[float, Row] = {}
    for maturity, row in series.rows:
        cell = row.cell(table.key_column)
        years = round(maturity / 12 if in_months and number_in(cell) is not None else maturity, 9)
        if years > _LONGEST:
            raise row.error(_NO_MATURITY(place=row.place(table.key_column)))
        if rows.setdefault(years, row) is not row:
            raise row.error(_REPEATED(other=rows[years].number) if type(row) is Row else _TWICE)
    return dict(sorted(rows.items()))


def _rates(table: Table, series: Series, rows: list[Row]) -> tuple[Floats, list[Text]]:
    column = series.column
    values = np.array([figure_at(row, column) for row in rows])
    signs = [own_scale(row.cell(column)) for row in rows]
    bare = values[[sign is None for sign in signs]]
    stated = stated_scale(series.label, *series.about, table.title)
    scale = _scale(bare, stated) if len(bare) else signs[0] or FRACTION
    rates = values / [(sign or scale).divisor for sign in signs]
    for at in np.flatnonzero((rates < _LOWEST_RATE) | (rates > _HIGHEST_RATE)):
        raise rows[at].error(_OUTSIDE(place=rows[at].place(column), unit=(signs[at] or scale).name))
    return rates, [_UNIT_GUESSED(unit=scale.name)] if len(bare) and not stated else []


def _annual(rates: Floats, table: Table, series: Series) -> tuple[Floats, list[Text]]:
    """What the series says of itself counts. A title can be about anything, so it only raises a doubt."""
    for said in series.about:
        if re.search(_OTHER_RATE, words(said)) and not re.search(_ZERO_RATE, words(said)):
            raise _TOPIC.refusal(said)
    own, title = words(" ".join([series.label, *series.about])), words(f"{table.first.sheet} {table.title}")
    if re.search(_CONTINUOUS, own):
        return np.expm1(rates), [_CONVERTED]
    doubts = _CONTINUOUS if re.search(_ZERO_RATE, f"{own} {title}") else f"{_CONTINUOUS}|{_OTHER_RATE}"
    if doubt := re.search(rf"({doubts})(ous(ly)?|e)?", title):
        return rates, [_DOUBTFUL(word=doubt[0])]
    return rates, [_FROM_THE_ECB] if re.search(r"\byc\.|\bsv c ym\b|irt euryld", own) else []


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
