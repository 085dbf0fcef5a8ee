"""A scheme's measures against the board's limits."""

from dataclasses import dataclass

from ..declare.results import Verdict

# Each measure with the input that limits it.
LIMITS = {
    "yearly_risk": "max_yearly_risk",
    "long_term_risk": "max_long_term_risk",
    "cut_chance": "max_cut_chance",
    "expectation": "min_expectation",
}


@dataclass(frozen=True, kw_only=True)
class LimitVerdict(Verdict):
    """`value` is the measure at `age`, where it is worst. It is `close` if the limit lies within its `error`."""

    value: float
    error: float
    age: int
    close: bool
