"""The map of plans: every pair of a long-term exposure and a legal spreading period, beside the user's own plan."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...declare.fields import NONE
from ...declare.results import Result, Verdict
from ...declare.study import Preset, Study
from ..choosing import ChoosingInputs, Measures, formula_basis, is_long, measured
from ..payout.study import PAYOUT, settle_plan
from ..plan_grid import Flags, Grid, plan_grid

EXPOSURES = np.arange(0, 151, 5) / 100


class PlanMapInputs(ChoosingInputs):
    """The plan that is marked. The plans of the map are sustainable, with their own ω and N and all else as here."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PlanMapResult(Grid, Result[PlanMapInputs]):
    """`Grid` holds the plans of the map. `own` and `law` are of the plan that is marked."""

    study = "plan-map"

    legal: Flags
    own: Measures
    law: dict[str, Verdict]
    # The year of `last_p5`, and the age in that year if there is a life table.
    last_year: int
    last_age: int | None

    def named_results(self) -> dict[str, Any]:
        return super().named_results() | {"own": vars(self.own)}

    def to_frame(self) -> pd.DataFrame:
        """A row per plan."""
        return super().to_frame().rename_axis("plan")


def plan_map(inputs: PlanMapInputs | None = None) -> PlanMapResult:
    """The typed form of `run("plan-map", ...)`."""
    return PLAN_MAP.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _compute(inputs: PlanMapInputs) -> PlanMapResult:
    basis = formula_basis(inputs)
    grid = plan_grid(inputs, basis, EXPOSURES)
    used, own, law = measured(inputs, basis)
    last_year = basis.survival.years_with_many_alive - 1
    return PlanMapResult(
        inputs=used,
        remarks=basis.remarks,
        legal=grid.lawful(),
        own=own,
        law=law,
        last_year=last_year,
        last_age=None if inputs.life_table == NONE else inputs.age + last_year,
        **vars(grid),
    )


_PRESETS: dict[str, Preset[PlanMapInputs]] = {
    "legal-max": Preset({"decline_rule": "legal_max"}),
    "with-and-without": Preset({}, against=lambda _: {"smoothing": 1}),
    "netherlands-today": Preset(PAYOUT.presets["netherlands-today"].values),
}
PLAN_MAP = Study("plan-map", PlanMapInputs, _compute, _PRESETS, settle_plan, is_long)
