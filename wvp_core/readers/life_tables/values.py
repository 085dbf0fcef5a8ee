"""Turns the cells of one series into death probabilities at exact ages."""

from itertools import pairwise

import numpy as np

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ..cells import FRACTION, number_at, number_in, own_scale
from ..rows import Row
from .ages import bands_refused
from .labels import MISSING
from .layout import Series

_RETIREMENT = 65
_MANY_ALIVE, _SOME_ALIVE = 0.25, 0.05

_MISSING = Text(
    "age {age} is missing next to this row. Each sex and year needs every age from {low} to {high}.",
    "naast deze rij ontbreekt leeftijd {age}. Per geslacht en jaar is elke leeftijd van {low} t/m {high} nodig.",
)
_NO_PROBABILITY = Text(
    "{place} is not a probability from 0 to 1. If the column is in percent or per mille, put % or ‰ in its header.",
    "{place} is geen kans van 0 tot en met 1. Staat de kolom in procenten of promille, zet dan % of ‰ in de kop.",
)
_OUT_OF_RANGE = Text(
    "{place}, read as {unit}, is not a probability from 0 to 100%.",
    "{place}, gelezen als {unit}, is geen kans van 0 tot en met 100%.",
)
_UNIT_UNCLEAR = Text(
    "The header says {unit}, but the numbers look like fractions. Take the unit out of the header if they are.",
    "Volgens de kop zijn het {unit}, maar de getallen lijken fracties. Haal in dat geval de eenheid uit de kop.",
)
_RISES = Text(
    "{place} cannot be the number of survivors: that starts above 0, never rises and is never negative.",
    "{place} kan niet het aantal levenden zijn: dat begint boven 0, stijgt nooit en is nooit negatief.",
)
_FALLS = Text(
    "The numbers fall with age, so they are no death probabilities. If they are survivors, head the column with lx.",
    "De getallen dalen met de leeftijd en zijn dus geen sterftekansen. Zijn het levenden, zet dan lx boven de kolom.",
)
_ALL_DIE = Text(
    "everyone dies at this age, yet later ages have lower probabilities.",
    "op deze leeftijd overlijdt iedereen, maar latere leeftijden hebben lagere kansen.",
)
_CUT_OFF = Text(
    "the table stops at age {age}, when many are still alive. The download may have been cut off.",
    "de tafel stopt bij leeftijd {age}, terwijl er nog veel mensen leven. Misschien is de download afgebroken.",
)
_NO_RATE = Text(
    "{place} is not a death rate per person. If the column is per 1,000 or per 100,000, put that in its header.",
    "{place} is geen sterftecijfer per persoon. Is de kolom per 1.000 of per 100.000, zet dat dan in de kop.",
)
_NO_AGES = Text(
    "The first column looks like row numbers: as ages, hardly anyone would reach 60. Add a column headed “age”.",
    "De eerste kolom lijkt rijnummers te bevatten: als het leeftijden zijn, wordt bijna niemand 60. Voeg een kolom "
    "‘leeftijd’ toe.",
)
_STOPS_EARLY = Text(
    "The life table stops at age {age}, which over 5% of retirees outlive. Nobody is paid after it, so the payout "
    "comes out too high. Check that the file is complete.",
    "De sterftetafel stopt bij leeftijd {age}, terwijl ruim 5% van de gepensioneerden ouder wordt. Daarna wordt "
    "niemand betaald, dus de uitkering valt te hoog uit. Controleer of het bestand volledig is.",
)
_AS_DEATHS = Text(
    "The life table does not say what its figures are. They are read as death probabilities (qx) in {unit}.",
    "De sterftetafel vermeldt niet wat de cijfers zijn. Ze zijn gelezen als sterftekansen (qx) in {unit}.",
)
_AS_SURVIVORS = Text(
    "The life table does not say what its figures are. They are read as numbers of survivors (lx).",
    "De sterftetafel vermeldt niet wat de cijfers zijn. Ze zijn gelezen als aantallen levenden (lx).",
)
_AS_RATES = Text(
    "The life table holds death rates (m). They are turned into probabilities by q = 1 − exp(−m).",
    "De sterftetafel bevat sterftecijfers (m). Die zijn omgerekend naar kansen met q = 1 − exp(−m).",
)
_RATES_RUN_OUT = Text(
    "Where the life table has no death rate above age 100, that of the age before is used.",
    "Waar de sterftetafel boven 100 jaar geen sterftecijfer heeft, is dat van de leeftijd ervoor gebruikt.",
)
_YEAR_END = Text(
    "The life table's ages are on 31 December, so each probability is averaged with that of the next age.",
    "De leeftijden in de sterftetafel gelden op 31 december, dus elke kans is gemiddeld met die van de volgende "
    "leeftijd.",
)

Cells = list[tuple[Row, int]]


def deaths_of(series: Series, ages: range) -> tuple[Floats, list[Text]]:
    """q_x for `ages`, and what was guessed or is doubtful."""
    given = sorted(series.cells)
    if len(given) > 5 and all(age % 5 == 0 for age in given[2:]):
        raise bands_refused([f"{low}-{high - 1}" for low, high in pairwise(given[2:])])
    for age in ages:
        if age not in series.cells:
            nearest = min(series.cells, key=lambda other: (abs(other - age), -other))
            raise series.cells[nearest][0].error(_MISSING(age=age, low=ages[0], high=ages[-1]))
    cells = [series.cells[age] for age in ages]
    if series.measure == "survivors" or (series.measure is None and _looks_like_survivors(cells)):
        deaths, remarks = _from_survivors(cells), [] if series.measure else [_AS_SURVIVORS]
    elif series.measure == "rates":
        deaths, remarks = _from_rates(series, cells, ages)
    else:
        deaths, remarks = _probabilities(series, cells, ages)
    outliving = np.prod(1 - deaths[min(max(_RETIREMENT - ages[0], 0), len(ages) - 1) :])
    if outliving > _MANY_ALIVE and not series.open_ended:
        raise cells[-1][0].error(_CUT_OFF(age=ages[-1]))
    if series.ages_guessed and ages[0] <= 1 and np.prod(1 - deaths[: 60 - ages[0]]) < _SOME_ALIVE:
        raise FileError(_NO_AGES)
    if deaths[-1] == 1:
        # A closing 1 says where the table ends, not that nobody gets older.
        outliving = np.prod(1 - np.append(deaths[max(_RETIREMENT - ages[0], 0) : -1], deaths[-2]))
    if outliving > _SOME_ALIVE or (series.open_ended and ages[-1] < 95):
        remarks.append(_STOPS_EARLY(age=ages[-1]))
    if series.at_year_end:
        deaths = np.append((deaths[:-1] + deaths[1:]) / 2, deaths[-1])
        remarks.append(_YEAR_END)
    return deaths, remarks


def _looks_like_survivors(cells: Cells) -> bool:
    """They fall from a round or a large number; life expectancies and chances of survival fall too, but do not."""
    first, last = (number_at(*cells[at], grouped=True) for at in (0, -1))
    return first > last and (first in (1, 100) or first >= 500)


def _from_survivors(cells: Cells) -> Floats:
    # Only one reading of 99.876, as decimals or as thousands, never rises; if both do, they are in proportion.
    readings = [np.array([number_at(*cell, grouped=True) for cell in cells])]
    plain = [number_in(_text(cell)) for cell in cells]
    if None not in plain:
        readings.insert(0, np.array(plain))
    alive = min(readings, key=lambda reading: len(_faults(reading)))
    for at in _faults(alive):
        raise cells[at][0].error(_RISES(place=_place(cells[at])))
    deaths: Floats = 1 - np.divide(alive[1:], alive[:-1], out=np.zeros(len(alive) - 1), where=alive[:-1] > 0)
    # The last age has no successor. Repeating the one before keeps a table that is cut off recognisable.
    return np.append(deaths, deaths[-1])


def _faults(alive: Floats) -> list[int]:
    wrong = (alive < 0) | np.append(alive[0] == 0, alive[1:] > alive[:-1])
    return [int(at) for at in np.flatnonzero(wrong)]


def _from_rates(series: Series, cells: Cells, ages: range) -> tuple[Floats, list[Text]]:
    rates: list[float] = []
    remarks = [_AS_RATES]
    for age, cell in zip(ages, cells, strict=True):
        # Observed rates have gaps where nobody was that old.
        if rates and age > 100 and _text(cell) and _text(cell) in MISSING:
            rates.append(rates[-1])
            remarks.append(_RATES_RUN_OUT)
            continue
        rates.append(number_at(*cell) / (own_scale(_text(cell)) or series.scale or FRACTION).divisor)
        if rates[-1] < 0 or (rates[-1] > 10 and age <= 100):
            raise cell[0].error(_NO_RATE(place=_place(cell)))
    if series.scale and max(rates) * series.scale.divisor <= 1 and ages[-1] > 80:
        raise FileError(_UNIT_UNCLEAR(unit=series.scale.name))
    return -np.expm1(-np.array(rates)), remarks


def _probabilities(series: Series, cells: Cells, ages: range) -> tuple[Floats, list[Text]]:
    values = np.array([number_at(*cell) for cell in cells])
    scales = [own_scale(_text(cell)) or series.scale or FRACTION for cell in cells]
    deaths = values / [scale.divisor for scale in scales]
    for at in np.flatnonzero((deaths < 0) | (deaths > 1)):
        cause = _NO_PROBABILITY if scales[at] is FRACTION else _OUT_OF_RANGE
        raise cells[at][0].error(cause(place=_place(cells[at]), unit=scales[at].name))
    if series.scale and values.max() <= 1 and ages[-1] > 80:
        raise FileError(_UNIT_UNCLEAR(unit=series.scale.name))
    if deaths[0] > max(deaths[-1], 0.5):
        raise FileError(_FALLS)
    for at in np.flatnonzero((deaths[:-1] == 1) & (deaths[1:] < 1)):
        if ages[at] < 100:
            raise cells[at][0].error(_ALL_DIE)
    return deaths, [] if series.measure else [_AS_DEATHS(unit=scales[0].name)]


def _place(cell: tuple[Row, int]) -> Text:
    return cell[0].place(cell[1])


def _text(cell: tuple[Row, int]) -> str:
    return cell[0].cell(cell[1])
