"""The study of the risk-limiting lifecycle, from inputs to result."""

from copy import deepcopy

import numpy as np

from ...base.arrays import Floats
from ...base.language import Text
from ...declare.study import Preset, Study
from ..chunks import is_long
from ..inputs import SavingInputs, settle
from .outcomes import distribution_of, outcome_of, percentiles
from .result import LifecycleResult
from .simulation import simulate

_PRESETS: dict[str, Preset[SavingInputs]] = {
    "age-25": Preset({}),
    "age-45": Preset({"age": 45, "accrued": 4.0}),
    "age-65": Preset({"age": 65, "accrued": 12.0}),
    "traditional": Preset({"floor": None}),
}
_NOTHING_SAVED = Text(
    "Without a contribution or accrued capital there is no pension.",
    "Zonder premie of opgebouwd vermogen is er geen pensioen.",
)
# An outcome that is on a level but for rounding is not below it.
_ROUNDING = 1e-12


def lifecycle(inputs: SavingInputs | None = None) -> LifecycleResult:
    """The typed form of `run("lifecycle", ...)`."""
    return LIFECYCLE.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _chance_below(ratios: Floats, level: float) -> float:
    return float((ratios < level * (1 - _ROUNDING)).mean())


def _compute(inputs: SavingInputs) -> LifecycleResult:
    run, floor = simulate(inputs), inputs.floor
    outcome, traditional = outcome_of(run.ratios), outcome_of(run.traditional)
    low, middle, high = percentiles(run.exposure)
    glide_path, mean_exposure = inputs.glide_path(), run.exposure.mean(axis=1)
    empty = [_NOTHING_SAVED] if inputs.contribution == inputs.accrued == 0 else []
    return LifecycleResult(
        inputs=inputs,
        remarks=(*inputs.scenarios_over(inputs.working_years).remarks, *inputs.survival().remarks, *empty),
        **vars(outcome),
        traditional=traditional,
        p5_change=outcome.p5 - traditional.p5,
        p50_change=outcome.p50 - traditional.p50,
        below_floor_chance=None if floor is None else _chance_below(run.ratios, floor),
        traditional_below_floor_chance=None if floor is None else _chance_below(run.traditional, floor),
        below_traditional_p5_chance=_chance_below(run.ratios, traditional.p5),
        opening_ratio=run.opening_ratio,
        distribution=distribution_of(run.ratios, run.traditional),
        # The caller may change its arrays, and the cache must not notice.
        sweep=deepcopy(run.sweep),
        ages=np.arange(inputs.age, inputs.retirement_age, dtype=np.float64),
        traditional_exposure=glide_path,
        exposure_p5=low,
        exposure_p50=middle,
        exposure_p95=high,
        exposure_mean=mean_exposure,
        active_chance=run.active_chance,
        mean_exposure=float(mean_exposure.mean()),
        traditional_mean_exposure=float(glide_path.mean()),
        active_share=float(run.active_chance.mean()),
        scenario_count=len(run.ratios),
    )


LIFECYCLE = Study("lifecycle", SavingInputs, _compute, _PRESETS, settle, is_long)
