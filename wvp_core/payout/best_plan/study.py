"""The best plan: the lawful one that pays most within a board's limits on the three measures of `risk_attitude`."""

from typing import Any

import numpy as np

from ... import law
from ...base import store, work
from ...base.language import Text, joined
from ...declare.results import Verdict
from ...declare.study import Preset, Study
from ...pension.legal_checks import NEGLIGIBLE
from ..choosing import ChoosingInputs, Measures, formula_basis, measured
from ..payout.basis import Basis, basis_of
from ..payout.inputs import PayoutInputs
from ..payout.study import PAYOUT, settle_plan
from ..plan_grid import Grid, plan_grid
from .inputs import LIMITS, BestPlanInputs
from .result import BestPlanResult, Cap
from .search import SIDES, Search
from .simulation import confirmed_search

EXPOSURES = np.arange(1501) / 1000
# What the search sets, whatever the user's own plan has.
_SEARCHED = {"smoothing", "exposure", "equity_share", "final_equity_share", "policy", "decline_rule", "fixed_decline"}

_NO_PLAN = Verdict(None, Text("There is no plan to check.", "Er is geen plan om te toetsen."))
STRICTER_WHEN_REAL = Text(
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
_CONFIRMED = Text(
    "The best plan and your own are simulated, as on the Payout page. What each limit allows by itself is estimated "
    "from the formulas and the plans that were simulated.",
    "Het beste plan en uw eigen plan zijn gesimuleerd, zoals op de pagina Uitkering. Wat elke grens op zich toelaat, "
    "is geschat uit de formules en de gesimuleerde plannen.",
)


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
    remarks = [(inputs.real, STRICTER_WHEN_REAL), (inputs.simulated, _CONFIRMED), (inputs.markup != 0, _ONLY_UNSPREAD)]
    if not grid.lawful().any():
        # Without spreading and at the highest exposure, a plan supports the most.
        *_, lenient = measured(plan_at(len(EXPOSURES) - 1), formula_basis(inputs))
        failed = {name: check for name, check in lenient.items() if check.holds is False}
        cap, checks = "law", checks | failed
        remarks = [(True, joined([_NONE_LAWFUL, next(iter(failed.values())).text]))]
    span = inputs.span(basis.survival)
    return BestPlanResult(
        inputs=used,
        remarks=(*basis.remarks, *span.remarks(inputs.report_age), *(remark for applies, remark in remarks if applies)),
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
        **span.moment(span.year_of(inputs.report_age)),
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
