"""The inputs of the ten variants."""

from typing import Annotated

from ...base.language import Text
from ...base.units import PLAIN
from ...declare.fields import Number
from ..solidarity.inputs import MEASURED_YEARS, VARIANTS, SharedInputs, SolidarityInputs


class VariantsInputs(SharedInputs):
    """What the ten variants have in common. `markup` and `retired_exposure` are those of variants 5 to 10."""

    years: Annotated[int, Number(MEASURED_YEARS, 60, 1, PLAIN, whole=True)] = MEASURED_YEARS

    def contracts(self) -> dict[str, SolidarityInputs]:
        return {name: SolidarityInputs(**{**self.model_dump(), **values}) for name, values in VARIANTS.items()}

    def idle(self) -> dict[str, Text]:
        return {name: reason for name, reason in super().idle().items() if name != "inflation"}
