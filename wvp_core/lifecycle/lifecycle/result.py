"""The results of the risk-limiting lifecycle."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...base.arrays import Floats
from ...declare.results import Result
from ..inputs import SavingInputs
from .outcomes import Distribution, Outcome, Sweep

_GROUPS = ("traditional", "distribution", "sweep")


@dataclass(frozen=True, kw_only=True, eq=False)
class LifecycleResult(Outcome, Result[SavingInputs]):
    """The replacement ratio is the first pension over the pension base at retirement."""

    study = "lifecycle"

    traditional: Outcome
    # Against the traditional lifecycle.
    p5_change: float
    p50_change: float
    # None without a floor.
    below_floor_chance: float | None
    traditional_below_floor_chance: float | None
    below_traditional_p5_chance: float
    # E today.
    opening_ratio: float
    distribution: Distribution
    sweep: Sweep
    # By working year.
    ages: Floats
    traditional_exposure: Floats
    exposure_p5: Floats
    exposure_p50: Floats
    exposure_p95: Floats
    exposure_mean: Floats
    active_chance: Floats
    # Over all years and scenarios.
    mean_exposure: float
    traditional_mean_exposure: float
    active_share: float
    scenario_count: int

    def named_results(self) -> dict[str, Any]:
        return super().named_results() | {name: vars(getattr(self, name)) for name in _GROUPS}

    def further_tables(self) -> dict[str, pd.DataFrame]:
        sweep, spread = self.sweep, self.distribution
        by_floor = {"p5": sweep.p5, "p50": sweep.p50, "p95": sweep.p95, "mean": sweep.mean}
        by_ratio = {"chance": spread.chance, "traditional_chance": spread.traditional_chance}
        return {
            "sweep": pd.DataFrame(by_floor, index=pd.Index(sweep.floor, name="floor")),
            "distribution": pd.DataFrame(by_ratio, index=pd.Index(spread.ratio, name="ratio")),
        }
