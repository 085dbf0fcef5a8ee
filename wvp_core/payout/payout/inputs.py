"""The inputs of the payout study."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from ... import law
from ...base.language import Text
from ...base.units import EURO, PERCENT, PLAIN, RATIO
from ...basis.curves import CurveInput
from ...basis.lives import (
    START_YEAR,
    FemaleTableInput,
    MortalityFactorInput,
    OptionalLifeTableInput,
    StartYearInput,
    idle_life_inputs,
    idle_without_table,
    implied_table,
)
from ...basis.sets import (
    FROM_SET,
    RISK_SCALE,
    OptionalScenarioSetInput,
    RiskScaleInput,
    Source,
    count_to_simulate,
    idle_set_inputs,
    implied_risk_scale,
    own_curve,
    source_of,
    stored_set,
)
from ...declare.fields import NONE, Number
from ...declare.inputs import Inputs
from ...facts.mortality import Sex, Survival
from ...pension.decline import (
    NO_DECLINE_WITHOUT_RISK,
    DeclineRule,
    EquityParameterInput,
    ExposureInput,
    FixedDeclineInput,
    MarkupInput,
    SmoothingInput,
)
from ...pension.sampling import ScenariosInput, SeedInput
from ...pension.smoothing import Shape
from ...pension.weights import CostsInput, PartnerPensionInput, Payments
from ...scenarios.interface import Part, ScenarioSet
from ..reporting import Span

Policy = Literal["sustainable", "constant", "glide"]

_NO_EQUITIES = Text("No effect without equities.", "Geen effect zonder aandelen.")
_NO_VOLATILITY = Text("No effect without volatility.", "Geen effect zonder volatiliteit.")
_NO_RISK = Text("No effect without investment risk.", "Geen effect zonder beleggingsrisico.")
_NO_SMOOTHING = Text("No effect without spreading.", "Geen effect zonder spreiding.")
_ONLY_GLIDE = Text("Only a glide path of over two payments ends there.", "Alleen een afbouwpad eindigt daar.")
_ONLY_FIXED = Text("Only the rule 'fixed' takes a percentage.", "Alleen de regel 'fixed' neemt een percentage.")
_ONLY_REAL = Text("Only real amounts depend on inflation.", "Alleen reële bedragen hangen van de inflatie af.")
_FOR_LIFE = Text("With a life table the pension is for life.", "Met een sterftetafel is het pensioen levenslang.")
_LAST_YEAR = Text(
    "Without a life table the last year is reported.", "Zonder sterftetafel wordt het laatste jaar getoond."
)
_FROM_CURVE = Text("The curve gives the interest rates.", "De rentetermijnstructuur bepaalt de rente.")
_ONLY_SIMULATED = Text("No effect without simulation.", "Geen effect zonder simulatie.")
_ONLY_BUILT_IN = Text("Only the built-in scenario set has one.", "Alleen voor de ingebouwde scenarioset.")


class PayoutInputs(Inputs):
    """A payout plan and the market it runs in. Rates and shares are fractions."""

    capital: Annotated[float, Number(1, 100_000_000, 1000, EURO)] = 100_000.0
    years: Annotated[int, Number(2, 80, 1, PLAIN, whole=True)] = 20
    rate: Annotated[float, Number(-0.02, 0.08, 0.001, PERCENT)] = 0.01
    volatility: Annotated[float, Number(0, 0.4, 0.005, PERCENT)] = 0.2
    sharpe: Annotated[float, Number(0, 0.6, 0.01, RATIO)] = 0.2
    smoothing: SmoothingInput = 10
    smoothing_shape: Shape = "linear"
    policy: Policy = "sustainable"
    exposure: ExposureInput = 0.35
    equity_share: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.35
    final_equity_share: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.05
    decline_rule: DeclineRule = "level"
    fixed_decline: FixedDeclineInput = 0.0
    markup: MarkupInput = 0.0
    equity_parameter: EquityParameterInput = law.EQUITY_PARAMETER.value
    real: bool = False
    inflation: Annotated[float, Number(-0.02, 0.15, 0.001, PERCENT)] = law.PRICE_INFLATION.value
    life_table: OptionalLifeTableInput = NONE
    life_table_female: FemaleTableInput = NONE
    age: Annotated[int, Number(18, 100, 1, PLAIN, whole=True)] = 67
    report_age: Annotated[int, Number(19, 120, 1, PLAIN, whole=True)] = 85
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR
    mortality_factor: MortalityFactorInput = 1.0
    partner_pension: PartnerPensionInput = 0.0
    payments: Payments = "yearly"
    costs: CostsInput = 0.0
    curve: CurveInput = NONE
    compounding: Literal["continuous", "annual"] = "continuous"
    scenario_set: OptionalScenarioSetInput = NONE
    economy: Literal["calm", "inflation-2022", "inflation-surprise"] = "calm"
    risk_scale: RiskScaleInput = RISK_SCALE
    scenarios: ScenariosInput = 10_000
    seed: SeedInput = 1

    @property
    def simulated(self) -> bool:
        return self.compounding == "annual"

    @property
    def uses_set(self) -> bool:
        return self.simulated and self.scenario_set != NONE

    @property
    def source(self) -> Source | None:
        return source_of(self.scenario_set) if self.uses_set else None

    def scenario_file(self) -> ScenarioSet | None:
        return stored_set(self.scenario_set) if self.source == "file" else None

    def set_has(self, part: Part) -> bool:
        file = self.scenario_file()
        return part in file.parts if file else self.uses_set

    @property
    def driver(self) -> str:
        """Which of the two ways to state risk the policy holds on to."""
        return "exposure" if self.policy == "sustainable" else "equity_share"

    @property
    def premium(self) -> float:
        """λσ: what equities are expected to earn above the risk-free rate."""
        return self.sharpe * self.volatility

    def span(self, survival: Survival) -> Span:
        return Span(None if self.life_table == NONE else self.age, len(survival.alive) - 1)

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        implied: dict[str, Any] = {"decline_rule": "fixed"} if "fixed_decline" in given else {}
        implied |= implied_table(self, given) | implied_risk_scale(self.scenario_set, given)
        chosen = given.get("scenario_set")
        if chosen not in (None, NONE):
            implied["compounding"] = "annual"
        if chosen not in (None, NONE) and source_of(str(chosen)) == "file":
            implied["scenarios"] = count_to_simulate(str(chosen))
        elif chosen and self.scenario_set != NONE and source_of(self.scenario_set) == "file":
            implied["scenarios"] = PayoutInputs.model_fields["scenarios"].default
        return implied

    def followers(self) -> frozenset[str]:
        return frozenset({"exposure", "equity_share"} - {self.driver})

    def idle(self) -> dict[str, Text]:
        glides = self.policy == "glide" and (self.years > 2 or self.life_table != NONE)
        source = self.source
        from_file, drawn = source == "file", source in ("built-in", "model")
        # The model opens at the plan's own rate, unless its file brings a curve.
        set_has_rates = own_curve(self.scenario_set) is not None if source == "model" else self.set_has("nominal_curve")
        no_equities = getattr(self, self.driver) == 0 and not (glides and self.final_equity_share > 0)
        riskless = no_equities or (self.volatility == 0 and not self.uses_set)
        cases = [
            ("volatility", no_equities, _NO_EQUITIES),
            ("sharpe", self.volatility == 0, _NO_VOLATILITY),
            ("sharpe", no_equities, _NO_EQUITIES),
            ("decline_rule", riskless and self.decline_rule != "fixed", NO_DECLINE_WITHOUT_RISK),
            ("smoothing_shape", self.smoothing == 1, _NO_SMOOTHING),
            ("final_equity_share", not glides, _ONLY_GLIDE),
            ("fixed_decline", self.decline_rule != "fixed", _ONLY_FIXED),
            ("inflation", not self.real and not drawn, _ONLY_REAL),
            ("inflation", from_file and self.set_has("inflation"), FROM_SET),
            ("years", self.life_table != NONE, _FOR_LIFE),
            ("report_age", self.life_table == NONE, _LAST_YEAR),
            ("rate", self.curve != NONE, _FROM_CURVE),
            ("rate", set_has_rates, FROM_SET),
            ("curve", from_file and self.set_has("nominal_curve"), FROM_SET),
            ("scenario_set", not self.simulated and self.scenario_set != NONE, _ONLY_SIMULATED),
            ("economy", source != "built-in", _ONLY_BUILT_IN),
            *((name, riskless and not self.uses_set, _NO_RISK) for name in ("scenarios", "seed")),
            *((name, not self.simulated, _ONLY_SIMULATED) for name in ("scenarios", "seed")),
        ]
        idle = {name: reason for name, applies, reason in cases if applies}
        idle |= idle_set_inputs(self.scenario_set if source else NONE, self.risk_scale, ("volatility", "sharpe"))
        return idle | idle_life_inputs(self) | idle_without_table(self, "mortality_factor", "partner_pension")
