"""One event on the markets."""

from .inputs import WhatIfInputs
from .result import WhatIfResult
from .study import what_if

__all__ = ["WhatIfInputs", "WhatIfResult", "what_if"]
