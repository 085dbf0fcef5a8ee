"""The inputs of the fund study."""

from typing import Annotated, Literal

from ... import law
from ...base.language import Text
from ...base.units import PERCENT, PLAIN, RATIO
from ...basis.lives import START_YEAR, FemaleTableInput, LifeTableInput, StartYearInput, idle_life_inputs
from ...basis.membership import RETIREMENT_AGE, STABLE, MembersInput
from ...declare.fields import BUILT_IN, NONE, Number
from ...declare.inputs import Inputs
from ...facts.mortality import Sex
from ...pension.decline import EquityParameterInput
from ...pension.sampling import ScenariosInput, SeedInput
from ...pension.smoothing import Shape

_FOLLOWS = Text("The recovery capacity decides this.", "De herstelcapaciteit bepaalt dit.")
_NO_RISK = Text("No effect without investment risk.", "Geen effect zonder beleggingsrisico.")
_NO_SMOOTHING = Text("No effect without spreading.", "Geen effect zonder spreiding.")
_NOTHING_SHARED = Text(
    "Without spreading, new members change nobody's pension or risk.",
    "Zonder spreiding veranderen nieuwe deelnemers niemands pensioen of risico.",
)
_SAME_POLICY = Text(
    "Without spreading, both policies hold this share in equities.",
    "Zonder spreiding houdt elk beleid dit deel in aandelen.",
)


class FundInputs(Inputs):
    """A pool, its investment policy and its market. `age` is that of the member whose pension is simulated."""

    members: MembersInput = STABLE
    inflow: Annotated[float, Number(0, 3, 0.05, PERCENT)] = 1.0
    years: Annotated[int, Number(2, 80, 1, PLAIN, whole=True)] = 40
    smoothing: Annotated[int, Number(1, 20, 1, PLAIN, whole=True)] = 10
    smoothing_shape: Shape = "linear"
    policy: Literal["sustainable", "constant"] = "sustainable"
    exposure: Annotated[float, Number(0, 1.5, 0.01, PERCENT)] = 0.35
    equity_share: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.35
    rate: Annotated[float, Number(-0.02, 0.08, 0.001, PERCENT)] = 0.01
    volatility: Annotated[float, Number(0, 0.4, 0.005, PERCENT)] = 0.2
    sharpe: Annotated[float, Number(0, 0.6, 0.01, RATIO)] = 0.2
    equity_parameter: EquityParameterInput = law.EQUITY_PARAMETER.value
    life_table: LifeTableInput = BUILT_IN
    life_table_female: FemaleTableInput = NONE
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR
    age: Annotated[int, Number(55, 100, 1, PLAIN, whole=True)] = RETIREMENT_AGE
    scenarios: ScenariosInput = 5000
    seed: SeedInput = 1

    @property
    def premium(self) -> float:
        """λσ: what equities are expected to earn above the risk-free rate."""
        return self.sharpe * self.volatility

    @property
    def fixes_share(self) -> bool:
        return self.policy == "constant"

    @property
    def risk(self) -> float:
        """What the policy holds on to: the equity share w, or else the exposure ω."""
        return self.equity_share if self.fixes_share else self.exposure

    def idle(self) -> dict[str, Text]:
        cases = [
            (["equity_share"], not self.fixes_share, _FOLLOWS),
            (["smoothing_shape"], self.smoothing == 1, _NO_SMOOTHING),
            (["inflow"], self.smoothing == 1, _NOTHING_SHARED),
            (["policy"], self.smoothing == 1 and self.equity_share == self.exposure, _SAME_POLICY),
            (["scenarios", "seed"], self.volatility == 0 or self.risk == 0, _NO_RISK),
            (["sharpe"], self.volatility == 0, _NO_RISK),
            (["sharpe", "volatility"], self.risk == self.exposure == 0, _NO_RISK),
        ]
        idle = {name: reason for names, applies, reason in cases if applies for name in names}
        return idle | idle_life_inputs(self)
