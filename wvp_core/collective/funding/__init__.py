"""The funding ratio under delayed adjustment (Frijns, Van de Klundert and Van Nunen, ESB 2017)."""

from .inputs import FundingInputs
from .result import FundingResult
from .study import funding

__all__ = ["FundingInputs", "FundingResult", "funding"]
