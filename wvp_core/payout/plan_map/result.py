"""The result of the map of plans."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...declare.results import Result, Verdict
from ..choosing import Measures
from ..plan_grid import Flags, Grid
from .inputs import PlanMapInputs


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
