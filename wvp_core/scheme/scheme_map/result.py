"""The result of the map of schemes."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...base.arrays import Floats
from ...declare.results import Result
from .inputs import SchemeMapInputs

Flags = NDArray[np.bool_]


@dataclass(frozen=True, kw_only=True)
class Design:
    smoothing: int
    equity_share: float
    expectation: float
    yearly_risk: float
    long_term_risk: float
    cut_chance: float
    cut_size: float


@dataclass(frozen=True, kw_only=True, eq=False)
class SchemeMapResult(Result[SchemeMapInputs]):
    """Each list has the 110 designs, ordered by `smoothing` and then by `equity_share`.

    `expectation` is at 67; the other measures are the worst over the ages from 67.
    """

    study = "scheme-map"

    smoothing: NDArray[np.int64]
    equity_share: Floats
    expectation: Floats
    yearly_risk: Floats
    long_term_risk: Floats
    cut_chance: Floats
    cut_size: Floats
    within_limits: Flags
    legal: Flags
    # By measure (the keys of `attitude.LIMITS`): the designs that pass the board's limit on it.
    breaks_limit: dict[str, Flags]
    # By check (spreading, projection, reserve_size, reserve_fill): the designs that fail it.
    breaks_law: dict[str, Flags]
    # Within the limits, legal, and within 0.01 of the highest expectation of those. `best` is one of them.
    equally_good: Flags
    best: Design | None
    # Only without a `best`. By measure: the value at which its limit alone lets a legal design through, or None.
    needed: dict[str, float | None] | None
    scenario_count: int

    def design(self, position: int) -> Design:
        return Design(**{each.name: getattr(self, each.name)[position].item() for each in fields(Design)})

    def named_results(self) -> dict[str, Any]:
        return super().named_results() | {"best": self.best and vars(self.best)}

    def to_frame(self) -> pd.DataFrame:
        """A row per design."""
        return super().to_frame().rename_axis("design")

    def further_tables(self) -> dict[str, pd.DataFrame]:
        return {
            name: pd.DataFrame(getattr(self, name)).rename_axis("design") for name in ("breaks_limit", "breaks_law")
        }
