"""The variable payout of one retiree (Netspar Design Paper 86)."""

from .best_plan.study import BestPlanInputs, BestPlanResult, best_plan
from .payout.inputs import PayoutInputs
from .payout.result import PayoutResult
from .payout.study import payout
from .plan_map.study import PlanMapInputs, PlanMapResult, plan_map
from .what_if.study import WhatIfInputs, WhatIfResult, what_if

__all__ = [
    "BestPlanInputs",
    "BestPlanResult",
    "PayoutInputs",
    "PayoutResult",
    "PlanMapInputs",
    "PlanMapResult",
    "WhatIfInputs",
    "WhatIfResult",
    "best_plan",
    "payout",
    "plan_map",
    "what_if",
]
