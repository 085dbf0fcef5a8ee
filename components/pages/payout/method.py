"""How a payout plan's numbers were made, for the foot of a chart."""

from wvp_core.language import Text
from wvp_core.payout.result import PayoutResult

_EXACT = Text(
    "Exact, in closed form with continuous compounding (Netspar Design Paper 86).",
    "Exact, in gesloten vorm met continue rente (Netspar Design Paper 86).",
)
_APPROXIMATE = Text(
    "Approximation (36) of Netspar Design Paper 86, with continuous compounding.",
    "Benadering (36) uit Netspar Design Paper 86, met continue rente.",
)


def is_approximate(result: PayoutResult) -> bool:
    """With spreading and a set share in equities, the recovery capacity is itself uncertain."""
    return result.inputs.smoothing > 1 and result.inputs.policy != "sustainable"


def method(result: PayoutResult) -> Text:
    return _APPROXIMATE if is_approximate(result) else _EXACT
