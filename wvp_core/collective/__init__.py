"""The studies of a collective."""

from .fund import FundInputs, FundResult, fund
from .funding import FundingInputs, FundingResult, funding
from .redistribution import RedistributionInputs, RedistributionResult, redistribution

__all__ = [
    "FundInputs",
    "FundResult",
    "FundingInputs",
    "FundingResult",
    "RedistributionInputs",
    "RedistributionResult",
    "fund",
    "funding",
    "redistribution",
]
