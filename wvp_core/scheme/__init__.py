"""The payout phase as a fund runs it: one pool, spreading, and a reserve against cuts."""

from .inputs import SchemeInputs
from .scheme import SchemeResult, scheme
from .scheme_map import SchemeMapInputs, SchemeMapResult, scheme_map

__all__ = ["SchemeInputs", "SchemeMapInputs", "SchemeMapResult", "SchemeResult", "scheme", "scheme_map"]
