"""The inputs of the indexation study."""

from typing import Annotated

from ... import law
from ...base.language import Text
from ...base.units import PERCENT
from ...basis.lives import START_YEAR, FemaleTableInput, LifeTableInput, StartYearInput, idle_life_inputs
from ...basis.membership import STABLE, MembersInput
from ...declare.fields import BUILT_IN, NONE, Number
from ...declare.inputs import Inputs
from ...facts.mortality import Sex

CURRENT_INFLATION = Number(0, 0.25, 0.001, PERCENT)
FUNDING_RATIO = Number(0.9, 2, 0.01, PERCENT)


class IndexationInputs(Inputs):
    """A fund of retirees in a year of high inflation. Rates are annual fractions."""

    funding_ratio: Annotated[float, FUNDING_RATIO] = 1.25
    current_inflation: Annotated[float, CURRENT_INFLATION] = 0.10
    inflation: Annotated[float, Number(0, 0.1, 0.001, PERCENT)] = law.PRICE_INFLATION.value
    rate: Annotated[float, Number(-0.02, 0.08, 0.001, PERCENT)] = 0.02
    equity_parameter: Annotated[float, Number(0, 0.15, 0.001, PERCENT)] = law.EQUITY_PARAMETER.value
    members: MembersInput = STABLE
    life_table: LifeTableInput = BUILT_IN
    life_table_female: FemaleTableInput = NONE
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR

    def idle(self) -> dict[str, Text]:
        idle = idle_life_inputs(self)
        return {name: reason for name, reason in idle.items() if name != "age"}
