"""What a study may ask of a scenario set."""

from abc import ABC, abstractmethod
from typing import Literal

from ..arrays import Floats
from ..language import Text

Part = Literal["equity", "inflation", "nominal_curve", "real_curve"]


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
