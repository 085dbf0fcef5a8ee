"""The result of one contract."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...basis.membership import RETIREMENT_AGE
from ...declare.results import Result, Verdict
from .inputs import SolidarityInputs
from .measures import Fan, Measures

_YEARLY_FANS = ("real_payment", "inflation", "reserve_share")
_BY_AGE = ("ages", "exposure", "protection", "first_ratio", "mean_ratio", "adjustment", "adjustment_samples")


@dataclass(frozen=True, kw_only=True, eq=False)
class Variant(Measures):
    """What is measured and checked of any contract."""

    law: dict[str, Verdict]

    @property
    def failed_checks(self) -> int:
        """A doubtful check does not count."""
        return sum(verdict.holds is False for verdict in self.law.values())

    @property
    def legal(self) -> bool:
        return not self.failed_checks


@dataclass(frozen=True, kw_only=True, eq=False)
class SolidarityResult(Variant, Result[SolidarityInputs]):
    """Pensions are real, and fractions of the salary."""

    study = "solidarity"
    from_year_one = frozenset(f"inflation_{line.name}" for line in fields(Fan))

    # By year. The payment is that of the member who is 67 in year 0; the reserve's share is as a year opens.
    real_payment: Fan
    inflation: Fan
    reserve_share: Fan
    # By age, from 25.
    ages: Floats
    exposure: Floats
    protection: Floats
    # By age now, up to 67, as far back as the run reaches: the pension at 67, and the median of its mean to 86.
    first_ratio: Fan
    mean_ratio: Floats
    # By age now, from 67: the change in euros from year 0 to 1, and that of the first scenarios as (scenarios, ages).
    adjustment: Fan
    adjustment_samples: Floats
    # The highest adjustment of any retired age minus the lowest, averaged over years and scenarios.
    adjustment_gap: float
    scenario_count: int

    def named_results(self) -> dict[str, Any]:
        """Each line of a fan is a yearly list. What runs over ages is keyed by age, under `by_age`."""
        named = {name: value for name, value in super().named_results().items() if name not in _BY_AGE}
        for name in _YEARLY_FANS:
            named |= _lines(name, named.pop(name))
        by_age = {name: dict(zip(map(str, each.index), each, strict=True)) for name, each in self._by_age().items()}
        return named | {"legal": self.legal, "by_age": by_age}

    def further_tables(self) -> dict[str, pd.DataFrame]:
        return {"by_age": pd.DataFrame(self._by_age()).rename_axis("age")}

    def _by_age(self) -> dict[str, "pd.Series[float]"]:
        working = _lines("first_ratio", self.first_ratio) | {"mean_ratio": self.mean_ratio}
        columns = [
            ("exposure", self.ages, self.exposure),
            ("protection", self.ages, self.protection),
            *((name, ages_to_retirement(values), values) for name, values in working.items()),
            *((name, ages_from_retirement(each), each) for name, each in _lines("adjustment", self.adjustment).items()),
        ]
        return {name: pd.Series(values, index=ages.astype(int)) for name, ages, values in columns}


def ages_to_retirement(values: Floats) -> Floats:
    """The ages of a list that ends at 67."""
    return np.arange(RETIREMENT_AGE + 1 - len(values), RETIREMENT_AGE + 1, dtype=np.float64)


def ages_from_retirement(values: Floats) -> Floats:
    """The ages of a list that starts at 67."""
    return np.arange(RETIREMENT_AGE, RETIREMENT_AGE + len(values), dtype=np.float64)


def _lines(name: str, fan: Fan) -> dict[str, Floats]:
    return {f"{name}_{line}": values for line, values in vars(fan).items()}
