"""The inputs of the best plan."""

from typing import Annotated, Literal

import numpy as np

from ...base.arrays import Floats
from ...base.language import Text
from ...base.units import PERCENT
from ...declare.fields import Number
from ..choosing import ChoosingInputs, Measures
from ..payout.inputs import PayoutInputs
from ..plan_grid import Grid
from .search import SIDES

# The input that limits each measure.
LIMITS = {name: f"{'max' if side > 0 else 'min'}_{name}" for name, side in SIDES.items()}
_ALL_ALIKE = Text(
    "Without volatility every plan pays the same level pension.",
    "Zonder volatiliteit geeft elk plan hetzelfde vlakke pensioen.",
)
Objective = Literal["first_payout", "lifetime_median"]

_REWARDS: dict[Objective, Text] = {
    "first_payout": Text(
        "This objective rewards only the start, so it takes as much risk as the limits and the law let it turn into "
        "first pension.",
        "Dit doel beloont alleen het begin, en neemt dus al het risico dat binnen de grenzen en de wet een hogere "
        "aanvangsuitkering geeft.",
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
