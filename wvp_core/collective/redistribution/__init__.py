"""What a markup on the projection return moves between generations."""

from .inputs import RedistributionInputs
from .result import RedistributionResult
from .study import redistribution

__all__ = ["RedistributionInputs", "RedistributionResult", "redistribution"]
