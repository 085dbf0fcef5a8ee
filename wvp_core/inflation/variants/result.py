"""The results of the ten variants."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...declare.results import Result
from ..solidarity.records import RATIO_AGES
from ..solidarity.result import Variant
from .inputs import VariantsInputs
from .paper import published


@dataclass(frozen=True, kw_only=True, eq=False)
class VariantsResult(Result[VariantsInputs]):
    """`variants` goes by the names of the presets of `solidarity`."""

    study = "solidarity-variants"

    variants: dict[str, Variant]
    scenario_count: int

    def named_results(self) -> dict[str, Any]:
        variants = {name: vars(each) | {"legal": each.legal} for name, each in self.variants.items()}
        if self.inputs.beside_paper:
            for number, figures in enumerate(variants.values(), 1):
                figures["paper"] = published(number)
        return super().named_results() | {"variants": variants}

    def to_frame(self) -> pd.DataFrame:
        """A row per variant, indexed by its number. `legal` is 0 where it fails a check.

        On `rate-swing`, a figure that the paper reports is followed by the paper's, as `paper_` and its name.
        """
        rows = [_row(vars(each)) | {"legal": each.legal} for each in self.variants.values()]
        if self.inputs.beside_paper:
            rows = [_beside(row, _row(published(number))) for number, row in enumerate(rows, 1)]
        frame = pd.DataFrame(rows, index=pd.RangeIndex(1, len(rows) + 1, name="variant"), dtype=float)
        return frame.astype({"legal": int})

    def further_tables(self) -> dict[str, pd.DataFrame]:
        """Per legal check, 1 where it holds, 0 where it fails, and empty where it is doubtful."""
        rows = [{name: verdict.holds for name, verdict in each.law.items()} for each in self.variants.values()]
        return {"variants": pd.DataFrame(rows, index=self.to_frame().index, dtype=float)}


def _row(figures: dict[str, Any]) -> dict[str, Any]:
    single = {name: value for name, value in figures.items() if name not in ("law", "replacement_ratios")}
    ratios = zip(RATIO_AGES, figures["replacement_ratios"], strict=True)
    return single | {f"replacement_ratio_{age}": ratio for age, ratio in ratios}


def _beside(ours: dict[str, Any], paper: dict[str, Any]) -> dict[str, Any]:
    row = {}
    for name, value in ours.items():
        row[name] = value
        if name in paper:
            row[f"paper_{name}"] = paper[name]
    return row
