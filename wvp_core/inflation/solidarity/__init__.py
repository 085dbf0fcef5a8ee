"""The solidarity contract under inflation (Netspar Design Paper 243, sections 4 and 5, appendices C and D)."""

from .inputs import SolidarityInputs, VariantsInputs
from .result import SolidarityResult, VariantsResult
from .study import solidarity, solidarity_variants

__all__ = [
    "SolidarityInputs",
    "SolidarityResult",
    "VariantsInputs",
    "VariantsResult",
    "solidarity",
    "solidarity_variants",
]
