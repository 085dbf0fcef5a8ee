"""One scheme, simulated and judged."""

from .result import SchemeResult
from .study import scheme

__all__ = ["SchemeResult", "scheme"]
