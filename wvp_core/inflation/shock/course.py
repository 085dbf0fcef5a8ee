"""The course of inflation, interest and equities after the first payment (Netspar 243, Figures 1 and 3)."""

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from .inputs import InflationShockInputs

EQUITY_PREMIUM = 0.034
_CRASH_AND_RECOVERY = np.array([-0.4, *[0.11] * 8])
# Years, and how far the rate then lies above its start.
_RATE_PATHS = {"flat": ([0], [0.0]), "low": ([0, 10], [0, 0.01]), "high": ([0, 3, 20], [0, 0.06, 0.02])}


@dataclass(frozen=True)
class Course:
    """`rates` are for the years t = 0, 1, ...; `inflation` and `equity_returns` lead up to t = 1, 2, ..."""

    inflation: Floats
    rates: Floats
    equity_returns: Floats

    @property
    def prices(self) -> Floats:
        """P_t, from P_0 = 1."""
        return np.append(1, 1 + self.inflation).cumprod()


def course_of(inputs: InflationShockInputs, years: int) -> Course:
    """A replay has no crash, and expected inflation once its history ends."""
    rates = inputs.rate + np.interp(np.arange(years), *_RATE_PATHS[inputs.rate_path])
    inflation = np.full(years - 1, inputs.inflation)
    equity_returns = rates[:-1] + EQUITY_PREMIUM
    if history := inputs.history_file():
        known = history.after(inputs.retirement_year)[: years - 1]
        inflation[: len(known)] = known
    else:
        left = inputs.persistence ** np.arange(years - 1)
        inflation = left * inputs.shock + (1 - left) * inflation
        equity_returns[: len(_CRASH_AND_RECOVERY)] = _CRASH_AND_RECOVERY[: years - 1]
    return Course(inflation, rates, equity_returns)
