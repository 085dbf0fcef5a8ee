"""Inflation as it was, year by year."""

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.language import Text


@dataclass(frozen=True)
class InflationHistory:
    """`rates` are each year's rise in prices over the year before, from `first_year` on and without gaps."""

    first_year: int
    rates: Floats
    remarks: tuple[Text, ...] = ()

    @property
    def last_year(self) -> int:
        return self.first_year + len(self.rates) - 1

    @property
    def years(self) -> Floats:
        return np.arange(self.first_year, self.last_year + 1, dtype=np.float64)

    @property
    def average(self) -> float:
        """The constant inflation that gives the same rise in prices."""
        return float(np.expm1(np.log1p(self.rates).mean()))

    @property
    def peak(self) -> tuple[int, float]:
        """The year with the highest inflation, and that inflation."""
        return self.first_year + int(self.rates.argmax()), float(self.rates.max())

    def after(self, year: int) -> Floats:
        """`year` is at least the one before the first."""
        return self.rates[year + 1 - self.first_year :]
