"""The time axis of the payout charts."""

import numpy as np

from wvp_core.arrays import Floats
from wvp_core.language import Text

YEAR = Text("years after retirement", "jaren na pensionering")


def years(values: Floats, first: int = 0) -> Floats:
    return np.arange(first, first + len(values), dtype=np.float64)
