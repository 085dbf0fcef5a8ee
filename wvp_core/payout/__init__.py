"""The variable payout of one retiree (Netspar Design Paper 86)."""

from .best_plan_study import BestPlanInputs, BestPlanResult, best_plan
from .inputs import PayoutInputs
from .plan_map_study import PlanMapInputs, PlanMapResult, plan_map
from .result import PayoutResult
from .study import payout
from .what_if_study import WhatIfInputs, WhatIfResult, what_if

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
