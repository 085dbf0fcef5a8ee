"""The result of one event."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...declare.results import Result, Verdict
from ..reporting import Reported
from .inputs import WhatIfInputs

# A smaller fall is written as 0.0%, so it is not counted.
SMALLEST_CUT = 0.0005
_SAME = 1e-9
_DERIVED = ("lowest_payout", "lowest_year", "lowest_against_expected", "reported_payout", "reported_against_expected")


@dataclass(frozen=True, kw_only=True, eq=False)
class WhatIfResult(Reported, Result[WhatIfInputs]):
    """Amounts are euros a month. A cut is a fall in nominal euros, from the event's year up to `last_year`."""

    study = "what-if"
    from_year_one = frozenset({"change"})

    first_payout: float
    # The size of the first cut as a positive fraction, and the year whose payment it lowers. 0 and None without one.
    first_cut: float
    first_cut_year: int | None
    unsmoothed_first_cut: float
    cuts: int
    last_cut_year: int | None
    # The last payment's year; with a life table, the last that at least 2% live to see.
    last_year: int
    final_payout: float
    final_against_expected: float
    path: Floats
    # The path if equities earn λσ every year.
    expected_path: Floats
    change: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    # Of the plan as it was set, before the event.
    law: dict[str, Verdict]

    @property
    def lowest_year(self) -> int | None:
        """The first year in which the pension is at its lowest, from the event on. None if that is after `last_year`.

        A pension that keeps falling is followed to the reported year, or until the event is absorbed if that is later.
        """
        start, end = self.inputs.event_year, min(max(self.reported_year, self.inputs.absorbed_year), self.last_year)
        after = self.path[start : end + 1]
        return start + int(np.argmax(after <= after.min() * (1 + _SAME))) if after.size else None

    @property
    def lowest_payout(self) -> float | None:
        return None if self.lowest_year is None else float(self.path[self.lowest_year])

    @property
    def lowest_against_expected(self) -> float | None:
        return None if self.lowest_year is None else self._against_expected(self.lowest_year)

    @property
    def falls_further(self) -> bool:
        """Whether the pension is lower still in one of the years after those in which the lowest point is sought."""
        year = self.lowest_year
        return year is not None and self.path[year : self.last_year + 1].min() < self.path[year] * (1 - SMALLEST_CUT)

    @property
    def reported_payout(self) -> float:
        return float(self.path[self.reported_year])

    @property
    def reported_against_expected(self) -> float:
        return self._against_expected(self.reported_year)

    def _against_expected(self, year: int) -> float:
        return float(self.path[year] / self.expected_path[year] - 1) if self.expected_path[year] > 0 else 0.0

    def named_results(self) -> dict[str, Any]:
        named = super().named_results()
        del named["span"]
        return named | {name: getattr(self, name) for name in _DERIVED}
