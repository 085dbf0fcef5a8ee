"""How a payout plan's numbers were made, for the foot of a chart."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT
from wvp_core.payout.payout.result import PayoutResult

_EXACT = Text(
    "Exact, in closed form with continuous compounding (Netspar Design Paper 86).",
    "Exact, in gesloten vorm met continue rente (Netspar Design Paper 86).",
)
_APPROXIMATE = Text(
    "Approximation (36) of Netspar Design Paper 86, with continuous compounding.",
    "Benadering (36) uit Netspar Design Paper 86, met continue rente.",
)
_SIMULATED = Text(
    "Simulated year by year in {count} scenarios {source} (Netspar Design Paper 86, equations 19–22).",
    "Jaar voor jaar gesimuleerd in {count} scenario's {source} (Netspar Design Paper 86, vergelijkingen 19–22).",
)
_DRAWN = Text("with lognormal returns", "met lognormale rendementen")
_BUILT_IN = Text(
    "of the built-in economy, with interest risk hedged", "uit de ingebouwde economie, renterisico afgedekt"
)
_FROM_FILE = Text("of the chosen set, with interest risk hedged", "uit de gekozen set, renterisico afgedekt")


def is_approximate(result: PayoutResult) -> bool:
    """With spreading and a set share in equities, the recovery capacity is itself uncertain."""
    inputs = result.inputs
    return not inputs.simulated and inputs.smoothing > 1 and inputs.policy != "sustainable"


def method(result: PayoutResult) -> Text:
    inputs = result.inputs
    if inputs.simulated:
        source = _FROM_FILE if inputs.scenario_file() else _BUILT_IN if inputs.uses_set else _DRAWN
        return _SIMULATED(count=COUNT(inputs.scenarios), source=source)
    return _APPROXIMATE if is_approximate(result) else _EXACT
