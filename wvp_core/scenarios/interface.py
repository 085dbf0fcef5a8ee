"""What a study may ask of a scenario set."""

from abc import ABC, abstractmethod
from typing import Literal, get_args

import numpy as np

from ..base.arrays import Floats
from ..base.language import Text
from ..facts.curves import Curve

Part = Literal["equity", "inflation", "nominal_curve", "real_curve"]
PARTS: tuple[Part, ...] = get_args(Part)
LONGEST_MATURITY = 100


class ScenarioSet(ABC):
    """`count` scenarios of at most `years` years. A partial file has only some `parts`; the rest must not be asked for.

    Scenarios run along the last axis of every array. The arrays may be shared, so they are not to be written to.
    """

    count: int
    years: int
    parts: frozenset[Part]
    remarks: tuple[Text, ...] = ()

    @abstractmethod
    def chunk(self, start: int, stop: int) -> "ScenarioSet":
        """These scenarios alone. They are the same however the set is cut."""

    @abstractmethod
    def equity_returns(self, years: int) -> Floats:
        """(years, count): the simple return from year t to t+1."""

    @abstractmethod
    def inflation(self, years: int) -> Floats:
        """(years, count): the simple rise in prices from year t to t+1."""

    @abstractmethod
    def nominal_prices(self, year: int, horizons: int) -> Floats:
        """(horizons, count): D_t(h) for h = 0..horizons−1, in year t = 0..`years`."""

    @abstractmethod
    def real_prices(self, year: int, horizons: int) -> Floats:
        """(horizons, count): d_t(h), the price in year t of that year's purchasing power h years later."""

    def opening_curve(self) -> Curve | None:
        """The nominal curve of year 0. A file may have one without "nominal_curve", even with a `count` of 0."""
        if "nominal_curve" not in self.parts:
            return None
        return curve_of(np.log(self.chunk(0, 1).nominal_prices(0, LONGEST_MATURITY + 1)[1:, 0]))


def curve_of(log_prices: Floats) -> Curve:
    """From the log prices of maturities 1, 2, and so on."""
    maturities = np.arange(1, len(log_prices) + 1, dtype=np.float64)
    return Curve(maturities, np.expm1(-log_prices / maturities))
