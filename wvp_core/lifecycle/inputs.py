"""A worker, the traditional glide path, and the rule that overrides it."""

from collections.abc import Collection
from typing import Annotated, TypeVar

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.language import Text
from ..base.units import PERCENT, PLAIN, RATIO
from ..basis.economy import EconomyInputs
from ..basis.lives import (
    LIFE_FIELDS,
    START_YEAR,
    FemaleTableInput,
    LifeTableInput,
    StartYearInput,
    idle_life_inputs,
    survival,
)
from ..basis.sets import require
from ..declare.fields import BUILT_IN, NONE, Number
from ..declare.refusals import naming_given
from ..facts.mortality import Sex, Survival
from ..scenarios.interface import PARTS

ExposureInput = Annotated[float, Number(0, 1.5, 0.01, PERCENT)]

_NO_DESCENT = Text(
    "No effect: the glide path does not bend before retirement.", "Geen effect: de afbouw begint niet vóór pensioen."
)
_FLAT = Text("No effect: the glide path is flat.", "Geen effect: de lifecycle is vlak.")
_ALREADY_RETIRED = Text(
    "the age ({age}) must be below the retirement age ({retirement_age})",
    "de leeftijd ({age}) moet lager zijn dan de pensioenleeftijd ({retirement_age})",
)
_NOBODY_RETIRES = Text(
    "in this life table nobody reaches the retirement age of {age}",
    "in deze sterftetafel haalt niemand de pensioenleeftijd van {age}",
)


class SavingInputs(EconomyInputs):
    """Amounts are multiples of the pension base, which is 1 today and follows prices."""

    floor: Annotated[float | None, Number(0.2, 1.5, 0.01, PERCENT, optional=True)] = 0.6
    never_more_risk: bool = False
    age: Annotated[int, Number(18, 74, 1, PLAIN, whole=True)] = 25
    retirement_age: Annotated[int, Number(55, 75, 1, PLAIN, whole=True)] = 68
    contribution: Annotated[float, Number(0, 0.4, 0.005, PERCENT)] = 0.25
    accrued: Annotated[float, Number(0, 30, 0.1, RATIO)] = 0.0
    young_exposure: ExposureInput = 1.2
    derisk_age: Annotated[int, Number(18, 74, 1, PLAIN, whole=True)] = 35
    retired_exposure: ExposureInput = 0.35
    life_table: LifeTableInput = BUILT_IN
    life_table_female: FemaleTableInput = NONE
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR

    @property
    def working_years(self) -> int:
        """T."""
        return self.retirement_age - self.age

    def survival(self) -> Survival:
        """From today's age, along the worker's own diagonal."""
        return survival(self, self.age)

    def glide_path(self) -> Floats:
        """(T,): the traditional exposure y in each working year."""
        ages = np.arange(self.age, self.retirement_age)
        gone = np.maximum(ages - self.derisk_age, 0) / max(self.retirement_age - self.derisk_age, 1)
        path: Floats = self.young_exposure + gone * (self.retired_exposure - self.young_exposure)
        return path

    def idle(self) -> dict[str, Text]:
        idle = super().idle() | idle_life_inputs(self)
        if self.derisk_age >= self.retirement_age - 1:
            idle["retired_exposure"] = _NO_DESCENT
        elif self.young_exposure == self.retired_exposure:
            idle["derisk_age"] = _FLAT
        return idle


SavingT = TypeVar("SavingT", bound=SavingInputs)


def settle(inputs: SavingT, given: Collection[str]) -> tuple[SavingT, list[Text]]:
    if inputs.working_years < 1:
        allowed = _ALREADY_RETIRED(age=inputs.age, retirement_age=inputs.retirement_age)
        if "retirement_age" in given and "age" not in given:
            raise InputError("retirement_age", inputs.retirement_age, allowed, nearest=inputs.age + 1)
        raise InputError("age", inputs.age, allowed, nearest=inputs.retirement_age - 1)
    try:
        if len(inputs.survival().alive) <= inputs.working_years:
            raise InputError("life_table", inputs.life_table, _NOBODY_RETIRES(age=inputs.retirement_age))
        require(inputs.scenario_set, PARTS, inputs.working_years, inputs.scenarios)
    except InputError as error:
        of_table = () if error.field.startswith("scenario") else LIFE_FIELDS
        raise naming_given(error, inputs, given, *of_table, "age", "retirement_age") from None
    return inputs, []
