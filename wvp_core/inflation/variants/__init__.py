"""Ten variants of the solidarity contract, side by side (Netspar Design Paper 243)."""

from .inputs import VariantsInputs
from .result import VariantsResult
from .study import solidarity_variants

__all__ = ["VariantsInputs", "VariantsResult", "solidarity_variants"]
