"""One life: saving up to retirement, and a variable pension after it."""

from .inputs import OneLifeInputs
from .result import OneLifeResult
from .study import one_life

__all__ = ["OneLifeInputs", "OneLifeResult", "one_life"]
