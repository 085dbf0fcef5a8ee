"""The best lawful plan within a board's limits."""

from .inputs import BestPlanInputs
from .result import BestPlanResult
from .study import best_plan

__all__ = ["BestPlanInputs", "BestPlanResult", "best_plan"]
