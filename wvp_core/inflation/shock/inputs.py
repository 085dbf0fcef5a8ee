"""The inputs of the inflation shock."""

from typing import Annotated, Literal

from ... import law
from ...base.language import Text
from ...base.units import PERCENT, PLAIN
from ...basis.lives import START_YEAR, FemaleTableInput, LifeTableInput, StartYearInput, idle_life_inputs
from ...declare.fields import BUILT_IN, NONE, File, Number
from ...declare.inputs import Inputs
from ...facts.inflation_history import InflationHistory
from ...facts.mortality import Sex
from ...pension.decline import EquityParameterInput
from ...readers.kinds import INFLATION

_HISTORY = File(INFLATION, (NONE,))
_FROM_HISTORY = Text("The file gives the inflation.", "Het bestand bepaalt de inflatie.")
_NO_HISTORY = Text("No effect without a file of yearly inflation.", "Geen effect zonder bestand met inflatie per jaar.")
_NO_SHOCK = Text("No effect without a shock.", "Geen effect zonder schok.")


class InflationShockInputs(Inputs):
    """A retiree, and the inflation that follows the first payment. Rates are annual fractions."""

    shock: Annotated[float, Number(-0.05, 0.25, 0.005, PERCENT)] = 0.11
    persistence: Annotated[float, Number(0, 0.9, 0.05, PERCENT)] = 0.0
    inflation: Annotated[float, Number(0, 0.1, 0.001, PERCENT)] = 0.02
    inflation_premium: Annotated[float, Number(-0.01, 0.03, 0.001, PERCENT)] = 0.005
    rate: Annotated[float, Number(-0.02, 0.08, 0.001, PERCENT)] = 0.02
    rate_path: Literal["flat", "low", "high"] = "flat"
    equity_share: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.0
    markup: Annotated[float, Number(-0.03, 0.03, 0.001, PERCENT)] = 0.0
    equity_parameter: EquityParameterInput = law.EQUITY_PARAMETER.value
    history: Annotated[str, _HISTORY] = NONE
    retirement_year: Annotated[int, Number(1899, 2099, 1, PLAIN, whole=True)] = 1972
    life_table: LifeTableInput = BUILT_IN
    life_table_female: FemaleTableInput = NONE
    age: Annotated[int, Number(18, 100, 1, PLAIN, whole=True)] = 67
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR

    @property
    def replays(self) -> bool:
        return self.history != NONE

    def history_file(self) -> InflationHistory | None:
        return _HISTORY.load("history", self.history) if self.replays else None

    def idle(self) -> dict[str, Text]:
        cases = [
            ("persistence", self.shock == self.inflation, _NO_SHOCK),
            *((name, self.replays, _FROM_HISTORY) for name in ("shock", "persistence")),
            ("retirement_year", not self.replays, _NO_HISTORY),
        ]
        idle = {name: reason for name, applies, reason in cases if applies}
        return idle | idle_life_inputs(self)
