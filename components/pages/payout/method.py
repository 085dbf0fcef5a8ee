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
_FROM_SET = {
    "built-in": Text(
        "of the built-in economy, with interest risk hedged", "uit de ingebouwde economie, renterisico afgedekt"
    ),
    "model": Text(
        "of the CP2022 model (like DNB's set, and not DNB's set), with interest risk hedged",
        "uit het CP2022-model (lijkt op de set van DNB, maar is die niet), renterisico afgedekt",
    ),
    "file": Text("of the chosen set, with interest risk hedged", "uit de gekozen set, renterisico afgedekt"),
}


def is_approximate(result: PayoutResult) -> bool:
    """With spreading and a set share in equities, the recovery capacity is itself uncertain."""
    inputs = result.inputs
    return not inputs.simulated and inputs.smoothing > 1 and inputs.policy != "sustainable"


def method(result: PayoutResult) -> Text:
    inputs = result.inputs
    if inputs.simulated:
        source = _FROM_SET[inputs.source] if inputs.source else _DRAWN
        return _SIMULATED(count=COUNT(inputs.scenarios), source=source)
    return _APPROXIMATE if is_approximate(result) else _EXACT
