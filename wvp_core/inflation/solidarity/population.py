"""The cohorts of the fund, and how each is invested."""

from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.language import Text
from ...basis import lives
from ...basis.membership import RETIREMENT_AGE
from .inputs import MEASURED_YEARS, SolidarityInputs

FIRST_AGE = 25
# Also the row of the 67-year-olds in every array that runs over ages.
CAREER = RETIREMENT_AGE - FIRST_AGE
# The pension of a full career, over the salary.
AMBITION = 0.7

_TOO_SHORT = Text(
    "use a life table in which someone aged {age} can reach {needed}",
    "gebruik een sterftetafel waarin iemand van {age} de {needed} kan halen",
)
_ENDS_EARLIER = Text(
    "The life table ends at age {age}, so the last pension is paid then.",
    "De sterftetafel eindigt bij {age} jaar, dus dan wordt het laatste pensioen betaald.",
)


@dataclass(frozen=True)
class Population:
    """`alive` is the number of members of each age from 25, for one entrant a year."""

    alive: Floats
    remarks: tuple[Text, ...]
    _payments: dict[float, Floats] = field(default_factory=dict, init=False, repr=False)

    @property
    def ages(self) -> Floats:
        return FIRST_AGE + np.arange(len(self.alive), dtype=np.float64)

    @property
    def retirees(self) -> Floats:
        return self.alive[CAREER:]

    @property
    def service(self) -> Floats:
        """The part of a career that each age has behind it."""
        return np.minimum(np.arange(len(self.alive)) / CAREER, 1.0)

    def payments(self, growth: float) -> Floats:
        """c_h as (ages, horizons): the members left in h years times k^h, from age 67."""
        if growth not in self._payments:
            count = len(self.alive)
            paid = np.concatenate([np.zeros(CAREER), self.retirees, np.zeros(count - 1)])
            self._payments[growth] = sliding_window_view(paid, count) * growth ** np.arange(count)
        return self._payments[growth]

    def exposure(self, contract: SolidarityInputs) -> Floats:
        """y by age."""
        return (1 - self.service) * contract.young_exposure + self.service * contract.retired_exposure

    def protection(self, contract: SolidarityInputs) -> Floats:
        """b by age."""
        return self.service * contract.retired_protection


def population_of(contract: SolidarityInputs) -> Population:
    """Nobody dies before 67. From then, every cohort lives as those who are 67 in the starting year."""
    needed = RETIREMENT_AGE + MEASURED_YEARS
    too_short = InputError("life_table", contract.life_table, _TOO_SHORT(age=RETIREMENT_AGE, needed=needed))
    try:
        survival = lives.survival(contract, RETIREMENT_AGE)
    except InputError as error:
        raise (too_short if error.field == "age" else error) from None
    retirees = survival.alive[: contract.last_age - RETIREMENT_AGE + 1]
    last_age = RETIREMENT_AGE + len(retirees) - 1
    if last_age < needed:
        raise too_short
    cut_short = [_ENDS_EARLIER(age=last_age)] if last_age < contract.last_age else []
    return Population(np.concatenate([np.ones(CAREER), retirees]), (*survival.remarks, *cut_short))
