"""One survival curve for all the cohorts of a fund, and the payments that it is expected to make."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.language import Text
from .lives import Lives, life_table
from .membership import RETIREMENT_AGE

_NOBODY_RETIRES = Text(
    "use a life table in which someone aged {age} can reach {retirement}",
    "gebruik een sterftetafel waarin iemand van {age} de {retirement} kan halen",
)


@dataclass(frozen=True)
class Cohorts:
    """`alive` runs over the ages from `first_age` to the last at which anyone is paid, and is 1 at age 67."""

    first_age: int
    alive: Floats
    remarks: tuple[Text, ...]

    @property
    def last_age(self) -> int:
        return self.first_age + len(self.alive) - 1

    def survival(self, ages: NDArray[np.int64]) -> Floats:
        """p_h as (ages, horizons), zero beyond the last age. Total payouts times this are the payments owed, c_h."""
        padded = np.concatenate([self.alive, np.zeros(len(self.alive))])
        rows = sliding_window_view(padded, len(self.alive))[ages - self.first_age]
        survival: Floats = rows / rows[:, :1]
        return survival


def cohorts_from(youngest: int, lives: Lives, mortality_factor: float = 1) -> Cohorts:
    """The diagonal of those who are 67 in `start_year`, taken back to age `youngest`.

    Where the table does not go back to the year in which they had that age, its first year serves.
    """
    table, sex, start_year = life_table(lives).scaled(mortality_factor), lives.sex, lives.start_year
    retired = table.survival(RETIREMENT_AGE, sex, start_year)
    early = RETIREMENT_AGE - youngest
    if early <= 0:
        return Cohorts(RETIREMENT_AGE, retired.alive, retired.remarks)
    before = table.survival(youngest, sex, table.earliest(start_year - early, start_year)).alive
    if len(before) <= early:
        raise InputError("life_table", lives.life_table, _NOBODY_RETIRES(age=youngest, retirement=RETIREMENT_AGE))
    return Cohorts(youngest, np.concatenate([before[:early] / before[early], retired.alive]), retired.remarks)
