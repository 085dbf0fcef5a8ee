"""The best plan: the lawful one that pays most within a board's limits on the three measures of `risk_attitude`."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
import pandas as pd

from ... import law
from ...base import store, work
from ...base.arrays import Floats
from ...base.language import Text, joined
from ...base.units import PERCENT
from ...declare.fields import Number
from ...declare.results import Result, Verdict
from ...declare.study import Preset, Study
from ...pension.legal_checks import NEGLIGIBLE
from ..choosing import ChoosingInputs, Measures, formula_basis, measured
from ..payout.basis import Basis, basis_of
from ..payout.inputs import PayoutInputs
from ..payout.study import PAYOUT, settle_plan
from ..plan_grid import PERIODS, Grid, plan_grid
from .search import SIDES, Search, is_more
from .simulation import confirmed_search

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
_ONLY_UNSPREAD = Text(
    "A markup with spreading moves value between ages, which the law forbids, so only plans without spreading count.",
    "Een opslag met spreiding verschuift waarde tussen leeftijden, wat de wet verbiedt, dus tellen alleen plannen "
    "zonder spreiding mee.",
)
_NONE_LAWFUL = Text(
    "The law leaves no plan with this markup, not even at the highest exposure.",
    "De wet laat met deze opslag geen plan over, ook niet bij het hoogste risico.",
)
_ALL_ALIKE = Text(
    "Without volatility every plan pays the same level pension.",
    "Zonder beweeglijkheid geeft elk plan hetzelfde vlakke pensioen.",
)
_CONFIRMED = Text(
    "The best plan and your own are simulated, as on the Payout page. What each limit allows by itself is estimated "
    "from the formulas and the plans that were simulated.",
    "Het beste plan en uw eigen plan zijn gesimuleerd, zoals op de pagina Uitkering. Wat elke grens op zich toelaat, "
    "is geschat uit de formules en de gesimuleerde plannen.",
)

Cap = Literal["exposure", "ceiling", "law"]
Objective = Literal["first_payout", "lifetime_median"]

_REWARDS: dict[Objective, Text] = {
    "first_payout": Text(
        "This objective rewards only the start, so it takes as much risk as the limits and the law let it turn into "
        "first pension.",
        "Dit doel beloont alleen het begin, en neemt dus al het risico dat binnen de grenzen en de wet een hoger "
        "eerste pensioen geeft.",
    ),
    "lifetime_median": Text(
        "This objective rewards the median pension over a whole life, so it takes risk only while that raises the "
        "median.",
        "Dit doel beloont het verwachte pensioen over het hele leven, en neemt dus alleen risico zolang dat die "
        "verwachting verhoogt.",
    ),
}


class BestPlanInputs(ChoosingInputs):
    """The board's limits, and the user's own plan to set the best one against."""

    max_yearly_fall: Annotated[float, Number(0, 0.25, 0.001, PERCENT)] = 0.04
    min_median_over_guaranteed: Annotated[float, Number(0.8, 1.4, 0.005, PERCENT)] = 1.0
    max_long_term_gap: Annotated[float, Number(0, 0.6, 0.005, PERCENT)] = 0.2
    objective: Objective = "first_payout"

    def idle(self) -> dict[str, Text]:
        # The search has its own decline rule, so the user's only counts for their own plan.
        own = {name: reason for name, reason in PayoutInputs.idle(self).items() if name == "decline_rule"}
        level = self.volatility == 0 and not self.uses_set and self.markup == 0
        moot = ["objective", "max_long_term_gap", *(() if self.real else ["max_yearly_fall"])] if level else []
        return self.idle_for_all() | own | dict.fromkeys(moot, _ALL_ALIKE)

    @property
    def reward(self) -> Text:
        return _REWARDS[self.objective]

    def aimed_at(self, plans: Grid | Measures, guaranteed_payout: float) -> Floats:
        """What the objective makes of these plans, in euros a month."""
        first = self.objective == "first_payout"
        return np.asarray(plans.first_payout if first else plans.median_over_guaranteed * guaranteed_payout)

    @property
    def limits(self) -> dict[str, float]:
        return {name: getattr(self, field) for name, field in LIMITS.items()}


@dataclass(frozen=True, kw_only=True, eq=False)
class BestPlanResult(Result[BestPlanInputs]):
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
@store.derived(maxsize=2)
def _grid(family: ChoosingInputs) -> Grid:
    return plan_grid(family, formula_basis(family), EXPOSURES)


def _compute(inputs: BestPlanInputs) -> BestPlanResult:
    basis, family = basis_of(inputs), _family(inputs)
    grid, guaranteed_payout = _grid(family), basis.guaranteed_payout(inputs.capital)

    def plan_at(index: int) -> ChoosingInputs:
        found = {"smoothing": int(grid.smoothing[index]), "exposure": float(grid.exposure[index])}
        return family.model_copy(update=found)

    def search_in(grid: Grid) -> Search:
        return Search(grid, inputs.aimed_at(grid, guaranteed_payout), inputs.limits)

    if inputs.simulated:
        search = confirmed_search(grid, search_in, lambda index: measured(plan_at(index), basis, simulated=True)[1])
    else:
        search = search_in(grid)
    index, binding = search.best(), search.binding()
    with work.reporting_to(lambda _: None):
        used, own, own_law = measured(inputs, basis, simulated=inputs.simulated)
        best, plan, checks = None, None, dict.fromkeys(own_law, _NO_PLAN)
        if index is not None:
            _, best, checks = measured(plan_at(index), basis, simulated=inputs.simulated)
            plan = _as_given(plan_at(index))
    work.report(1)
    cap = _cap(inputs, basis, best, binding) if best else None
    remarks = [(inputs.real, _REAL), (inputs.simulated, _CONFIRMED), (inputs.markup != 0, _ONLY_UNSPREAD)]
    if not grid.lawful().any():
        # Without spreading and at the highest exposure, a plan supports the most.
        *_, lenient = measured(plan_at(len(EXPOSURES) - 1), formula_basis(inputs))
        failed = {name: check for name, check in lenient.items() if check.holds is False}
        cap, checks = "law", checks | failed
        remarks = [(True, joined([_NONE_LAWFUL, next(iter(failed.values())).text]))]
    return BestPlanResult(
        inputs=used,
        remarks=(*basis.remarks, *(remark for applies, remark in remarks if applies)),
        best=best,
        plan=plan,
        binding=binding,
        cap=cap,
        payout_without={name: search.payout_without(name) for name in SIDES},
        needed={name: search.needed(name) for name in SIDES},
        by_period={"all": search.by_period(SIDES), **{name: search.by_period([name]) for name in SIDES}},
        guaranteed_payout=guaranteed_payout,
        own=own,
        law=checks,
    )


def _cap(inputs: BestPlanInputs, basis: Basis, best: Measures, binding: tuple[str, ...]) -> Cap | None:
    # Where no limit binds, a premium that could buy more than the ceiling allows is held down by that.
    ceiling = law.decline_ceiling(inputs.equity_parameter, basis.rate)
    if inputs.objective == "first_payout" and not binding and EXPOSURES[-1] * basis.premium > ceiling + NEGLIGIBLE:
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
BEST_PLAN = Study("best-plan", BestPlanInputs, _compute, _PRESETS, settle_plan, lambda inputs: inputs.simulated)
