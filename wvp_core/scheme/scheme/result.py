"""The result of the scheme study."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...base.arrays import Floats
from ...declare.results import Result, Verdict
from ..attitude import LimitVerdict
from ..inputs import SchemeInputs


@dataclass(frozen=True, kw_only=True, eq=False)
class Measures:
    """Our reading of the three statutory measures, and the cuts that funds publish."""

    yearly_risk: float
    long_term_risk: float
    expectation: float
    cut_chance: float
    cut_size: float


@dataclass(frozen=True, kw_only=True, eq=False)
class MeasuresByAge:
    """`age` is today's: 47, 52, ..., 92, or from 67 in a closed pool."""

    age: Floats
    yearly_risk: Floats
    long_term_risk: Floats
    expectation: Floats
    cut_chance: Floats
    cut_size: Floats


@dataclass(frozen=True, kw_only=True, eq=False)
class ByAge(MeasuresByAge):
    """The effects are the average real pension with the reserve over that without, minus 1."""

    reserve_effect_p5: Floats
    reserve_effect_p50: Floats


@dataclass(frozen=True, kw_only=True, eq=False)
class Fan:
    """In euros a month, from year 0, nominal or `real`."""

    first_payout: float
    p5: Floats
    p50: Floats
    p95: Floats
    after_crash: Floats


@dataclass(frozen=True, kw_only=True, eq=False)
class WithoutReserve(Measures, Fan):
    by_age: MeasuresByAge


@dataclass(frozen=True, kw_only=True, eq=False)
class SchemeResult(Measures, Fan, Result[SchemeInputs]):
    """The measures and amounts at the top are of the member who is 67."""

    study = "scheme"
    from_year_one = frozenset({"change_p5", "change_p50", "change_p95"})

    mean: Floats
    # Always real. None if the run ends before year 10.
    ten_year_p5: float | None
    ten_year_p50: float | None
    ten_year_p95: float | None
    change_p5: Floats
    change_p50: Floats
    change_p95: Floats
    reserve_share_p5: Floats
    reserve_share_p50: Floats
    reserve_share_p95: Floats
    spreading_capital_p5: Floats
    spreading_capital_p50: Floats
    spreading_capital_p95: Floats
    by_age: ByAge
    without_reserve: WithoutReserve
    # How far each measure may lie from its true value, with 95% confidence.
    sampling_error: Measures
    sampling_error_by_age: MeasuresByAge
    scenario_count: int
    # yearly_risk, long_term_risk, cut_chance and expectation.
    attitude: dict[str, LimitVerdict]
    # spreading, projection, reserve_size, reserve_fill and balance.
    law: dict[str, Verdict]

    def named_results(self) -> dict[str, Any]:
        groups = {name: vars(getattr(self, name)) for name in ("by_age", "sampling_error", "sampling_error_by_age")}
        without = vars(self.without_reserve) | {"by_age": vars(self.without_reserve.by_age)}
        return super().named_results() | groups | {"without_reserve": without}

    def to_frame(self) -> pd.DataFrame:
        """By year, with the fan of the same scheme without its reserve."""
        without = {
            f"without_reserve_{name}": getattr(self.without_reserve, name)
            for name in ("p5", "p50", "p95", "after_crash")
        }
        return super().to_frame().assign(**without)

    def further_tables(self) -> dict[str, pd.DataFrame]:
        groups = {
            "by_age": self.by_age,
            "without_reserve_by_age": self.without_reserve.by_age,
            "sampling_error_by_age": self.sampling_error_by_age,
        }
        return {name: pd.DataFrame(vars(group)).astype({"age": int}).set_index("age") for name, group in groups.items()}
