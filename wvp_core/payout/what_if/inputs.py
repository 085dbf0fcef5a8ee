"""The inputs of one event."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from ...base.language import Text
from ...base.units import PERCENT, PLAIN, RATIO
from ...declare.fields import Number
from ..payout.inputs import PayoutInputs

LEAN_YEARS = 10

_ONLY_CRASH = Text("Only a crash has a size.", "Alleen een beurscrash heeft een omvang.")
_EVERY_YEAR = Text(
    "This event lasts from the first year to the last.", "Dit duurt van het eerste tot het laatste jaar."
)
_ONLY_PREMIUM = Text("Only for the event 'premium'.", "Alleen voor de gebeurtenis 'premium'.")
_OUT_OF_REACH = Text(
    "No event on the markets reaches a plan without equities.",
    "Wat de beurs doet, raakt een plan zonder aandelen niet.",
)


class WhatIfInputs(PayoutInputs):
    """A payout plan and what happens to it. Year 1 is the first year after retirement."""

    # The path is always annual, and this makes the fan start at the same payment.
    compounding: Literal["continuous", "annual"] = "annual"
    event: Literal["crash", "lean", "premium"] = "crash"
    crash_size: Annotated[float, Number(-0.9, 0, 0.01, PERCENT)] = -0.4
    crash_year: Annotated[int, Number(1, 40, 1, PLAIN, whole=True)] = 1
    earned_sharpe: Annotated[float, Number(-0.1, 0.6, 0.01, RATIO)] = 0.0

    @property
    def event_year(self) -> int:
        return 1 if self.event == "premium" else self.crash_year

    @property
    def absorbed_year(self) -> int:
        """When the spreading period of the event's last shock ends. Another premium has no last shock."""
        return self.event_year + (LEAN_YEARS - 1 if self.event == "lean" else 0) + self.smoothing - 1

    def implied(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return super().implied(given) | ({"event": "premium"} if "earned_sharpe" in given else {})

    def idle(self) -> dict[str, Text]:
        ends_in_equities = self.policy == "glide" and self.final_equity_share > 0
        out_of_reach = getattr(self, self.driver) == 0 and not ends_in_equities
        cases = [
            *((name, out_of_reach, _OUT_OF_REACH) for name in ("event", "crash_size", "crash_year", "earned_sharpe")),
            ("crash_size", self.event != "crash", _ONLY_CRASH),
            ("crash_year", self.event == "premium", _EVERY_YEAR),
            ("earned_sharpe", self.event != "premium", _ONLY_PREMIUM),
        ]
        return super().idle() | {name: reason for name, applies, reason in cases if applies}
