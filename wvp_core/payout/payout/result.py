"""The result of the payout study."""

from dataclasses import dataclass
from typing import Any

from ...base.arrays import Floats
from ...declare.fields import NONE
from ...declare.results import Result, Verdict
from ...facts.mortality import Survival
from ..reporting import Reported
from .inputs import PayoutInputs
from .outlook import Outlook
from .risk_attitude import RiskAttitude


@dataclass(frozen=True, kw_only=True, eq=False)
class PayoutResult(Reported, RiskAttitude, Outlook, Result[PayoutInputs]):
    """`Outlook` holds the payments, their changes and the investment policy, year by year."""

    study = "payout"
    from_year_one = frozenset({"decline", "absorption", "change_volatility", "bad_weather_change", "cut_chance"})

    first_payout: float
    guaranteed_payout: float
    ceiling: float
    # Next year's change in bad weather if this plan did not spread shocks.
    unsmoothed_bad_weather_change: float
    # σ and λ of the scenario set's excess returns; None without a set.
    estimated_volatility: float | None
    estimated_sharpe: float | None
    # The age in year 0; None without a life table.
    first_age: int | None
    survival: Floats
    decline: Floats
    absorption: Floats
    n_duration: Floats
    goals: dict[str, Verdict]
    law: dict[str, Verdict]

    def named_results(self) -> dict[str, Any]:
        """Each sample path is a yearly list of its own. Lists that say nothing about this plan are left out."""
        named = super().named_results()
        del named["span"]
        named |= {name: getattr(self, name) for name in ("reported_p5", "reported_p50", "reported_p95")}
        if self.inputs.life_table == NONE:
            del named["survival"]
        paths = named.pop("sample_paths")
        if paths is None:
            return {name: value for name, value in named.items() if not name.endswith(("_low", "_high"))}
        return named | {f"sample_path_{number}": path for number, path in enumerate(paths, 1)}

    @property
    def reported_p5(self) -> float:
        return float(self.p5[self.reported_year])

    @property
    def reported_p50(self) -> float:
        return float(self.p50[self.reported_year])

    @property
    def reported_p95(self) -> float:
        return float(self.p95[self.reported_year])

    @property
    def years_with_many_alive(self) -> int:
        return Survival(self.survival).years_with_many_alive

    def sampling_error(self, year: int) -> float | None:
        """How far the true 5% quantile of that year may lie from `p5`, in euros."""
        if self.p5_low is None or self.p5_high is None:
            return None
        return float(max(self.p5[year] - self.p5_low[year], self.p5_high[year] - self.p5[year]))

    @property
    def decline_with_markup(self) -> Floats:
        return self.decline + self.inputs.markup

    @property
    def gain_over_guaranteed(self) -> float:
        return self.first_payout / self.guaranteed_payout - 1
