"""Holds every lawful plan of a grid against three limits. No measure is monotonic in ω or N, so none is skipped."""

from collections.abc import Collection, Iterable, Mapping
from copy import copy
from itertools import combinations

import numpy as np

from ...base.arrays import Floats
from ...pension.legal_checks import NEGLIGIBLE
from ..plan_grid import PERIODS, Flags, Grid

# Each measure with the side that its limit guards: 1 for a most, −1 for a least.
SIDES = {"yearly_fall": 1, "median_over_guaranteed": -1, "long_term_gap": 1}
# Payouts that differ by a smaller part than this are equal.
_SAME = 1e-12


def is_more(payout: float, than: float) -> bool:
    return payout > than * (1 + _SAME)


class Search:
    """`payouts` is what the objective makes of each plan, in euros a month. `limits` are by the names of `SIDES`."""

    def __init__(self, grid: Grid, payouts: Floats, limits: Mapping[str, float]) -> None:
        self._grid, self._objective, self._allowed = grid, payouts, grid.lawful()
        self._within = {name: side * (getattr(grid, name) - limits[name]) <= NEGLIGIBLE for name, side in SIDES.items()}

    def among(self, plans: list[int]) -> "Search":
        narrowed = copy(self)
        narrowed._allowed = self._allowed & np.isin(np.arange(len(self._allowed)), plans)
        return narrowed

    def best(self) -> int | None:
        return self._top(self._payouts(SIDES))

    def binding(self) -> tuple[str, ...]:
        """The limits without which a plan would fit, or would pay more. Two that only stop it together both count."""
        reached = self._payouts(SIDES).max()
        for count in range(1, len(SIDES) + 1):
            helps = [
                dropped
                for dropped in combinations(SIDES, count)
                if is_more(self._payouts(SIDES.keys() - dropped).max(), reached)
            ]
            if helps:
                return tuple(name for name in SIDES if any(name in dropped for dropped in helps))
        return ()

    def payout_without(self, name: str) -> float | None:
        return float(self._payouts(SIDES.keys() - {name}).max()) or None

    def needed(self, name: str) -> float | None:
        """The strictest that this limit can be for a plan to fit. None if the other two leave no plan."""
        plan = self._safest(name)
        return None if plan is None else float(getattr(self._grid, name)[plan])

    def by_period(self, names: Collection[str]) -> list[float | None]:
        """For each spreading period, the highest payout within these limits; None where no plan is."""
        return [payout or None for payout in self._payouts(names).reshape(len(PERIODS), -1).max(axis=1).tolist()]

    def decisive(self) -> set[int]:
        """The plans behind the answer: the best of each period, the steps beside the very best, and what is advised."""
        grid, payouts = self._grid, self._payouts(SIDES)
        plans = {self._top(payouts * (grid.smoothing == period)) for period in PERIODS}
        for name in SIDES:
            plans |= {self._top(self._payouts(SIDES.keys() - {name})), self._safest(name)}
        if (best := self.best()) is not None:
            beside = (plan for plan in (best - 1, best, best + 1) if 0 <= plan < len(payouts))
            plans |= {plan for plan in beside if grid.smoothing[plan] == grid.smoothing[best]}
        return {plan for plan in plans if plan is not None}

    def _top(self, payouts: Floats) -> int | None:
        """Of equal payouts, that with the least exposure and then the shortest spreading."""
        if not payouts.any():
            return None
        equals = np.flatnonzero(payouts >= payouts.max() * (1 - _SAME))
        return int(equals[self._grid.exposure[equals].argmin()])

    def _safest(self, name: str) -> int | None:
        """By this measure, within the other two limits."""
        plans = np.flatnonzero(self._fitting(SIDES.keys() - {name}))
        return int(plans[(SIDES[name] * getattr(self._grid, name)[plans]).argmin()]) if plans.size else None

    def _fitting(self, names: Iterable[str]) -> Flags:
        fitting = self._allowed.copy()
        for name in names:
            fitting &= self._within[name]
        return fitting

    def _payouts(self, names: Iterable[str]) -> Floats:
        """Zero for a plan outside these limits or the law."""
        return self._objective * self._fitting(names)
