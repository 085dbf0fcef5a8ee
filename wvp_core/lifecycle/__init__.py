"""The studies of saving for a pension (Lee, Oudenaarden and Wetser)."""

from .inputs import SavingInputs
from .one_life import OneLifeInputs, OneLifeResult, one_life
from .result import LifecycleResult
from .study import lifecycle

__all__ = ["LifecycleResult", "OneLifeInputs", "OneLifeResult", "SavingInputs", "lifecycle", "one_life"]
