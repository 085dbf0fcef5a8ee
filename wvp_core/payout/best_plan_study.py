"""The best plan: the highest first payout within a board's limits on the three measures of `risk_attitude`."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Literal

import numpy as np
import pandas as pd

from .. import law
from ..fields import Number
from ..language import Text
from ..results import Result, Verdict
from ..study import Preset, Study
from ..units import PERCENT
from .basis import Basis
from .best_plan_search import SIDES, Search, is_more
from .choosing import ChoosingInputs, Measures, formula_basis, is_long, measured
from .inputs import PayoutInputs
from .outlook import NEGLIGIBLE
from .plan_grid import PERIODS, Grid, plan_grid
from .study import PAYOUT, settle_plan

EXPOSURES = np.arange(1501) / 1000
# The input that limits each measure.
LIMITS = {name: f"{'max' if side > 0 else 'min'}_{name}" for name, side in SIDES.items()}
# What the search sets, whatever the user's own plan has.
_SEARCHED = {"smoothing", "exposure", "equity_share", "final_equity_share", "policy", "decline_rule", "fixed_decline"}

_NO_PLAN = Verdict(None, Text("There is no plan to check.", "Er is geen plan om te toetsen."))
_REAL = Text(
    "With purchasing power on, the yearly fall includes inflation, so the same limit is stricter.",
    "Met koopkracht aan telt de inflatie mee in de daling per jaar, dus is dezelfde grens strenger.",
)
_UNLAWFUL = Text(
    "The best plan fails a legal check, as a plan with a markup can. The search does not skip such plans.",
    "Het beste plan haalt een wettelijke toets niet, zoals met een opslag kan. Zulke plannen worden niet overgeslagen.",
)

Cap = Literal["exposure", "ceiling"]


class BestPlanInputs(ChoosingInputs):
    """The board's limits, and the user's own plan to set the best one against."""

    max_yearly_fall: Annotated[float, Number(0, 0.25, 0.001, PERCENT)] = 0.04
    min_median_over_guaranteed: Annotated[float, Number(0.8, 1.4, 0.005, PERCENT)] = 1.0
    max_long_term_gap: Annotated[float, Number(0, 0.6, 0.005, PERCENT)] = 0.2

    @property
    def limits(self) -> dict[str, float]:
        return {name: getattr(self, field) for name, field in LIMITS.items()}


@dataclass(frozen=True, kw_only=True, eq=False)
class BestPlanResult(Result[BestPlanInputs]):
    """Limits go by the name of their measure. `best` and `plan` are None if no plan fits."""

    study = "best-plan"

    best: Measures | None
    # What `run("payout", **plan)` needs to compute the best plan.
    plan: dict[str, Any] | None
    # The limits that hold the first payout down, or that leave no plan.
    binding: tuple[str, ...]
    # What else holds it down: the highest exposure, or, where no limit binds, the legal ceiling on the fixed decline.
    cap: Cap | None
    # By limit: the highest first payout without it, and the strictest that it can be for a plan to fit.
    payout_without: dict[str, float | None]
    needed: dict[str, float | None]
    # For N = 1..10: the highest first payout within `all` limits, and within each alone.
    by_period: dict[str, list[float | None]]
    guaranteed_payout: float
    own: Measures
    law: dict[str, Verdict]

    @property
    def binding_alone(self) -> tuple[str, ...]:
        """The binding limits of which it helps to widen just that one."""
        reached = self.best.first_payout if self.best else 0.0
        return tuple(name for name in self.binding if is_more(self.payout_without[name] or 0.0, reached))

    def named_results(self) -> dict[str, Any]:
        named = super().named_results()
        by_period = {f"within_{name}": payouts for name, payouts in named.pop("by_period").items()}
        return named | {"best": self.best and vars(self.best), "own": vars(self.own)} | by_period

    def to_frame(self) -> pd.DataFrame:
        """A row per spreading period."""
        index = pd.Index(PERIODS, name="smoothing")
        return pd.DataFrame(self.by_period, index=index, dtype=float).add_prefix("within_")


def best_plan(inputs: BestPlanInputs | None = None) -> BestPlanResult:
    """The typed form of `run("best-plan", ...)`."""
    return BEST_PLAN.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _family(inputs: BestPlanInputs) -> ChoosingInputs:
    """What all plans of the search share."""
    shared = {name: getattr(inputs, name) for name in PayoutInputs.model_fields.keys() - _SEARCHED}
    return ChoosingInputs.model_construct(decline_rule="legal_max", **shared)


# Two, for a comparison: the sliders of the limits leave the grid as it is.
@lru_cache(maxsize=2)
def _grid(family: ChoosingInputs) -> Grid:
    return plan_grid(family, formula_basis(family), EXPOSURES)


def _compute(inputs: BestPlanInputs) -> BestPlanResult:
    basis, family = formula_basis(inputs), _family(inputs)
    grid = _grid(family)
    search = Search(grid, inputs.limits)
    used, own, own_law = measured(inputs, basis)
    best, plan, checks, binding = None, None, dict.fromkeys(own_law, _NO_PLAN), search.binding()
    if (index := search.best()) is not None:
        found = {"smoothing": int(grid.smoothing[index]), "exposure": float(grid.exposure[index])}
        chosen = family.model_copy(update=found)
        _, best, checks = measured(chosen, basis)
        plan = _as_given(chosen)
    remarks = [(inputs.real, _REAL), (any(check.holds is False for check in checks.values()), _UNLAWFUL)]
    return BestPlanResult(
        inputs=used,
        remarks=(*basis.remarks, *(remark for applies, remark in remarks if applies)),
        best=best,
        plan=plan,
        binding=binding,
        cap=_cap(inputs, basis, best, binding) if best else None,
        payout_without={name: search.payout_without(name) for name in SIDES},
        needed={name: search.needed(name) for name in SIDES},
        by_period={"all": search.by_period(SIDES), **{name: search.by_period([name]) for name in SIDES}},
        guaranteed_payout=basis.guaranteed_payout(inputs.capital),
        own=own,
        law=checks,
    )


def _cap(inputs: PayoutInputs, basis: Basis, best: Measures, binding: tuple[str, ...]) -> Cap | None:
    # Where no limit binds, a premium that could buy more than the ceiling allows is held down by that.
    ceiling = law.decline_ceiling(inputs.equity_parameter, basis.rate)
    if not binding and EXPOSURES[-1] * basis.premium > ceiling + NEGLIGIBLE:
        return "ceiling"
    return "exposure" if best.exposure == EXPOSURES[-1] else None


def _as_given(plan: PayoutInputs) -> dict[str, Any]:
    """What differs from the defaults, and what that would otherwise select by itself."""
    defaults = PayoutInputs()
    changed = {name: value for name, value in plan if value != getattr(defaults, name)}
    return changed | {name: getattr(plan, name) for name in defaults.implied(changed)}


def _limits(yearly_fall: float, median_over_guaranteed: float, long_term_gap: float) -> Preset[BestPlanInputs]:
    return Preset(dict(zip(LIMITS.values(), (yearly_fall, median_over_guaranteed, long_term_gap), strict=True)))


_PRESETS: dict[str, Preset[BestPlanInputs]] = {
    "cautious": _limits(0.025, 1.0, 0.1),
    "balanced": Preset({}),
    "bold": _limits(0.15, 1.05, 0.35),
    "netherlands-today": Preset(PAYOUT.presets["netherlands-today"].values),
}
BEST_PLAN = Study("best-plan", BestPlanInputs, _compute, _PRESETS, settle_plan, is_long)
