"""The FTK's lasting indexation and the transition FTK's looser rule (Netspar 243, appendix A)."""

from dataclasses import dataclass

import numpy as np

from ... import law
from ...base.arrays import Floats
from .inputs import IndexationInputs

_YEARS_TO_NORMAL = 5
_MOST_STEPS = 100


def expected_inflation(inputs: IndexationInputs, years: int) -> Floats:
    """π_k = π + (π_0 − π)·max(1 − k/5, 0), for k = 0..years−1."""
    left = np.maximum(1 - np.arange(years) / _YEARS_TO_NORMAL, 0)
    expected: Floats = left * inputs.current_inflation + (1 - left) * inputs.inflation
    return expected


def transition_indexation(inputs: IndexationInputs, funding_ratios: Floats) -> Floats:
    return np.clip(funding_ratios / law.TRANSITION_FLOOR.value - 1, 0, inputs.current_inflation)


@dataclass(frozen=True)
class Promise:
    """To index every year. `weights` is c_h (1 + equity parameter)^−h / L and `inflation` is π_h, both (horizons,)."""

    weights: Floats
    inflation: Floats

    @classmethod
    def of(cls, inputs: IndexationInputs, owed: Floats) -> "Promise":
        horizons = np.arange(len(owed))
        liabilities = owed @ (1 + inputs.rate) ** -horizons
        weights = owed * (1 + inputs.equity_parameter) ** -horizons / liabilities
        return cls(weights, expected_inflation(inputs, len(owed)))

    @property
    def ratio_for_full(self) -> float:
        """The funding ratio from which all inflation may be made up."""
        return law.FTK_FLOOR.value + float(self._cost(np.ones(1))[0][0])

    def fractions(self, funding_ratios: Floats) -> Floats:
        """The largest f up to 1 that the assets above 110% pay for, and 0 if there is none.

        The cost is convex and rises with f, so Newton's method descends on it from 1 without overshooting.
        """
        room = funding_ratios - law.FTK_FLOOR.value
        fractions = (funding_ratios >= self.ratio_for_full).astype(np.float64)
        partly = (room > 0) & (fractions == 0)
        found = np.ones(partly.sum())
        for _ in range(_MOST_STEPS):
            cost, slope = self._cost(found)
            step = (cost - room[partly]) / slope
            found -= step
            if (np.abs(step) < 1e-13).all():
                break
        fractions[partly] = found.clip(0, 1)
        return fractions

    def _cost(self, fractions: Floats) -> tuple[Floats, Floats]:
        """Σ_h weight_h (Π_{k≤h} (1 + f π_k) − 1) for each f, and its derivative."""
        yearly = 1 + np.outer(fractions, self.inflation)
        index = yearly.cumprod(axis=1)
        return (index - 1) @ self.weights, (index * (self.inflation / yearly).cumsum(axis=1)) @ self.weights
