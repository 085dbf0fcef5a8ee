"""Every pair of a spreading period and a share in equities."""

from .inputs import SchemeMapInputs
from .result import SchemeMapResult
from .study import scheme_map

__all__ = ["SchemeMapInputs", "SchemeMapResult", "scheme_map"]
