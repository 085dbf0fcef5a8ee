"""The inputs of the redistribution study."""

from collections.abc import Mapping
from typing import Annotated, Any

from ...base.language import Text
from ...base.units import PERCENT, PLAIN
from ...basis.lives import (
    START_YEAR,
    FemaleTableInput,
    OptionalLifeTableInput,
    StartYearInput,
    idle_life_inputs,
    implied_table,
)
from ...declare.fields import NONE, Number
from ...declare.inputs import Inputs
from ...facts.mortality import Sex
from ...pension.smoothing import Shape

_NO_SMOOTHING = Text("No effect without spreading.", "Geen effect zonder spreiding.")
_FOR_LIFE = Text("With a life table the pension is for life.", "Met een sterftetafel is het pensioen levenslang.")


class RedistributionInputs(Inputs):
    """A fund that opens, admits a generation a year and runs off. Rates are annual fractions."""

    markup: Annotated[float, Number(-0.03, 0.03, 0.001, PERCENT)] = 0.01
    smoothing: Annotated[int, Number(1, 20, 1, PLAIN, whole=True)] = 10
    smoothing_shape: Shape = "linear"
    rate: Annotated[float, Number(-0.02, 0.08, 0.001, PERCENT)] = 0.01
    generations: Annotated[int, Number(2, 100, 1, PLAIN, whole=True)] = 60
    entry_years: Annotated[int, Number(1, 40, 1, PLAIN, whole=True)] = 10
    years: Annotated[int, Number(2, 80, 1, PLAIN, whole=True)] = 20
    life_table: OptionalLifeTableInput = NONE
    life_table_female: FemaleTableInput = NONE
    age: Annotated[int, Number(18, 100, 1, PLAIN, whole=True)] = 67
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return implied_table(self, given)

    def idle(self) -> dict[str, Text]:
        cases = [
            *((name, self.smoothing == 1, _NO_SMOOTHING) for name in ("smoothing_shape", "markup", "rate")),
            ("years", self.life_table != NONE, _FOR_LIFE),
        ]
        idle = {name: reason for name, applies, reason in cases if applies}
        return idle | idle_life_inputs(self)
