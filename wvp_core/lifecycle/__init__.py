"""The studies of saving for a pension (Lee, Oudenaarden and Wetser)."""

from .inputs import SavingInputs
from .lifecycle import LifecycleResult, lifecycle
from .one_life import OneLifeInputs, OneLifeResult, one_life

__all__ = ["LifecycleResult", "OneLifeInputs", "OneLifeResult", "SavingInputs", "lifecycle", "one_life"]
