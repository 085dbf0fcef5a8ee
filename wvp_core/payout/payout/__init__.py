"""One plan: its pension, its risks and its verdicts."""

from .inputs import PayoutInputs
from .result import PayoutResult
from .study import payout

__all__ = ["PayoutInputs", "PayoutResult", "payout"]
