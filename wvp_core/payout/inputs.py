"""The inputs of the payout study."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from .. import law
from ..fields import Number
from ..inputs import Inputs
from ..language import Text
from ..smoothing import Shape
from ..units import EURO, PERCENT, PLAIN, RATIO

Policy = Literal["sustainable", "constant", "glide"]
DeclineRule = Literal["level", "none", "fixed", "fund_cap", "horizon_cap", "legal_max"]

_NO_EQUITIES = Text("No effect without equities.", "Geen effect zonder aandelen.")
_NO_VOLATILITY = Text("No effect without volatility.", "Geen effect zonder beweeglijkheid.")
_NO_SMOOTHING = Text("No effect without spreading.", "Geen effect zonder spreiding.")
_ONLY_GLIDE = Text("Only a glide path of over two payments ends there.", "Alleen een afbouwpad eindigt daar.")
_ONLY_FIXED = Text("Only the rule 'fixed' takes a percentage.", "Alleen de regel 'fixed' neemt een percentage.")
_ONLY_REAL = Text("Only real amounts depend on inflation.", "Alleen reële bedragen hangen van de inflatie af.")


class PayoutInputs(Inputs):
    """A payout plan and the market it runs in. Rates and shares are fractions."""

    capital: Annotated[float, Number(1, 100_000_000, 1000, EURO)] = 100_000.0
    years: Annotated[int, Number(2, 80, 1, PLAIN, whole=True)] = 20
    rate: Annotated[float, Number(-0.02, 0.08, 0.001, PERCENT)] = 0.01
    volatility: Annotated[float, Number(0, 0.4, 0.005, PERCENT)] = 0.2
    sharpe: Annotated[float, Number(0, 0.6, 0.01, RATIO)] = 0.2
    smoothing: Annotated[int, Number(1, 20, 1, PLAIN, whole=True)] = 10
    smoothing_shape: Shape = "linear"
    policy: Policy = "sustainable"
    exposure: Annotated[float, Number(0, 1.5, 0.01, PERCENT)] = 0.35
    equity_share: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.35
    final_equity_share: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.05
    decline_rule: DeclineRule = "level"
    fixed_decline: Annotated[float, Number(-0.05, 0.1, 0.001, PERCENT)] = 0.0
    markup: Annotated[float, Number(-0.03, 0.03, 0.001, PERCENT)] = 0.0
    equity_parameter: Annotated[float, Number(0, 0.15, 0.001, PERCENT)] = law.EQUITY_PARAMETER.value
    real: bool = False
    inflation: Annotated[float, Number(-0.02, 0.15, 0.001, PERCENT)] = law.PRICE_INFLATION.value

    @property
    def driver(self) -> str:
        """Which of the two ways to state risk the policy holds on to."""
        return "exposure" if self.policy == "sustainable" else "equity_share"

    @property
    def premium(self) -> float:
        """λσ: what equities are expected to earn above the risk-free rate."""
        return self.sharpe * self.volatility

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return {"decline_rule": "fixed"} if "fixed_decline" in given else {}

    def followers(self) -> frozenset[str]:
        return frozenset({"exposure", "equity_share"} - {self.driver})

    def idle(self) -> dict[str, Text]:
        glides = self.policy == "glide" and self.years > 2
        no_equities = getattr(self, self.driver) == 0 and not (glides and self.final_equity_share > 0)
        cases = [
            ("volatility", no_equities, _NO_EQUITIES),
            ("sharpe", self.volatility == 0, _NO_VOLATILITY),
            ("sharpe", no_equities, _NO_EQUITIES),
            ("smoothing_shape", self.smoothing == 1, _NO_SMOOTHING),
            ("final_equity_share", not glides, _ONLY_GLIDE),
            ("fixed_decline", self.decline_rule != "fixed", _ONLY_FIXED),
            ("inflation", not self.real, _ONLY_REAL),
        ]
        return {name: reason for name, applies, reason in cases if applies}
