"""How each design fares and why, and what would have to give if none fits."""

import math

import numpy as np

from wvp_core.base.language import Text, joined
from wvp_core.base.units import PERCENT
from wvp_core.declare.fields import Number
from wvp_core.scheme.attitude import LIMITS
from wvp_core.scheme.scheme_map.result import Flags, SchemeMapResult

from ...charts.spec import Standing
from .texts import NAMES

_FITTING: dict[Standing, Text] = {
    "best": Text("The best design.", "Het beste ontwerp."),
    "equal": Text("As good as the best design.", "Even goed als het beste ontwerp."),
    "within": Text("Within the limits and the law.", "Binnen de grenzen en de wet."),
}
_ARTICLES = {"yearly_risk": "het", "long_term_risk": "het", "cut_chance": "de", "expectation": "de"}
_OVER = Text("The {name} is over the limit of {limit}.", "{article} {name} ligt boven de grens van {limit}.")
_UNDER = Text("The {name} is under the limit of {limit}.", "{article} {name} ligt onder de grens van {limit}.")
_BREACHES = {
    "spreading": Text("The law does not allow this spreading.", "De wet staat deze spreiding niet toe."),
    "projection": Text(
        "The law does not allow this markup or decline here.", "De wet staat deze opslag of daling hier niet toe."
    ),
    "reserve_size": Text("The reserve is larger than the law allows.", "De reserve is groter dan de wet toestaat."),
    "reserve_fill": Text(
        "The law does not allow this filling of the reserve.", "De wet staat deze vulling van de reserve niet toe."
    ),
}
_WIDENED = Text("the limit on the {name} goes to {needed}", "de grens voor {article} {name} naar {needed} gaat")
_OR = Text("or", "of")


def fits(result: SchemeMapResult) -> Flags:
    return result.within_limits & result.legal


def standing_of(result: SchemeMapResult, index: int) -> Standing:
    best = result.best
    if not result.legal[index]:
        return "illegal"
    if not result.within_limits[index]:
        return "outside"
    if best and (best.smoothing, best.equity_share) == (result.smoothing[index], result.equity_share[index]):
        return "best"
    return "equal" if result.equally_good[index] else "within"


def reasons(result: SchemeMapResult, index: int) -> list[Text]:
    """Every check and limit that the design breaks, or else how well it fits."""
    law = [_BREACHES[check] for check, broken in result.breaks_law.items() if broken[index]]
    limits = [_past(result, name) for name, broken in result.breaks_limit.items() if broken[index]]
    return [*law, *limits] or [_FITTING[standing_of(result, index)]]


def _past(result: SchemeMapResult, measure: str) -> Text:
    limit = PERCENT.exact(getattr(result.inputs, LIMITS[measure]))
    return (_UNDER if measure == "expectation" else _OVER)(
        article=_ARTICLES[measure].capitalize(), name=NAMES[measure], limit=limit
    )


def own_cells(result: SchemeMapResult) -> list[int]:
    """The cell of the user's design, or the two that it lies between."""
    row = np.flatnonzero(result.smoothing == result.inputs.smoothing)
    distance = np.abs(result.equity_share[row] - result.inputs.equity_share)
    nearest = row[np.argsort(distance)].tolist()
    return sorted(nearest[: 1 if distance.min() < 1e-9 else 2])


def legal_obstacles(result: SchemeMapResult) -> Text:
    """For a map on which the law allows nothing: the checks that all designs fail."""
    return joined(_BREACHES[check] for check, broken in result.breaks_law.items() if broken.all())


def ways_out(result: SchemeMapResult) -> dict[str, float]:
    """By measure, a limit that alone lets a design through. Rounded to the wide side, so that typing it in works."""
    ways = {}
    for measure, limit in LIMITS.items():
        if (needed := (result.needed or {}).get(measure)) is not None:
            wide = (math.floor if measure == "expectation" else math.ceil)(needed * 1000) / 1000
            if isinstance(field := result.inputs.declared()[limit], Number) and field.clamp(wide) == wide:
                ways[measure] = wide
    return ways


def any_of(ways: dict[str, float]) -> Text:
    first, *others = (
        _WIDENED(article=_ARTICLES[measure], name=NAMES[measure], needed=PERCENT(value))
        for measure, value in ways.items()
    )
    return joined([first, *(joined([_OR, other]) for other in others)], ", ")
