"""A pool of retirees that shares its investment results (Netspar Design Paper 86, sections 2, 3 and 5)."""

from .inputs import FundInputs
from .result import FundResult
from .study import fund

__all__ = ["FundInputs", "FundResult", "fund"]
