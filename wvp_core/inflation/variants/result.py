"""The results of the ten variants."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...declare.results import Result
from ..solidarity.records import RATIO_AGES
from ..solidarity.result import Variant
from .inputs import VariantsInputs


@dataclass(frozen=True, kw_only=True, eq=False)
class VariantsResult(Result[VariantsInputs]):
    """`variants` goes by the names of the presets of `solidarity`."""

    study = "solidarity-variants"

    variants: dict[str, Variant]
    scenario_count: int

    def named_results(self) -> dict[str, Any]:
        variants = {name: vars(each) | {"legal": each.legal} for name, each in self.variants.items()}
        return super().named_results() | {"variants": variants}

    def to_frame(self) -> pd.DataFrame:
        """A row per variant, indexed by its number. `legal` is 0 where it fails a check."""
        rows = [
            {name: value for name, value in vars(each).items() if name not in ("law", "replacement_ratios")}
            | {
                f"replacement_ratio_{age}": ratio
                for age, ratio in zip(RATIO_AGES, each.replacement_ratios, strict=True)
            }
            | {"legal": each.legal}
            for each in self.variants.values()
        ]
        frame = pd.DataFrame(rows, index=pd.RangeIndex(1, len(rows) + 1, name="variant"), dtype=float)
        return frame.astype({"legal": int})

    def further_tables(self) -> dict[str, pd.DataFrame]:
        """Per legal check, 1 where it holds, 0 where it fails, and empty where it is doubtful."""
        rows = [{name: verdict.holds for name, verdict in each.law.items()} for each in self.variants.values()]
        return {"variants": pd.DataFrame(rows, index=self.to_frame().index, dtype=float)}
