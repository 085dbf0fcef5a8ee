"""The result of the inflation shock."""

from dataclasses import dataclass

import pandas as pd

from ...base.arrays import Floats
from ...declare.results import Result, Verdict
from .inputs import InflationShockInputs

WAYS = ("nominal", "real", "long_run", "adaptive")


@dataclass(frozen=True, kw_only=True, eq=False)
class InflationShockResult(Result[InflationShockInputs]):
    """Payments by year, where 1 is the level nominal payment that the capital buys without risk.

    The four `WAYS` are in the prices of year 0, and `..._in_euros` in those of their own year.
    """

    study = "inflation-shock"
    from_year_one = frozenset({"yearly_inflation"})

    # The real payments in `measured_year`: year 20, or the last if the life table ends before it.
    nominal_left: float
    real_left: float
    long_run_left: float
    adaptive_left: float
    measured_year: int
    # In a replay: the calendar year of year 0, and the last that the history has.
    first_year: int | None
    history_ends: int | None
    years_shown: int
    prices: Floats
    yearly_inflation: Floats
    rates: Floats
    nominal: Floats
    real: Floats
    long_run: Floats
    adaptive: Floats
    nominal_in_euros: Floats
    real_in_euros: Floats
    long_run_in_euros: Floats
    adaptive_in_euros: Floats
    law: dict[str, Verdict]

    def payments(self, way: str, *, in_euros: bool = False) -> Floats:
        payments: Floats = getattr(self, f"{way}_in_euros" if in_euros else way)
        return payments

    def kept(self, way: str) -> float:
        """The share of its own first purchasing power that a way has in `measured_year`."""
        return float(self.payments(way)[self.measured_year] / self.payments(way)[0])

    def first_change(self, way: str) -> float:
        """How the payment in euros changes in year 1."""
        first, second = self.payments(way, in_euros=True)[:2]
        return float(second / first - 1)

    @property
    def peak_inflation(self) -> float:
        """The highest up to `measured_year`."""
        return float(self.yearly_inflation[: self.measured_year].max())

    def to_frame(self) -> pd.DataFrame:
        """By year since retirement, or by calendar year in a replay."""
        frame = super().to_frame()
        return frame.set_axis(frame.index + (self.first_year or 0))
