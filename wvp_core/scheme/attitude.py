"""A scheme's measures against the board's limits."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.language import Text, joined
from ..base.units import PERCENT, told_apart
from ..basis.board_limits import SchemeLimits
from ..basis.membership import RETIREMENT_AGE
from ..declare.results import Verdict
from ..pension.legal_checks import NEGLIGIBLE

# Each measure with the input that limits it.
LIMITS = {
    "yearly_risk": "max_yearly_risk",
    "long_term_risk": "max_long_term_risk",
    "cut_chance": "max_cut_chance",
    "expectation": "min_expectation",
}

_FINDINGS = {
    "yearly_risk": Text(
        "In a bad year the pension buys {value} less than in a normal year, at the worst age ({age}).",
        "In een slecht jaar is de koopkracht {value} lager dan in een gewoon jaar, bij de ongunstigste leeftijd "
        "({age}).",
    ),
    "long_term_risk": Text(
        "In bad weather the pension buys {value} less than expected over a lifetime, at the worst age ({age}).",
        "Bij slecht weer is de koopkracht over het hele leven {value} lager dan verwacht, bij de ongunstigste "
        "leeftijd ({age}).",
    ),
    "cut_chance": Text(
        "The chance of a cut is {value} a year, at the worst age ({age}).",
        "De kans op verlaging is {value} per jaar, bij de ongunstigste leeftijd ({age}).",
    ),
    "expectation": Text(
        "At age {age} the expected pension is {value} of a risk-free pension that follows prices.",
        "Bij {age} jaar is het verwachte pensioen {value} van een risicovrij pensioen dat de prijzen volgt.",
    ),
}
_WITHIN = Text("That is within the board's limit of {limit}.", "Dat valt binnen de bestuursgrens van {limit}.")
_OVER = Text("That is over the board's limit of {limit}.", "Dat is boven de bestuursgrens van {limit}.")
_ENOUGH = Text("That meets the board's minimum of {limit}.", "Dat haalt de ondergrens van het bestuur van {limit}.")
_UNDER = Text(
    "That is under the board's minimum of {limit}.", "Dat is onder de ondergrens van het bestuur van {limit}."
)
_CLOSE = Text(
    "It is close: the limit lies within the sampling error (±{error} at age {age}), so other scenarios may give "
    "the other answer.",
    "Het scheelt weinig: de grens ligt binnen de steekproeffout (±{error} bij {age} jaar), dus andere scenario's "
    "kunnen het andere antwoord geven.",
)


@dataclass(frozen=True, kw_only=True)
class LimitVerdict(Verdict):
    """`value` is the measure at `age`, where it is worst, and `error` its sampling error.

    It is `close` if the sampling errors leave room for the other answer.
    """

    value: float
    error: float
    age: int
    close: bool


def excess(measure: str, values: Floats, limits: SchemeLimits) -> Floats:
    """How far each value lies on the wrong side of its limit. It is positive only where the limit is broken."""
    over: Floats = values - getattr(limits, LIMITS[measure])
    return (-over if measure == "expectation" else over) - NEGLIGIBLE


def attitude(by_age: Any, errors: Any, limits: SchemeLimits) -> dict[str, LimitVerdict]:
    """`by_age` and `errors` have `age` and each measure as a list."""
    verdicts = {}
    for measure in LIMITS:
        judged = by_age.age == RETIREMENT_AGE if measure == "expectation" else by_age.age >= RETIREMENT_AGE
        values, spread = (getattr(each, measure)[judged] for each in (by_age, errors))
        verdicts[measure] = _verdict(measure, by_age.age[judged], values, spread, limits)
    return verdicts


def _verdict(measure: str, ages: Floats, values: Floats, errors: Floats, limits: SchemeLimits) -> LimitVerdict:
    over, limit = excess(measure, values, limits), getattr(limits, LIMITS[measure])
    # Of ages that differ by rounding alone, the youngest is named.
    worst = int(np.argmax(over >= over.max() - NEGLIGIBLE))
    holds = bool(over.max() <= 0)
    # A limit that holds is in doubt if any age may break it; a broken one, if every age may keep it.
    deciding = int(np.argmax(over + errors if holds else over - errors))
    close = bool(over[deciding] + errors[deciding] > 0 if holds else over[deciding] - errors[deciding] <= 0)

    value, shown_limit = told_apart(values[worst], limit, PERCENT, differ=not holds)
    conclusion = ((_UNDER, _ENOUGH) if measure == "expectation" else (_OVER, _WITHIN))[holds]
    sentences = [_FINDINGS[measure](value=value, age=int(ages[worst])), conclusion(limit=shown_limit)]
    if close:
        sentences.append(_CLOSE(error=told_apart(errors[deciding], 0, PERCENT)[0], age=int(ages[deciding])))
    return LimitVerdict(
        holds,
        joined(sentences),
        value=float(values[worst]),
        error=float(errors[worst]),
        age=int(ages[worst]),
        close=close,
    )
