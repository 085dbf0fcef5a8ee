"""What a decision holds for all of its plans, and in what those plans may differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import create_model

from ..base.units import PLAIN
from ..declare.fields import Number
from ..declare.inputs import Inputs
from ..declare.study import Study
from ..payout.best_plan import inputs as best_plan
from ..payout.payout.study import PAYOUT
from ..scheme import attitude
from ..scheme.scheme.study import SCHEME


class Reporting(Inputs):
    report_age: Annotated[int, Number(19, 120, 1, PLAIN, whole=True)] = 85
    real: bool = False


@dataclass(frozen=True)
class Kind:
    """`terms` hold for all plans: the `limits`, by their measures, and how the pension is reported.

    `policy` is what a board chooses. Every other input is the basis, which the plans should share.
    """

    study: Study[Any, Any]
    terms: type[Inputs]
    limits: Mapping[str, str]
    policy: tuple[str, ...]

    @property
    def basis(self) -> list[str]:
        return [name for name in self.study.model.declared() if name not in (*self.policy, *self.terms.declared())]

    def under(self, plan: Inputs, terms: Inputs) -> Inputs:
        return plan.changed(**{name: value for name, value in terms if name in plan.declared()})


def differing(plans: Sequence[Inputs], names: Sequence[str]) -> list[str]:
    """Those of these inputs in which the plans differ, and that have an effect in at least one."""
    idle = [plan.idle() for plan in plans]
    return [
        name
        for name in names
        if len({getattr(plan, name) for plan in plans}) > 1 and not all(name in each for each in idle)
    ]


def _terms(model: type[Inputs], limits: Mapping[str, str]) -> type[Inputs]:
    fields: dict[str, Any] = {name: (float, model.model_fields[name]) for name in limits.values()}
    return create_model("Terms", __base__=Reporting, **fields)


KINDS = {
    "payout": Kind(
        PAYOUT,
        _terms(best_plan.BestPlanInputs, best_plan.LIMITS),
        best_plan.LIMITS,
        (
            *("smoothing", "smoothing_shape", "policy", "exposure", "equity_share", "final_equity_share"),
            *("decline_rule", "fixed_decline", "markup"),
        ),
    ),
    "scheme": Kind(
        SCHEME,
        _terms(SCHEME.model, attitude.LIMITS),
        attitude.LIMITS,
        (
            *("method", "smoothing", "equity_share", "hedge", "markup", "fixed_decline"),
            *("reserve_start", "reserve_entry", "reserve_fill", "reserve_cap", "reserve_draw"),
            *("spreading_start", "spreading_limit"),
        ),
    ),
}
