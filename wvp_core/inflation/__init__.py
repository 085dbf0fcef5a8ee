"""The studies of inflation (Netspar Design Paper 243)."""

from .indexation import IndexationInputs, IndexationResult, indexation
from .shock import InflationShockInputs, InflationShockResult, inflation_shock

__all__ = [
    "IndexationInputs",
    "IndexationResult",
    "InflationShockInputs",
    "InflationShockResult",
    "indexation",
    "inflation_shock",
]
