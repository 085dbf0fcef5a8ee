"""The variable payout of one retiree (Netspar Design Paper 86)."""

from .inputs import PayoutInputs
from .result import PayoutResult
from .study import payout
from .what_if_study import WhatIfInputs, WhatIfResult, what_if

__all__ = ["PayoutInputs", "PayoutResult", "WhatIfInputs", "WhatIfResult", "payout", "what_if"]
