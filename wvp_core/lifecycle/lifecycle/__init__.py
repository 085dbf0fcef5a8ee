"""The years of saving under a floor on the pension."""

from .result import LifecycleResult
from .study import lifecycle

__all__ = ["LifecycleResult", "lifecycle"]
