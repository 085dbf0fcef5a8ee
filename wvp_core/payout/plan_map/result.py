"""The result of the map of plans."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...declare.results import Result, Verdict
from ..choosing import Measures
from ..plan_grid import Flags, Grid
from ..reporting import Reported
from .inputs import PlanMapInputs

# Payouts that differ by a smaller part than this are equal.
_SAME = 1e-9


@dataclass(frozen=True, kw_only=True, eq=False)
class PlanMapResult(Reported, Grid, Result[PlanMapInputs]):
    """`Grid` holds the plans of the map. `own` and `law` are of the plan that is marked."""

    study = "plan-map"

    legal: Flags
    own: Measures
    law: dict[str, Verdict]
    # The year of `last_p5`, and the age in that year if there is a life table.
    last_year: int
    last_age: int | None
    # As (payments, plans).
    p5: Floats

    @property
    def reported_p5(self) -> Floats:
        in_year: Floats = self.p5[self.reported_year]
        return in_year

    @property
    def efficient(self) -> Flags:
        """The legal plans that no legal plan beats on `first_payout` or `reported_p5` without losing on the other."""
        scores = np.array([self.first_payout, self.reported_p5])
        own, rivals = scores[:, :, None], scores[:, None, self.legal]
        beaten = np.asarray((rivals >= own * (1 - _SAME)).all(axis=0) & (rivals > own * (1 + _SAME)).any(axis=0))
        efficient: Flags = self.legal & ~beaten.any(axis=1)
        return efficient

    def reported_in(self, year: int) -> Self:
        return replace(super().reported_in(year), own=self.own.reported_in(year))

    def named_results(self) -> dict[str, Any]:
        named = {name: value for name, value in super().named_results().items() if name not in ("span", "p5")}
        return named | {"own": self.own.named(), "reported_p5": self.reported_p5, "efficient": self.efficient}

    def to_frame(self) -> pd.DataFrame:
        """A row per plan."""
        return super().to_frame().rename_axis("plan")
