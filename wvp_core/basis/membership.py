"""The input that chooses a fund's members, for every study that has one."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.language import Text
from ..base.units import COUNT
from ..declare.fields import File
from ..facts.roll import Roll
from ..readers.kinds import MEMBERS
from .lives import Lives, life_table

STABLE = "stable"
NEW = "new"
RETIREMENT_AGE = 67
MembersInput = Annotated[str, File(MEMBERS, (STABLE, NEW))]

# Where no file gives them, these only set the scale.
_ENTRANTS = 1000.0
_PAYOUT = 1000.0

_NOT_RETIRED = Text(
    "The membership file has no payouts, so those under {age} are left out as not yet retired: {count}.",
    "Het deelnemersbestand heeft geen uitkeringen, dus wie jonger is dan {age} telt niet mee: {count}.",
)
_EQUAL_PAYOUTS = Text("Every member is given the same payout.", "Elke deelnemer krijgt dezelfde uitkering.")
_BEYOND_TABLE = Text(
    "Members outside the life table's ages, {low} to {high}, are left out: {count}.",
    "Deelnemers buiten de leeftijden van de sterftetafel, {low} tot en met {high}, tellen niet mee: {count}.",
)
_NOBODY = Text(
    "the membership file needs someone aged {low} to {high} in {year}",
    "het deelnemersbestand moet iemand bevatten die in {year} tussen {low} en {high} jaar oud is",
)
_NO_RETIREES = Text("use a life table that covers age {age}", "gebruik een sterftetafel waarin leeftijd {age} voorkomt")


@dataclass(frozen=True)
class Members:
    """`ages` rise, may have gaps, and all lie in the life table. `payouts` is each age's total per month, above 0."""

    ages: NDArray[np.int64]
    counts: Floats
    payouts: Floats
    remarks: tuple[Text, ...] = ()


def members_of(name: str, lives: Lives, mortality_factor: float = 1) -> Members:
    """Those who draw a pension in `start_year`. Raises `InputError` if there are none."""
    table, start_year = life_table(lives).scaled(mortality_factor), lives.start_year
    try:
        alive = table.survival(RETIREMENT_AGE, lives.sex, start_year).alive
    except InputError as error:
        if error.field != "age":
            raise
        raise InputError("life_table", lives.life_table, _NO_RETIREES(age=RETIREMENT_AGE)) from None
    if name in (STABLE, NEW):
        counts = _ENTRANTS * (alive if name == STABLE else alive[:1])
        return Members(RETIREMENT_AGE + np.arange(len(counts), dtype=np.int64), counts, _PAYOUT * counts)
    roll = File(MEMBERS, ()).load("members", name)
    return _retired(name, roll, start_year, table.first_age, RETIREMENT_AGE + len(alive) - 1)


def _retired(name: str, roll: Roll, start_year: int, first_age: int, last_age: int) -> Members:
    ages = roll.ages(start_year)
    youngest = RETIREMENT_AGE if roll.payouts is None else first_age
    kept = np.flatnonzero((ages >= youngest) & (ages <= last_age))
    if not len(kept):
        raise InputError("members", name, _NOBODY(low=youngest, high=last_age, year=start_year))
    remarks = []
    beyond = ages > last_age
    if roll.payouts is None:
        if working := roll.counts[ages < youngest].sum():
            remarks.append(_NOT_RETIRED(age=youngest, count=COUNT(working)))
        remarks.append(_EQUAL_PAYOUTS)
    else:
        beyond |= ages < youngest
    if beyond.any():
        remarks.append(_BEYOND_TABLE(low=first_age, high=last_age, count=COUNT(roll.counts[beyond].sum())))
    kept = kept[np.argsort(ages[kept])]
    payouts = _PAYOUT * roll.counts if roll.payouts is None else roll.payouts
    return Members(ages[kept], roll.counts[kept], payouts[kept], tuple(remarks))
