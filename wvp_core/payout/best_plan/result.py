"""The result of the best plan."""

from dataclasses import dataclass, replace
from typing import Any, Literal, Self

import pandas as pd

from ...declare.results import Result, Verdict
from ..choosing import Measures
from ..plan_grid import PERIODS
from ..reporting import Reported
from .inputs import BestPlanInputs
from .search import is_more

Cap = Literal["exposure", "ceiling", "law"]


@dataclass(frozen=True, kw_only=True, eq=False)
class BestPlanResult(Reported, Result[BestPlanInputs]):
    """Limits go by the name of their measure. `best` and `plan` are None if no plan fits.

    A payout is what the objective rewards: the first one, or `median_over_guaranteed` times the guaranteed one.
    """

    study = "best-plan"

    best: Measures | None
    # What `run("payout", **plan)` needs to compute the best plan.
    plan: dict[str, Any] | None
    # The limits that hold the payout down, or that leave no plan.
    binding: tuple[str, ...]
    # What else holds it down: the highest exposure, or, where no limit binds, the legal ceiling on the fixed decline.
    # It is `law` if no plan is lawful.
    cap: Cap | None
    # By limit: the highest payout without it, and the strictest that it can be for a plan to fit.
    payout_without: dict[str, float | None]
    needed: dict[str, float | None]
    # For N = 1..10: the highest payout within `all` limits, and within each alone.
    by_period: dict[str, list[float | None]]
    guaranteed_payout: float
    own: Measures
    law: dict[str, Verdict]

    @property
    def reached(self) -> float:
        """The best plan's payout by the objective; zero without one."""
        return float(self.inputs.aimed_at(self.best, self.guaranteed_payout)) if self.best else 0.0

    @property
    def binding_alone(self) -> tuple[str, ...]:
        """The binding limits of which it helps to widen just that one."""
        return tuple(name for name in self.binding if is_more(self.payout_without[name] or 0.0, self.reached))

    def reported_in(self, year: int) -> Self:
        best = self.best and self.best.reported_in(year)
        return replace(super().reported_in(year), best=best, own=self.own.reported_in(year))

    def named_results(self) -> dict[str, Any]:
        named = super().named_results()
        del named["span"]
        by_period = {f"within_{name}": payouts for name, payouts in named.pop("by_period").items()}
        return named | {"best": self.best and self.best.named(), "own": self.own.named()} | by_period

    def to_frame(self) -> pd.DataFrame:
        """A row per spreading period."""
        index = pd.Index(PERIODS, name="smoothing")
        return pd.DataFrame(self.by_period, index=index, dtype=float).add_prefix("within_")
