"""The studies of saving for a pension (Lee, Oudenaarden and Wetser)."""

from .inputs import SavingInputs
from .result import LifecycleResult
from .study import lifecycle

__all__ = ["LifecycleResult", "SavingInputs", "lifecycle"]
