"""What the rules before the Wtp let a fund index."""

from .inputs import IndexationInputs
from .result import IndexationResult
from .study import indexation

__all__ = ["IndexationInputs", "IndexationResult", "indexation"]
