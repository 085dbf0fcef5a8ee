"""Holds every plan of a grid against three limits. No measure need rise or fall with ω or N, so none is skipped."""

from collections.abc import Collection, Iterable, Mapping
from itertools import combinations

import numpy as np

from ..arrays import Floats
from .outlook import NEGLIGIBLE
from .plan_grid import PERIODS, Flags, Grid

# Each measure with the side that its limit guards: 1 for a most, −1 for a least.
SIDES = {"yearly_fall": 1, "median_over_guaranteed": -1, "long_term_gap": 1}
# First payouts that differ by a smaller part than this are equal.
_SAME = 1e-12


def is_more(payout: float, than: float) -> bool:
    return payout > than * (1 + _SAME)


class Search:
    """`limits` are by the names of `SIDES`."""

    def __init__(self, grid: Grid, limits: Mapping[str, float]) -> None:
        self._grid = grid
        self._within = {name: side * (getattr(grid, name) - limits[name]) <= NEGLIGIBLE for name, side in SIDES.items()}

    def best(self) -> int | None:
        """Of equal first payouts, that with the least exposure and then the shortest spreading."""
        payouts = self._payouts(SIDES)
        if not payouts.any():
            return None
        equals = np.flatnonzero(payouts >= payouts.max() * (1 - _SAME))
        return int(equals[self._grid.exposure[equals].argmin()])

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
        values = getattr(self._grid, name)[self._fitting(SIDES.keys() - {name})]
        return float(SIDES[name] * (SIDES[name] * values).min()) if values.size else None

    def by_period(self, names: Collection[str]) -> list[float | None]:
        """For each spreading period, the highest first payout within these limits; None where no plan is."""
        return [payout or None for payout in self._payouts(names).reshape(len(PERIODS), -1).max(axis=1).tolist()]

    def _fitting(self, names: Iterable[str]) -> Flags:
        fitting = np.ones(len(self._grid.exposure), dtype=np.bool_)
        for name in names:
            fitting &= self._within[name]
        return fitting

    def _payouts(self, names: Iterable[str]) -> Floats:
        """Zero for a plan outside these limits."""
        return self._grid.first_payout * self._fitting(names)
