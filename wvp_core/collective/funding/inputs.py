"""The inputs of the funding study."""

from typing import Annotated

from ...base.language import Text
from ...base.units import PERCENT, PLAIN
from ...declare.fields import Number
from ...declare.inputs import Inputs

_NO_SURPLUS = Text("No effect without a surplus or a deficit.", "Geen effect zonder overschot of tekort.")


class FundingInputs(Inputs):
    """A fund whose new promises equal its payments. Rates are annual fractions."""

    asset_return: Annotated[float, Number(-0.05, 0.12, 0.001, PERCENT)] = 0.05
    discount_rate: Annotated[float, Number(-0.02, 0.08, 0.001, PERCENT)] = 0.02
    adjustment: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 0.1
    funding_ratio: Annotated[float, Number(0.5, 2, 0.01, PERCENT)] = 1.0
    fixed_decline: Annotated[float, Number(-0.05, 0.1, 0.001, PERCENT)] = 0.0
    years: Annotated[int, Number(1, 100, 1, PLAIN, whole=True)] = 40

    def idle(self) -> dict[str, Text]:
        balanced = self.funding_ratio == 1 and self.asset_return == self.discount_rate
        return {"adjustment": _NO_SURPLUS} if balanced else {}
