"""What is kept of a membership file: totals, and nothing about any one member."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..base.language import Text


@dataclass(frozen=True)
class Roll:
    """`groups` are rising ages or, if `by_birth`, years of birth. `payouts` are each group's total per month.

    With payouts, `counts` hold only those who have one. `remarks` say how the file was understood.
    """

    groups: NDArray[np.int64]
    by_birth: bool
    counts: Floats
    payouts: Floats | None
    remarks: tuple[Text, ...] = ()

    def ages(self, start_year: int) -> NDArray[np.int64]:
        """The age that each group reaches in that year."""
        return start_year - self.groups if self.by_birth else self.groups

    @property
    def size(self) -> float:
        return float(self.counts.sum())

    def mean_age(self, start_year: int) -> float:
        return float(np.average(self.ages(start_year), weights=self.counts))

    @property
    def mean_payout(self) -> float | None:
        return None if self.payouts is None else float(self.payouts.sum()) / self.size
