"""A scheme for the payout phase: its design, its members, its economy and the board's limits."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from .. import law
from ..base.language import Text
from ..base.units import EURO, PERCENT, PLAIN
from ..basis.board_limits import SchemeLimits
from ..basis.curves import CurveInput, curve_named
from ..basis.lives import (
    START_YEAR,
    FemaleTableInput,
    LifeTableInput,
    MortalityFactorInput,
    StartYearInput,
    idle_life_inputs,
)
from ..basis.membership import STABLE, MembersInput
from ..basis.sets import (
    CP2022,
    FROM_SET,
    RISK_SCALE,
    RiskScaleInput,
    ScenarioSetInput,
    Source,
    idle_set_inputs,
    implied_risk_scale,
    open_scenarios,
    own_curve,
    source_of,
)
from ..declare.fields import BUILT_IN, NONE, Number
from ..facts.built_in_curve import DNB_2026_10
from ..facts.mortality import Sex
from ..pension.decline import EquityParameterInput, MarkupInput
from ..pension.sampling import ScenariosInput, SeedInput
from ..pension.weights import CostsInput, PartnerPensionInput, Payments
from ..scenarios.economy import Economy
from ..scenarios.interface import ScenarioSet

Method = Literal["memoryless", "equal_steps", "roof_tile"]
_ReserveShare = Annotated[float, Number(0, 0.3, 0.005, PERCENT)]

NO_RESERVE = {"reserve_start": 0.0, "reserve_entry": 0.0, "reserve_fill": 0.0}
# The inputs that no simulation depends on.
JUDGING = (*SchemeLimits.model_fields, "equity_parameter")

_ONLY_SOLIDARITY = Text("Only the solidarity contract has a markup.", "Alleen de solidaire regeling kent een opslag.")
_ONLY_FLEXIBLE = Text(
    "Only the flexible contract has a fixed decline.", "Alleen de flexibele regeling kent een vaste daling."
)
_ONLY_MEMORYLESS = Text("Only for memoryless spreading.", "Alleen bij geheugenloos spreiden.")
_NO_SPREADING = Text("No effect without spreading.", "Geen effect zonder spreiding.")
_NEVER_ALLOWED = Text(
    "With spreading, the law allows no positive markup at any equity return.",
    "Met spreiding staat de wet bij geen enkel aandelenrendement een positieve opslag toe.",
)
_NO_RESERVE = Text("No effect without a reserve.", "Geen effect zonder reserve.")
_NO_NEWCOMERS = Text("No effect without new retirees.", "Geen effect zonder nieuwe gepensioneerden.")
_NOTHING_TO_CHECK = Text(
    "Only the legal check of a decline or a positive markup uses this.",
    "Alleen de wettelijke toets van een daling of positieve opslag gebruikt dit.",
)


class SchemeInputs(SchemeLimits):
    """`capital` and `real` are of the member whom the charts follow, who retires today at 67.

    Only retirees are modelled, so the reserve's shares are of their capital.
    """

    method: Method = "memoryless"
    smoothing: Annotated[int, Number(1, 10, 1, PLAIN, whole=True)] = 3
    equity_share: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.35
    hedge: Annotated[float, Number(0, 1.25, 0.01, PERCENT)] = 1.0
    markup: MarkupInput = 0.0
    fixed_decline: Annotated[float, Number(0, 0.03, 0.001, PERCENT)] = 0.0
    spreading_start: Annotated[float, Number(-0.2, 0.2, 0.005, PERCENT)] = 0.0
    spreading_limit: Annotated[float, Number(0.01, 0.3, 0.01, PERCENT)] = 0.2
    reserve_start: _ReserveShare = 0.05
    reserve_entry: _ReserveShare = 0.05
    reserve_fill: _ReserveShare = 0.05
    reserve_cap: _ReserveShare = 0.1
    reserve_draw: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.2
    members: MembersInput = STABLE
    inflow: Annotated[float, Number(0, 3, 0.05, PERCENT)] = 1.0
    life_table: LifeTableInput = BUILT_IN
    life_table_female: FemaleTableInput = NONE
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR
    mortality_factor: MortalityFactorInput = 1.0
    costs: CostsInput = 0.003
    payments: Payments = "monthly"
    partner_pension: PartnerPensionInput = 0.0
    scenario_set: ScenarioSetInput = CP2022
    curve: CurveInput = DNB_2026_10
    risk_scale: RiskScaleInput = RISK_SCALE
    scenarios: ScenariosInput = 2000
    seed: SeedInput = 1
    capital: Annotated[float, Number(1, 100_000_000, 1000, EURO)] = 100_000.0
    real: bool = False
    equity_parameter: EquityParameterInput = law.EQUITY_PARAMETER.value

    @property
    def flexible(self) -> bool:
        """Whether this is the flexible contract, and not the solidarity contract."""
        return self.method == "roof_tile"

    @property
    def has_reserve(self) -> bool:
        """Under a cap of 0, a fill flows straight back."""
        entry = self.reserve_entry if self.inflow else 0
        return self.reserve_start + entry > 0 or (self.reserve_fill > 0 and self.reserve_cap > 0)

    @property
    def counted_on(self) -> float:
        """The one of fixed decline and markup that this contract has."""
        return self.fixed_decline if self.flexible else self.markup

    @property
    def source(self) -> Source:
        return source_of(self.scenario_set)

    @property
    def set_has_curve(self) -> bool:
        return own_curve(self.scenario_set) is not None

    def scenarios_over(self, years: int) -> ScenarioSet:
        return open_scenarios(
            self.scenario_set,
            economy=Economy(),
            count=self.scenarios,
            seed=self.seed,
            years=years,
            curve=None if self.set_has_curve else curve_named(self.curve),
            risk_scale=self.risk_scale,
        )

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return implied_risk_scale(self.scenario_set, given)

    def idle(self) -> dict[str, Text]:
        # A share that the law objects to still decides a check.
        lawful_entry = self.reserve_entry <= law.HIGHEST_RESERVE_FILL.value
        lawful_cap = self.reserve_cap <= law.LARGEST_RESERVE.value
        cases = [
            (["markup"], self.flexible, _ONLY_SOLIDARITY),
            (["fixed_decline"], not self.flexible, _ONLY_FLEXIBLE),
            (["spreading_limit"], self.never_spreads(), _NO_SPREADING),
            (["spreading_start", "spreading_limit"], self.method != "memoryless", _ONLY_MEMORYLESS),
            (["reserve_entry"], self.inflow == 0 and lawful_entry, _NO_NEWCOMERS),
            (["reserve_cap"], not self.has_reserve and self.reserve_fill == 0 and lawful_cap, _NO_RESERVE),
            (["reserve_draw"], not self.has_reserve, _NO_RESERVE),
            (["equity_parameter"], self.counted_on <= 0, _NOTHING_TO_CHECK),
            (["equity_parameter"], self.markup > 0 and not self.flexible and self.always_spreads(), _NEVER_ALLOWED),
            (["curve"], self.set_has_curve, FROM_SET),
        ]
        idle = {name: reason for names, applies, reason in cases if applies for name in names}
        return idle | idle_set_inputs(self.scenario_set, self.risk_scale, ()) | idle_life_inputs(self)

    def never_spreads(self) -> bool:
        return self.smoothing == 1

    def always_spreads(self) -> bool:
        return self.smoothing > 1
