"""What a simulation of the scheme finds."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..base.language import Text


class Measure(NamedTuple):
    """Both (followed ages,). The true value lies within `error` of `value` with 95% confidence."""

    value: Floats
    error: Floats


@dataclass(frozen=True)
class Measures:
    """By today's age of the followed member. `ages` rise, and always include 67."""

    ages: NDArray[np.int64]
    yearly_risk: Measure
    long_term_risk: Measure
    expectation: Measure
    cut_chance: Measure
    cut_size: Measure
    # P5(A) and P50(A), a year for each euro of capital.
    average_p5: Floats
    average_p50: Floats


class Fan(NamedTuple):
    """Each (years,)."""

    p5: Floats
    p50: Floats
    p95: Floats


@dataclass(frozen=True)
class Outlook:
    """Of the member who is 67, in euros a month from year 0, nominal or real as asked; `measures` are of all ages."""

    first_payout: float
    payment: Fan
    after_crash: Floats
    measures: Measures


@dataclass(frozen=True)
class Outcome:
    """Series run from year 0, but `change` from year 1. `mean` and `change` are nominal or real."""

    with_reserve: Outlook
    without_reserve: Outlook
    mean: Floats
    change: Fan
    # The real payment's P5, P50 and P95 in year 10; None if the run ends before.
    ten_year: tuple[float, float, float] | None
    reserve_share: Fan
    spreading_capital: Fan
    # (followed ages,): P5(A) and P50(A) with the reserve over those without, minus 1.
    reserve_effect_p5: Floats
    reserve_effect_p50: Floats
    # The median 10-year rate in year 10 (or the last year, if that is earlier) less today's.
    rate_move: float
    # In some scenario the pool paid out more than it had. That takes very old members and memoryless spreading.
    overdrawn: bool
    scenarios: int
    # Of the scenario set, the life table and the members.
    remarks: tuple[Text, ...]
