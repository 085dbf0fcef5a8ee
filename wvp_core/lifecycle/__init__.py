"""The studies of saving for a pension (Lee, Oudenaarden and Wetser)."""

from .lifecycle.inputs import SavingInputs
from .lifecycle.result import LifecycleResult
from .lifecycle.study import lifecycle
from .one_life import OneLifeInputs, OneLifeResult, one_life

__all__ = ["LifecycleResult", "OneLifeInputs", "OneLifeResult", "SavingInputs", "lifecycle", "one_life"]
