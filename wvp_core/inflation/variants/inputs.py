"""The inputs of the ten variants."""

from typing import Annotated, Literal

from ...base.language import Text
from ...base.units import PLAIN
from ...declare.fields import Number
from ..solidarity.inputs import MEASURED_YEARS, VARIANTS, SharedInputs, SolidarityInputs


class VariantsInputs(SharedInputs):
    """What the ten variants have in common. `markup` and `retired_exposure` are those of variants 5 to 10."""

    years: Annotated[int, Number(MEASURED_YEARS, 60, 1, PLAIN, whole=True)] = MEASURED_YEARS
    # The reserve of variant 9. The paper describes the first, but its figures are those of the second.
    full_reserve: Literal["all_payouts", "any_real_fall"] = "all_payouts"

    @property
    def beside_paper(self) -> bool:
        """Whether the economy is the one that stands in for the paper's."""
        return self.built_in and self.economy == "rate-swing"

    def contract(self, **own: object) -> SolidarityInputs:
        return SolidarityInputs(**self.model_dump(exclude={"full_reserve"}) | own)

    def contracts(self) -> dict[str, SolidarityInputs]:
        variants = VARIANTS | {"variant-9": {**VARIANTS["variant-9"], "reserve": self.full_reserve}}
        return {name: self.contract(**values) for name, values in variants.items()}

    def idle(self) -> dict[str, Text]:
        return {name: reason for name, reason in super().idle().items() if name != "inflation"}
