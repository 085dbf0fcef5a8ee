"""The result of the indexation study."""

from dataclasses import dataclass

import pandas as pd

from ...base.arrays import Floats
from ...declare.results import Result
from .inputs import IndexationInputs


@dataclass(frozen=True, kw_only=True, eq=False)
class IndexationResult(Result[IndexationInputs]):
    """This year's indexation. `ftk` is for the chosen members; the old fund is `stable` and the young one `new`."""

    study = "indexation"

    ftk: float
    ftk_old_fund: float
    ftk_young_fund: float
    transition_ftk: float
    # The funding ratios from which inflation is made up in full.
    full_from: float
    full_from_old_fund: float
    full_from_young_fund: float
    full_from_transition: float
    # By year: π_k, and the f·π_k that the FTK has the chosen members' fund reserve for.
    expected_inflation: Floats
    lasting_indexation: Floats
    # The four indexations at each of `funding_ratios`.
    funding_ratios: Floats
    ftk_by_ratio: Floats
    old_fund_by_ratio: Floats
    young_fund_by_ratio: Floats
    transition_by_ratio: Floats

    def to_frame(self) -> pd.DataFrame:
        columns = {"expected_inflation": self.expected_inflation, "lasting_indexation": self.lasting_indexation}
        return pd.DataFrame(columns).rename_axis("year")

    def further_tables(self) -> dict[str, pd.DataFrame]:
        columns = {name: values for name, values in self.named_results().items() if name.endswith("_by_ratio")}
        return {"by_funding_ratio": pd.DataFrame(columns, index=self.funding_ratios).rename_axis("funding_ratio")}
