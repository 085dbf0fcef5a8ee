"""Every pair of an exposure and a spreading period."""

from .inputs import PlanMapInputs
from .result import PlanMapResult
from .study import plan_map

__all__ = ["PlanMapInputs", "PlanMapResult", "plan_map"]
