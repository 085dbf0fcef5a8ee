"""The inputs of the solidarity contract, and the paper's ten variants of it."""

from collections.abc import Mapping
from typing import Annotated, Literal

from ... import law
from ...base.language import Text
from ...base.units import FINE_PERCENT, PERCENT, PLAIN
from ...basis.economy import EconomyInputs, ExtraInflationInput, StartingPoint
from ...basis.lives import START_YEAR, FemaleTableInput, LifeTableInput, StartYearInput, idle_life_inputs
from ...declare.fields import BUILT_IN, NONE, Number
from ...facts.mortality import Sex
from ...pension.sampling import ScenariosInput
from ...scenarios.economy import ECONOMIES

Steering = Literal["nominal", "real_indirect", "real_direct", "long_run"]
Reserve = Literal["none", "all_payouts", "any_real_fall", "next_payout"]

# The paper measures a pension over this many years.
MEASURED_YEARS = 20

_STEERINGS: tuple[Steering, ...] = ("nominal", "real_indirect", "real_direct", "long_run")
_VARIANTS: list[Mapping[str, object]] = [
    *({"steering": steering, "retired_exposure": 0, "markup": 0} for steering in _STEERINGS),
    *({"steering": steering} for steering in _STEERINGS),
    {"steering": "real_direct", "reserve": "all_payouts"},
    {"steering": "real_direct", "reserve": "next_payout"},
]
VARIANTS = {f"variant-{number}": values for number, values in enumerate(_VARIANTS, 1)}

_NO_RESERVE = Text("No effect without a reserve.", "Geen effect zonder reserve.")
_NO_ROOM = Text("No effect if the reserve may hold nothing.", "Geen effect als de reserve niets mag bevatten.")


class SharedInputs(EconomyInputs):
    """All but the choices that tell the variants apart."""

    economy: StartingPoint = "inflation-2022"
    initial_excess: ExtraInflationInput = ECONOMIES["inflation-2022"].initial_excess
    scenarios: ScenariosInput = 1000
    markup: Annotated[float, Number(-0.03, 0.04, 0.0005, FINE_PERCENT)] = 0.0175
    retired_exposure: Annotated[float, Number(0, 1.6, 0.01, PERCENT)] = 0.35
    retired_protection: Annotated[float, Number(0, 1, 0.01, PERCENT)] = 1.0
    young_exposure: Annotated[float, Number(0.1, 2, 0.01, PERCENT)] = 1.5
    contribution: Annotated[float, Number(0.05, 0.4, 0.005, PERCENT)] = 0.2
    reserve_start: Annotated[float, Number(0, 0.25, 0.005, PERCENT)] = 0.05
    reserve_fill: Annotated[float, Number(0, 0.3, 0.005, PERCENT)] = 0.1
    reserve_cap: Annotated[float, Number(0, 0.3, 0.005, PERCENT)] = 0.15
    equity_parameter: Annotated[float, Number(0, 0.15, 0.001, PERCENT)] = law.EQUITY_PARAMETER.value
    life_table: LifeTableInput = BUILT_IN
    life_table_female: FemaleTableInput = NONE
    sex: Sex = "unisex"
    start_year: StartYearInput = START_YEAR
    last_age: Annotated[int, Number(87, 110, 1, PLAIN, whole=True)] = 100

    def idle(self) -> dict[str, Text]:
        no_room = {} if self.reserve_cap else {"reserve_fill": _NO_ROOM}
        return super().idle() | no_room | idle_life_inputs(self)


class SolidarityInputs(SharedInputs):
    """A contract, its members and its economy. Rates and shares are fractions."""

    years: Annotated[int, Number(2, 60, 1, PLAIN, whole=True)] = MEASURED_YEARS
    steering: Steering = "nominal"
    reserve: Reserve = "none"

    @property
    def has_reserve(self) -> bool:
        return self.reserve != "none"

    @property
    def steers_real(self) -> bool:
        """Whether a payment is priced on the real curve."""
        return self.steering in ("real_indirect", "real_direct")

    @property
    def planned_growth(self) -> float:
        """k: each planned payment over the one before, in the terms of the curve that prices them."""
        return (1 + self.inflation if self.steering == "long_run" else 1) / (1 + self.markup)

    def idle(self) -> dict[str, Text]:
        idle = super().idle()
        if self.steering == "long_run":
            idle.pop("inflation", None)
        if not self.has_reserve:
            idle |= dict.fromkeys(("reserve_start", "reserve_fill", "reserve_cap"), _NO_RESERVE)
        return idle
