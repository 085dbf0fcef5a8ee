"""The result of the payout study."""

from dataclasses import dataclass

from ..arrays import Floats
from ..results import Result, Verdict
from .inputs import PayoutInputs
from .outlook import Outlook


@dataclass(frozen=True, kw_only=True, eq=False)
class PayoutResult(Outlook, Result[PayoutInputs]):
    """`Outlook` holds the payments, their changes and the investment policy, year by year."""

    study = "payout"
    from_year_one = frozenset({"decline", "absorption", "change_volatility", "bad_weather_change", "cut_chance"})

    first_payout: float
    guaranteed_payout: float
    ceiling: float
    # Next year's change in bad weather if this plan did not spread shocks.
    unsmoothed_bad_weather_change: float
    decline: Floats
    absorption: Floats
    n_duration: Floats
    goals: dict[str, Verdict]
    law: dict[str, Verdict]

    @property
    def decline_with_markup(self) -> Floats:
        return self.decline + self.inputs.markup

    @property
    def gain_over_guaranteed(self) -> float:
        return self.first_payout / self.guaranteed_payout - 1
