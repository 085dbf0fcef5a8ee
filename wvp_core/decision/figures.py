"""The plans' figures on one time axis, at one moment and against one set of limits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.language import Text
from ..base.units import PERCENT, told_apart
from ..basis.membership import RETIREMENT_AGE
from ..declare.inputs import Inputs
from ..declare.results import Verdict
from ..payout.best_plan.inputs import LIMITS
from ..payout.best_plan.search import SIDES
from ..payout.payout.result import PayoutResult
from ..pension.legal_checks import NEGLIGIBLE
from ..scheme.scheme.result import SchemeResult

Outcome = PayoutResult | SchemeResult
WEATHERS = ("p5", "p50", "p95")

_WITHIN = Text("{value} meets the board's limit of {limit}.", "{value} voldoet aan de bestuursgrens van {limit}.")
_OUTSIDE = Text(
    "{value} breaks the board's limit of {limit}.", "{value} voldoet niet aan de bestuursgrens van {limit}."
)


@dataclass(frozen=True)
class Timeline:
    """The ages at which every plan pays, or the years if the plans share no age. `reported` is one of `moments`."""

    moments: range
    reported: int
    by_age: bool


@dataclass(frozen=True, eq=False)
class Figures:
    """`paths` are the weathers along the timeline, and `reported` those at its reported moment."""

    first_payout: float
    paths: Mapping[str, Floats]
    reported: Mapping[str, float]
    measures: Mapping[str, float]
    limits: Mapping[str, Verdict]
    law: Mapping[str, Verdict]

    @property
    def passes(self) -> bool:
        return all(verdict.holds is not False for verdict in (*self.limits.values(), *self.law.values()))


def side_by_side(results: Sequence[Outcome], terms: Inputs) -> tuple[Timeline, list[Figures]]:
    """Plans without a life table report the last year that they share."""
    ages = [each.first_age if isinstance(each, PayoutResult) else RETIREMENT_AGE for each in results]
    lengths = [each.years_with_many_alive if isinstance(each, PayoutResult) else len(each.p50) for each in results]
    starts = [age or 0 for age in ages]
    moments = range(max(starts), min(start + length for start, length in zip(starts, lengths, strict=True)))
    if len(moments) > 1 and None not in ages:
        timeline = Timeline(moments, int(np.clip(dict(terms)["report_age"], moments[1], moments[-1])), True)
    else:
        starts, timeline = [0] * len(results), Timeline(range(min(lengths)), min(lengths) - 1, False)
    return timeline, [_figures(each, start, timeline, terms) for each, start in zip(results, starts, strict=True)]


def _figures(result: Outcome, start: int, timeline: Timeline, terms: Inputs) -> Figures:
    limits: Mapping[str, Verdict]
    if isinstance(result, SchemeResult):
        measures, limits = {name: verdict.value for name, verdict in result.attitude.items()}, result.attitude
    else:
        measures = {name: getattr(result, name) for name in SIDES}
        limits = {name: _judged(measures[name], getattr(terms, LIMITS[name]), side) for name, side in SIDES.items()}
    years = slice(timeline.moments.start - start, timeline.moments.stop - start)
    return Figures(
        first_payout=result.first_payout,
        paths={name: getattr(result, name)[years] for name in WEATHERS},
        reported={name: float(getattr(result, name)[timeline.reported - start]) for name in WEATHERS},
        measures=measures,
        limits=limits,
        law=result.law,
    )


def _judged(value: float, limit: float, side: int) -> Verdict:
    holds = bool(side * (value - limit) <= NEGLIGIBLE)
    shown_value, shown_limit = told_apart(value, limit, PERCENT, differ=not holds)
    return Verdict(holds, (_WITHIN if holds else _OUTSIDE)(value=shown_value, limit=shown_limit))
