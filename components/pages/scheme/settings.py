"""Where the scheme's inputs stand, and how they move each other on the page."""

from collections.abc import Mapping

from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import PERCENT
from wvp_core.scheme.attitude import LIMITS
from wvp_core.scheme.inputs import SchemeInputs

MAIN = ("smoothing", "equity_share", "hedge", "reserve_start", "method", "markup", "fixed_decline")
FOLDED = (
    (Text("The reserve", "De reserve"), ("reserve_entry", "reserve_fill", "reserve_cap", "reserve_draw")),
    (Text("The board's limits", "Grenzen van het bestuur"), tuple(LIMITS.values())),
    (
        Text("The members", "De deelnemers"),
        ("capital", "members", "inflow", "life_table", "life_table_female", "sex", "start_year"),
    ),
    (
        Text("Costs, partner and mortality", "Kosten, partner en sterfte"),
        ("costs", "payments", "partner_pension", "mortality_factor"),
    ),
    (
        Text("Scenarios and interest", "Scenario's en rente"),
        ("scenario_set", "curve", "risk_scale", "scenarios", "seed"),
    ),
    (Text("For the actuary", "Voor de actuaris"), ("spreading_start", "spreading_limit", "equity_parameter")),
)

_NO_FILL = Text(
    "Filling the reserve from returns is set to 0%, as the law demands in this contract.",
    "De vulling van de reserve uit overrendement is op 0% gezet, zoals de wet hier eist.",
)
_UNFILLED = Text(
    "This contract may also fill the reserve from returns; that is now at 0%.",
    "Deze regeling mag de reserve ook uit overrendement vullen; dat staat nu op 0%.",
)
_CAP = Text("The reserve may grow to {cap}.", "De reserve mag groeien tot {cap}.")
_AT_CAP = Text("Its cap moves up with it: {cap}.", "Het maximum schuift mee omhoog: {cap}.")
_OVER_CAP = Text("That is over its cap of {cap}.", "Dat is boven het maximum van {cap}.")
_FILLS_LATER = Text("It starts empty, and may grow to {cap}.", "Begint leeg, en mag groeien tot {cap}.")
_NO_RESERVE = Text("There is no reserve.", "Er is geen reserve.")


def follow_up(plan: SchemeInputs, changed: str) -> Mapping[str, object]:
    if changed == "reserve_start" and plan.reserve_start > plan.reserve_cap:
        return {"reserve_cap": plan.reserve_start}
    if changed == "method" and plan.flexible:
        return {"reserve_fill": 0.0}
    return {}


def hints(plan: SchemeInputs) -> Mapping[str, Phrase]:
    """What `follow_up` moves is folded away, so the control that moves it says where it stands."""
    said = {"reserve_start": _about_cap(plan)(cap=PERCENT.exact(plan.reserve_cap))}
    if plan.reserve_fill == 0 and (plan.flexible or plan.has_reserve):
        said["method"] = _NO_FILL if plan.flexible else _UNFILLED
    return said


def _about_cap(plan: SchemeInputs) -> Text:
    if not plan.has_reserve:
        return _NO_RESERVE
    if plan.reserve_start == 0:
        return _FILLS_LATER
    if plan.reserve_start == plan.reserve_cap:
        return _AT_CAP
    return _CAP if plan.reserve_start < plan.reserve_cap else _OVER_CAP
