"""Where the surplus settles, or why it does not."""

from dataclasses import dataclass

from ...base.language import Text
from ...base.units import PERCENT
from ...declare.results import Verdict
from .inputs import FundingInputs

# 1% − 3% + 2% is not quite zero in floating point.
_ROUNDING = 1e-12

_SETTLES = Text(
    "In equilibrium, the yearly adjustment makes liabilities grow as fast as assets.",
    "In het evenwicht groeien de verplichtingen door de aanpassing even hard als het vermogen.",
)
_FALLS_BEHIND = Text(
    "There is no equilibrium: the return trails the discount rate by {gap}, and passing on {adjustment} of the "
    "deficit a year never makes that up.",
    "Er is geen evenwicht: het rendement blijft {gap} achter bij de rekenrente, en jaarlijks {adjustment} van het "
    "tekort verwerken haalt dat nooit in.",
)
_PILES_UP = Text(
    "The funding ratio has no equilibrium: nothing is passed on, so it keeps rising and the surplus tends to all of "
    "the assets.",
    "De dekkingsgraad heeft geen evenwicht: er wordt niets uitgedeeld, dus zij blijft stijgen en het overschot "
    "nadert het hele vermogen.",
)
_STANDS_STILL = Text(
    "There is no equilibrium to move to: the return equals the discount rate and nothing is passed on, so the "
    "funding ratio stays where it starts.",
    "Er is geen evenwicht om naartoe te groeien: het rendement is gelijk aan de rekenrente en er wordt niets "
    "verwerkt, dus de dekkingsgraad blijft staan.",
)


@dataclass(frozen=True)
class Equilibrium:
    verdict: Verdict
    surplus: float | None = None
    funding_ratio: float | None = None


def equilibrium_of(inputs: FundingInputs) -> Equilibrium:
    """(S/A)* = (y − g) / (y − g + α), provided that 1 + g − α < 1 + y (13)."""
    lead = inputs.asset_return - inputs.discount_rate
    pull = lead + inputs.adjustment
    if pull <= _ROUNDING:
        behind = _FALLS_BEHIND(gap=PERCENT.exact(-lead), adjustment=PERCENT.exact(inputs.adjustment))
        return Equilibrium(Verdict(False, behind if lead < -_ROUNDING else _STANDS_STILL))
    if inputs.adjustment <= _ROUNDING:
        return Equilibrium(Verdict(False, _PILES_UP), surplus=1.0)
    ratio = pull / inputs.adjustment
    return Equilibrium(Verdict(True, _SETTLES), lead / pull, ratio)
