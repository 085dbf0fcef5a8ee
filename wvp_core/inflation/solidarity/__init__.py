"""The solidarity contract under inflation (Netspar Design Paper 243, sections 4 and 5, appendices C and D)."""

from .inputs import SolidarityInputs
from .result import SolidarityResult
from .study import solidarity

__all__ = ["SolidarityInputs", "SolidarityResult", "solidarity"]
