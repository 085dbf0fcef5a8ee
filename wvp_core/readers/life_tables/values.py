"""Turns the cells of one series into death probabilities at exact ages."""

import numpy as np

from ...arrays import Floats
from ...errors import FileError, shortened
from ...language import Text
from ..cells import FRACTION, number_at, number_in, own_scale
from ..rows import Row
from .layout import Series

_RETIREMENT = 65
_MANY_ALIVE, _SOME_ALIVE = 0.25, 0.05

_MISSING = Text(
    "age {age} is missing next to this row. Each sex and year needs every age from {low} to {high}.",
    "naast deze rij ontbreekt leeftijd {age}. Per geslacht en jaar is elke leeftijd van {low} t/m {high} nodig.",
)
_NO_PROBABILITY = Text(
    "“{value}” is not a probability from 0 to 1. If the column is in percent or per mille, put % or ‰ in its header.",
    "‘{value}’ is geen kans van 0 tot en met 1. Staat de kolom in procenten of promille, zet dan % of ‰ in de kop.",
)
_OUT_OF_RANGE = Text(
    "“{value}”, read as {unit}, is not a probability from 0 to 100%.",
    "‘{value}’, gelezen als {unit}, is geen kans van 0 tot en met 100%.",
)
_UNIT_UNCLEAR = Text(
    "The header says {unit}, but the numbers look like fractions. Take the unit out of the header if they are.",
    "Volgens de kop zijn het {unit}, maar de getallen lijken fracties. Haal in dat geval de eenheid uit de kop.",
)
_RISES = Text(
    "“{value}” cannot be the number of survivors: that starts above 0, never rises and is never negative.",
    "‘{value}’ kan niet het aantal levenden zijn: dat begint boven 0, stijgt nooit en is nooit negatief.",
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
_STOPS_EARLY = Text(
    "The table stops at age {age}, which over 5% of retirees outlive. Nobody is paid after it, so the payout comes "
    "out too high. Check that the file is complete.",
    "De tafel stopt bij leeftijd {age}, terwijl ruim 5% van de gepensioneerden ouder wordt. Daarna wordt niemand "
    "betaald, dus de uitkering valt te hoog uit. Controleer of het bestand volledig is.",
)
_AS_DEATHS = Text("Read as death probabilities (qx) in {unit}.", "Gelezen als sterftekansen (qx) in {unit}.")
_AS_SURVIVORS = Text("Read as numbers of survivors (lx).", "Gelezen als aantallen levenden (lx).")
_YEAR_END = Text(
    "Ages are on 31 December, so each probability is averaged with that of the next age.",
    "De leeftijden gelden op 31 december, dus elke kans is gemiddeld met die van de volgende leeftijd.",
)

Cells = list[tuple[Row, int]]


def deaths_of(series: Series, ages: range) -> tuple[Floats, list[Text]]:
    """q_x for `ages`, and what was understood."""
    for age in ages:
        if age not in series.cells:
            nearest = min(series.cells, key=lambda other: (abs(other - age), -other))
            raise series.cells[nearest][0].error(_MISSING(age=age, low=ages[0], high=ages[-1]))
    cells = [series.cells[age] for age in ages]
    if series.measure == "survivors" or (series.measure is None and _looks_like_survivors(cells)):
        deaths, remarks = _from_survivors(cells), [_AS_SURVIVORS]
    else:
        deaths, remarks = _probabilities(series, cells, ages)
    outliving = np.prod(1 - deaths[min(max(_RETIREMENT - ages[0], 0), len(ages) - 1) :])
    if outliving > _MANY_ALIVE and not series.open_ended:
        raise cells[-1][0].error(_CUT_OFF(age=ages[-1]))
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
        raise cells[at][0].error(_RISES(value=shortened(_text(cells[at]))))
    deaths: Floats = 1 - np.divide(alive[1:], alive[:-1], out=np.zeros(len(alive) - 1), where=alive[:-1] > 0)
    # The last age has no successor. Repeating the one before keeps a table that is cut off recognisable.
    return np.append(deaths, deaths[-1])


def _faults(alive: Floats) -> list[int]:
    wrong = (alive < 0) | np.append(alive[0] == 0, alive[1:] > alive[:-1])
    return [int(at) for at in np.flatnonzero(wrong)]


def _probabilities(series: Series, cells: Cells, ages: range) -> tuple[Floats, list[Text]]:
    values = np.array([number_at(*cell) for cell in cells])
    scales = [own_scale(_text(cell)) or series.scale or FRACTION for cell in cells]
    deaths = values / [scale.divisor for scale in scales]
    for at in np.flatnonzero((deaths < 0) | (deaths > 1)):
        cause = _NO_PROBABILITY if scales[at] is FRACTION else _OUT_OF_RANGE
        raise cells[at][0].error(cause(value=shortened(_text(cells[at])), unit=scales[at].name))
    if series.scale and values.max() <= 1 and ages[-1] > 80:
        raise FileError(_UNIT_UNCLEAR(unit=series.scale.name))
    if deaths[0] > max(deaths[-1], 0.5):
        raise FileError(_FALLS)
    for at in np.flatnonzero((deaths[:-1] == 1) & (deaths[1:] < 1)):
        if ages[at] < 100:
            raise cells[at][0].error(_ALL_DIE)
    return deaths, [_AS_DEATHS(unit=scales[0].name)]


def _text(cell: tuple[Row, int]) -> str:
    return cell[0].cell(cell[1])
