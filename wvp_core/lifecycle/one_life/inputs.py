"""The inputs of one life: a saving rule and a payout plan."""

from collections.abc import Mapping
from typing import Annotated, Any

from ... import law
from ...base.language import Text
from ...base.units import EURO
from ...declare.fields import Number
from ...pension.decline import (
    NO_DECLINE_WITHOUT_RISK,
    DeclineRule,
    EquityParameterInput,
    ExposureInput,
    FixedDeclineInput,
    MarkupInput,
    SmoothingInput,
)
from ...pension.smoothing import Shape
from ..inputs import SavingInputs

_NO_SMOOTHING = Text("No effect without spreading.", "Geen effect zonder spreiding.")
_ONLY_FIXED = Text("Only a decline of your own choice takes this.", "Alleen voor een daling naar keuze.")


class OneLifeInputs(SavingInputs):
    """The payout plan's inputs mean what they do in the payout study, under its sustainable policy."""

    smoothing: SmoothingInput = 10
    smoothing_shape: Shape = "linear"
    exposure: ExposureInput = 0.35
    decline_rule: DeclineRule = "level"
    fixed_decline: FixedDeclineInput = 0.0
    markup: MarkupInput = 0.0
    equity_parameter: EquityParameterInput = law.EQUITY_PARAMETER.value
    # Euros a year. They only turn shares of the pension base into euros. The ranges keep that base above zero.
    salary: Annotated[float, Number(25_000, 150_000, 1000, EURO)] = 50_000.0
    state_pension_offset: Annotated[float, Number(0, 24_000, 500, EURO)] = 20_000.0

    @property
    def pension_base(self) -> float:
        return self.salary - self.state_pension_offset

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return super().implied(given) | ({"decline_rule": "fixed"} if "fixed_decline" in given else {})

    def idle(self) -> dict[str, Text]:
        riskless = self.exposure == 0 or (self.built_in and self.volatility == 0)
        cases = [
            ("decline_rule", riskless and self.decline_rule != "fixed", NO_DECLINE_WITHOUT_RISK),
            ("smoothing_shape", self.smoothing == 1, _NO_SMOOTHING),
            ("fixed_decline", self.decline_rule != "fixed", _ONLY_FIXED),
        ]
        return super().idle() | {name: reason for name, applies, reason in cases if applies}


SALARY_FIELDS = ("salary", "state_pension_offset")
PLAN_FIELDS = tuple(
    name for name in OneLifeInputs.model_fields if name not in {*SavingInputs.model_fields, *SALARY_FIELDS}
)
