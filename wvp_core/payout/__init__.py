"""The variable payout of one retiree (Netspar Design Paper 86)."""

from .best_plan import BestPlanInputs, BestPlanResult, best_plan
from .payout import PayoutInputs, PayoutResult, payout
from .plan_map import PlanMapInputs, PlanMapResult, plan_map
from .what_if import WhatIfInputs, WhatIfResult, what_if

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
