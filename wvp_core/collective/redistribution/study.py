"""The redistribution study, from inputs to result."""

from collections.abc import Collection

import numpy as np

from ...base.language import Text
from ...basis import lives
from ...declare.fields import NONE
from ...declare.study import Preset, Study
from ...facts.mortality import Survival
from .inputs import RedistributionInputs
from .result import CAPITAL, RedistributionResult, count_losers
from .transfers import transfers

_PRESETS: dict[str, Preset[RedistributionInputs]] = {
    "five-against-ten": Preset({"smoothing": 5}, against=lambda _: {"smoothing": 10}),
    "markdown": Preset({"markup": -0.01}),
}


def redistribution(inputs: RedistributionInputs | None = None) -> RedistributionResult:
    """The typed form of `run("redistribution", ...)`."""
    return REDISTRIBUTION.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _survival(inputs: RedistributionInputs) -> Survival:
    if inputs.life_table == NONE:
        return Survival(np.ones(inputs.years))
    return lives.survival(inputs, inputs.age)


def _settle(inputs: RedistributionInputs, given: Collection[str]) -> tuple[RedistributionInputs, list[Text]]:
    """Refuses an age or a year that the life table does not serve."""
    _survival(inputs)
    return inputs, []


def _compute(inputs: RedistributionInputs) -> RedistributionResult:
    survival = _survival(inputs)
    moved = transfers(inputs, survival.alive)
    return RedistributionResult(
        inputs=inputs,
        remarks=survival.remarks,
        first_gain=float(moved.gain[0]),
        last_gain=float(moved.gain[-1]),
        losing_generations=count_losers(moved.gain),
        gain=moved.gain,
        gain_in_euros=CAPITAL * moved.gain,
        recovery_capacity=moved.capacity,
        horizon_effect=moved.horizon_effect,
    )


REDISTRIBUTION = Study("redistribution", RedistributionInputs, _compute, _PRESETS, _settle, is_light=lambda _: True)
