"""The reserve against cuts: what it pays, and how it is filled."""

import numpy as np

from ..base.arrays import Floats
from .inputs import SchemeInputs

_TINY = np.finfo(np.float64).tiny


class Reserve:
    """`balance` is R, as (scenarios,). `top_ups` is (cohorts, scenarios), for each unit, in the order of `Plans`."""

    def __init__(self, inputs: SchemeInputs, opening: float, years: int, count: int) -> None:
        self._inputs = inputs
        self._all_top_ups = np.zeros((years, count))
        self._scratch = np.empty((years, count))
        # numpy takes a maximum with a row far faster than with a number.
        self._nothing = np.zeros(count)
        self.balance: Floats = np.full(count, opening)
        self.top_ups = self._all_top_ups[-1:]

    def top_up(self, was_due: Floats, due: Floats, units: Floats, weights: Floats) -> None:
        """Makes up the same share of each shortfall, max(u(0) + top-up of last year − u(0), 0), at a cost e(x) each.

        The arguments are as `Plans` gives them. The share is 1 if it costs at most `reserve_draw` · R and that is
        above 0.
        """
        cohorts = len(units)
        self.top_ups = shortfalls = self._all_top_ups[-cohorts:]
        recent = min(len(due), cohorts)
        if recent > 1:
            shortfalls[1:recent] += was_due[: recent - 1] - due[1:recent]
        shortfalls[recent:] += was_due[-1] - due[-1]
        np.maximum(shortfalls, self._nothing, out=shortfalls)
        cost = weights @ np.multiply(shortfalls, units, out=self._scratch[:cohorts])
        allowed = self._inputs.reserve_draw * self.balance
        shortfalls *= allowed / np.maximum(np.maximum(cost, allowed), _TINY)
        self.balance -= np.minimum(cost, allowed)

    def settle(self, invested: Floats, growth: Floats, excess: Floats) -> Floats:
        """Grows R, fills it with `reserve_fill` · max(excess, self._nothing) · V and caps it. Returns V after all that.

        `invested` is V before the year's `growth`, g/(1+c). `excess` is (g − match)/(1+c).
        """
        total = (invested + self.balance) * growth
        filled = self.balance * growth + self._inputs.reserve_fill * np.maximum(excess, self._nothing) * invested
        self.balance = np.maximum(np.minimum(filled, self._inputs.reserve_cap * total), self._nothing)
        return total - self.balance
