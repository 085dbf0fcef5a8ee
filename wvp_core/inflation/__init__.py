"""The studies of inflation (Netspar Design Paper 243)."""

from .indexation import IndexationInputs, IndexationResult, indexation
from .shock import InflationShockInputs, InflationShockResult, inflation_shock
from .solidarity import SolidarityInputs, SolidarityResult, solidarity
from .variants import VariantsInputs, VariantsResult, solidarity_variants

__all__ = [
    "IndexationInputs",
    "IndexationResult",
    "InflationShockInputs",
    "InflationShockResult",
    "SolidarityInputs",
    "SolidarityResult",
    "VariantsInputs",
    "VariantsResult",
    "indexation",
    "inflation_shock",
    "solidarity",
    "solidarity_variants",
]
