"""The inputs of every study that runs on a whole scenario set."""

from collections.abc import Mapping
from dataclasses import fields
from typing import Annotated, Any, Literal

from pydantic import model_validator

from ..base.language import Text
from ..base.units import PERCENT, RATIO
from ..declare.fields import BUILT_IN, NONE, Number
from ..declare.inputs import Inputs
from ..pension.sampling import ScenariosInput, SeedInput
from ..scenarios.economy import ECONOMIES, Economy
from ..scenarios.interface import ScenarioSet
from .curves import CurveInput, curve_named
from .sets import (
    FROM_SET,
    RISK_SCALE,
    RiskScaleInput,
    ScenarioSetInput,
    Source,
    idle_set_inputs,
    implied_risk_scale,
    open_scenarios,
    source_of,
)

StartingPoint = Literal["calm", "inflation-2022", "inflation-surprise", "rate-swing"]
ExtraInflationInput = Annotated[float, Number(-0.05, 0.15, 0.005, PERCENT)]

_CALM = ECONOMIES["calm"]
_OF_ECONOMY = tuple(each.name for each in fields(Economy))
_OF_BUILT_IN = ("economy", *(name for name in _OF_ECONOMY if name != "inflation"))
_SWING = ECONOMIES["rate-swing"]
_OF_STARTING_POINT = ("initial_excess", "shock")
_OF_SWING = ("real_rate", "opening_dip", "rate_swing", "swing_persistence")

_FROM_CURVE = Text("The curve gives the interest rates.", "De rentetermijnstructuur bepaalt de rente.")
_NO_VOLATILITY = Text("No effect without volatility.", "Geen effect zonder volatiliteit.")
_NO_SURPRISES = Text("No effect without surprises in inflation.", "Geen effect zonder onverwachte inflatie.")
_NO_EXCESS = Text("No effect without foreseen extra inflation.", "Geen effect zonder voorziene extra inflatie.")
_NO_SWING = Text("No effect without a jump in interest rates.", "Geen effect zonder rentesprong.")


class EconomyInputs(Inputs):
    """`Economy` explains the built-in economy's inputs. `economy` sets `initial_excess` and `shock`, unless given.

    `rate-swing` also sets `real_rate` and the swing. The others leave a `real_rate` of the user's own as it is.
    A study with another default for `economy` gives the first two the defaults that go with it.
    """

    scenario_set: ScenarioSetInput = BUILT_IN
    economy: StartingPoint = "calm"
    initial_excess: ExtraInflationInput = _CALM.initial_excess
    excess_persistence: Annotated[float, Number(0, 0.95, 0.01, RATIO)] = _CALM.excess_persistence
    shock: ExtraInflationInput = _CALM.shock
    inflation: Annotated[float, Number(-0.02, 0.1, 0.001, PERCENT)] = _CALM.inflation
    inflation_volatility: Annotated[float, Number(0, 0.03, 0.001, PERCENT)] = _CALM.inflation_volatility
    inflation_persistence: Annotated[float, Number(0, 0.95, 0.01, RATIO)] = _CALM.inflation_persistence
    pass_through: Annotated[float, Number(0, 1, 0.01, RATIO)] = _CALM.pass_through
    real_rate: Annotated[float, Number(-0.03, 0.05, 0.001, PERCENT)] = _CALM.real_rate
    real_rate_volatility: Annotated[float, Number(0, 0.015, 0.001, PERCENT)] = _CALM.real_rate_volatility
    real_rate_persistence: Annotated[float, Number(0, 0.98, 0.01, RATIO)] = _CALM.real_rate_persistence
    opening_dip: Annotated[float, Number(0, 0.1, 0.001, PERCENT)] = _CALM.opening_dip
    rate_swing: Annotated[float, Number(0, 0.1, 0.001, PERCENT)] = _CALM.rate_swing
    swing_persistence: Annotated[float, Number(0, 0.95, 0.01, RATIO)] = _CALM.swing_persistence
    curve: CurveInput = NONE
    volatility: Annotated[float, Number(0, 0.4, 0.005, PERCENT)] = _CALM.volatility
    sharpe: Annotated[float, Number(0, 0.6, 0.01, RATIO)] = _CALM.sharpe
    risk_scale: RiskScaleInput = RISK_SCALE
    scenarios: ScenariosInput = 10_000
    seed: SeedInput = 1

    @property
    def built_in(self) -> bool:
        return self.scenario_set == BUILT_IN

    @property
    def source(self) -> Source:
        return source_of(self.scenario_set)

    def scenarios_over(self, years: int) -> ScenarioSet:
        economy = Economy(**{name: getattr(self, name) for name in _OF_ECONOMY})
        return open_scenarios(
            self.scenario_set,
            economy=economy,
            count=self.scenarios,
            seed=self.seed,
            years=years,
            curve=curve_named(self.curve),
            risk_scale=self.risk_scale,
        )

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        scale = implied_risk_scale(self.scenario_set, given)
        if "economy" not in given:
            return scale
        # Another starting point ends the swing, and takes back the real rate only if the swing brought it.
        undone = ["opening_dip", "rate_swing"] if self.opening_dip or self.rate_swing else []
        if self.economy == "rate-swing" and self.real_rate == _SWING.real_rate:
            undone.append("real_rate")
        return scale | {name: getattr(_CALM, name) for name in undone} | _starting_values(given)

    def idle(self) -> dict[str, Text]:
        of_set = idle_set_inputs(self.scenario_set, self.risk_scale, _OF_BUILT_IN)
        if not self.built_in:
            return of_set | dict.fromkeys(("curve", "inflation") if self.source == "file" else (), FROM_SET)
        no_surprises = self.inflation_volatility == self.shock == 0
        certain = self.volatility == self.inflation_volatility == self.real_rate_volatility == 0
        cases = [
            (["real_rate"], self.curve != NONE, _FROM_CURVE),
            (["real_rate_persistence"], self.real_rate_volatility == 0, _NO_VOLATILITY),
            (["sharpe"], self.volatility == 0, _NO_VOLATILITY),
            (["scenarios", "seed"], certain, _NO_VOLATILITY),
            (["excess_persistence"], self.initial_excess == 0, _NO_EXCESS),
            (["swing_persistence"], self.rate_swing == 0, _NO_SWING),
            (["pass_through", "inflation_persistence"], no_surprises, _NO_SURPRISES),
        ]
        return of_set | {name: reason for names, applies, reason in cases if applies for name in names}

    @model_validator(mode="before")
    @classmethod
    def _start_from_economy(cls, given: Mapping[str, object]) -> dict[str, Any]:
        values = cls.read(given)
        return _starting_values(values) | values


def _starting_values(given: Mapping[str, Any]) -> dict[str, Any]:
    if "economy" not in given:
        return {}
    economy = ECONOMIES[given["economy"]]
    names = (*_OF_STARTING_POINT, *(_OF_SWING if economy is _SWING else ()))
    return {name: getattr(economy, name) for name in names}
