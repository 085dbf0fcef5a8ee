"""The result of the redistribution study."""

from dataclasses import dataclass

import pandas as pd

from ...base.arrays import Floats
from ...declare.results import Result
from .inputs import RedistributionInputs

CAPITAL = 100_000
_ROUNDING = 1e-12


@dataclass(frozen=True, kw_only=True, eq=False)
class RedistributionResult(Result[RedistributionInputs]):
    """`gain` is by generation, as a fraction of its capital; `gain_in_euros` is that per €100,000."""

    study = "redistribution"

    first_gain: float
    last_gain: float
    losing_generations: int
    gain: Floats
    gain_in_euros: Floats
    # ν_t, by year.
    recovery_capacity: Floats
    # Δ_t(h) as [t][h], from h = 0 to the furthest payment that the fund can owe in year t.
    horizon_effect: list[list[float]]

    def to_frame(self) -> pd.DataFrame:
        """The gains, indexed by generation."""
        return pd.DataFrame({"gain": self.gain, "gain_in_euros": self.gain_in_euros}).rename_axis("generation")

    def further_tables(self) -> dict[str, pd.DataFrame]:
        tables = {
            "recovery_capacity": pd.DataFrame({"recovery_capacity": self.recovery_capacity}),
            "horizon_effect": pd.DataFrame([dict(enumerate(row)) for row in self.horizon_effect]).add_prefix("h="),
        }
        return {name: table.rename_axis("year") for name, table in tables.items()}


def count_losers(gain: Floats) -> int:
    return int((gain < -_ROUNDING).sum())
