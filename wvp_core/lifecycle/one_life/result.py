"""The result of one life."""

from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...declare.results import Result
from ...facts.mortality import Survival
from .inputs import OneLifeInputs
from .legal_checks import Judgement

AmountT = TypeVar("AmountT", float, Floats)


@dataclass(frozen=True, kw_only=True, eq=False)
class OneLifeResult(Judgement, Result[OneLifeInputs]):
    """All amounts are real, over the pension base. The capital runs from today to retirement, other lists from then on.

    A scenario's lifetime pension is its average yearly pension, weighted by `survival`.
    """

    study = "one-life"

    lifetime_p5: float
    lifetime_p50: float
    # What `lifetime_p5` gains on the traditional lifecycle with the same payout plan.
    saving_effect: float
    # What `lifetime_p5` gains on a fixed pension bought with the same capital.
    payout_effect: float
    # The mean of ε after retirement, on which the decline rules count.
    estimated_premium: float
    capital_p5: Floats
    capital_p50: Floats
    capital_p95: Floats
    capital_mean: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    mean: Floats
    p5_low: Floats
    p5_high: Floats
    traditional_p5: Floats
    fixed_pension_p5: Floats
    survival: Floats
    scenarios_used: int
    # In euros a year.
    pension_base: float

    def monthly(self, share: AmountT) -> AmountT:
        """A share of the pension base as today's euros a month."""
        return share * (self.pension_base / 12)

    @property
    def capitals(self) -> list[Floats]:
        """Bad weather, the median, good weather and the mean, in today's euros."""
        shares = (self.capital_p5, self.capital_p50, self.capital_p95, self.capital_mean)
        return [share * self.pension_base for share in shares]

    @property
    def saving_ages(self) -> Floats:
        return self.inputs.age + np.arange(len(self.capital_p50), dtype=np.float64)

    @property
    def retired_ages(self) -> Floats:
        return self.inputs.retirement_age + np.arange(len(self.p50), dtype=np.float64)

    @property
    def years_with_many_alive(self) -> int:
        return Survival(self.survival).years_with_many_alive

    def to_frame(self) -> pd.DataFrame:
        """Indexed by age. Only the retirement age has both a capital and a pension."""
        columns: dict[str, Any] = {
            name: pd.Series(values, (self.saving_ages if name.startswith("capital") else self.retired_ages).astype(int))
            for name, values in self.named_results().items()
            if isinstance(values, np.ndarray)
        }
        return pd.DataFrame(columns).rename_axis("age")
