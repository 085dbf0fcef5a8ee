"""The result of the fund study."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...basis.membership import Members
from ...declare.results import Result, Verdict
from ...facts.mortality import Survival
from .inputs import FundInputs
from .playing_field import PlayingField
from .projection import Projection
from .simulation import MemberOutlook


@dataclass(frozen=True, kw_only=True, eq=False)
class FundResult(MemberOutlook, Projection, Result[FundInputs]):
    """`Projection` holds the pool's expected course, and `MemberOutlook` one member's simulated pension."""

    study = "fund"

    members: Members
    playing_field: PlayingField
    law: dict[str, Verdict]
    # The same fund if nobody joined any more. It is for the page, and no named result.
    if_closed: Projection

    def named_results(self) -> dict[str, Any]:
        """What runs over ages, and not over years, is keyed by age."""
        counts = dict(zip(map(str, self.members.ages), self.members.counts, strict=True))
        named = {name: value for name, value in super().named_results().items() if name != "if_closed"}
        return named | {"members": counts, "playing_field": self.playing_field.by_age()}

    @property
    def years_with_many_alive(self) -> int:
        return Survival(self.survival).years_with_many_alive

    @property
    def average_age(self) -> float:
        return float(np.average(self.members.ages, weights=self.members.counts))

    def membership(self) -> tuple[Floats, Floats, Floats]:
        """Every age from the youngest to the oldest, with its share of the members and of the payouts."""
        members = self.members
        rows = members.ages - members.ages[0]
        counts, payouts = (
            np.bincount(rows, each / each.sum()).astype(np.float64) for each in (members.counts, members.payouts)
        )
        return np.arange(members.ages[0], members.ages[-1] + 1, dtype=np.float64), counts, payouts

    def sampling_error(self, year: int) -> float:
        """How far the true 5% quantile of that year may lie from `p5`, in euros."""
        return float(max(self.p5[year] - self.p5_low[year], self.p5_high[year] - self.p5[year]))
