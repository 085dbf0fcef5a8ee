"""The map of plans: every pair of a long-term exposure and a legal spreading period, beside the user's own plan."""

import numpy as np

from ...declare.fields import NONE
from ...declare.study import Preset, Study
from ..choosing import formula_basis, is_long, measured
from ..payout.study import PAYOUT, settle_plan
from ..plan_grid import plan_grid_by_year
from .inputs import PlanMapInputs
from .result import PlanMapResult

EXPOSURES = np.arange(0, 151, 5) / 100


def plan_map(inputs: PlanMapInputs | None = None) -> PlanMapResult:
    """The typed form of `run("plan-map", ...)`."""
    return PLAN_MAP.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _compute(inputs: PlanMapInputs) -> PlanMapResult:
    basis = formula_basis(inputs)
    grid, p5 = plan_grid_by_year(inputs, basis, EXPOSURES)
    used, own, law = measured(inputs, basis)
    last_year = basis.survival.years_with_many_alive - 1
    span = inputs.span(basis.survival)
    return PlanMapResult(
        inputs=used,
        remarks=(*basis.remarks, *span.remarks(inputs.report_age)),
        legal=grid.lawful(),
        own=own,
        law=law,
        last_year=last_year,
        last_age=None if inputs.life_table == NONE else inputs.age + last_year,
        p5=p5,
        **span.moment(span.year_of(inputs.report_age)),
        **vars(grid),
    )


_PRESETS: dict[str, Preset[PlanMapInputs]] = {
    "legal-max": Preset({"decline_rule": "legal_max"}),
    "with-and-without": Preset({}, against=lambda _: {"smoothing": 1}),
    "netherlands-today": Preset(PAYOUT.presets["netherlands-today"].values),
}
PLAN_MAP = Study(
    "plan-map", PlanMapInputs, _compute, _PRESETS, settle_plan, is_long, is_light=lambda plan: not plan.uses_set
)
