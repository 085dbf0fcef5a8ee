"""The variable payout of one retiree (Netspar Design Paper 86)."""

from .inputs import PayoutInputs
from .result import PayoutResult
from .study import payout

__all__ = ["PayoutInputs", "PayoutResult", "payout"]
