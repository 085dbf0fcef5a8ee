"""Random returns, and what a sample of outcomes says about their quantiles."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
from ..base.units import COUNT, PLAIN
from ..declare.fields import Number
from .mechanism import BLOCK

MOST_SCENARIOS = 100_000

ScenariosInput = Annotated[int, Number(2, MOST_SCENARIOS, 1000, COUNT, whole=True)]
SeedInput = Annotated[int, Number(0, 999_999, 1, PLAIN, whole=True)]

Z_975 = 1.96
_BINS = 1024
# Up to so many outcomes, sorting them all is faster than counting.
_FEW = 2048


def excess_returns(premium: float, volatility: float, years: int, scenarios: int, seed: int) -> Iterator[Floats]:
    """ε in blocks of (years, scenarios), with mean `premium` and deviation `volatility`; 1 + ε is lognormal.

    Each block has its own stream, drawn year by year, so more years or more scenarios leave the earlier draws alone.
    """
    log_variance = math.log1p((volatility / (1 + premium)) ** 2)
    for start in range(0, scenarios, BLOCK):
        draws = np.random.default_rng([seed, start]).standard_normal((years, BLOCK))[:, : scenarios - start]
        draws *= math.sqrt(log_variance)
        draws += math.log1p(premium) - log_variance / 2
        np.exp(draws, out=draws)
        draws -= 1
        yield draws
        del draws


@dataclass(frozen=True)
class Estimate:
    """A sample's quantile, and the bounds between which the true one lies with 95% confidence."""

    value: Floats
    low: Floats
    high: Floats


def quantiles(outcomes: Floats, levels: Sequence[float]) -> list[Estimate]:
    """One estimate per level p, of `outcomes` as (rows, S scenarios). The bounds have ranks Sp ± 1.96 √(Sp(1−p))."""
    count = outcomes.shape[1]
    ranks = np.array([rank for level in levels for rank in _ranks(level, count)])
    ranked = np.sort(outcomes)[:, ranks] if count <= _FEW else np.array([_at_ranks(row, ranks) for row in outcomes])
    found = ranked.T.reshape(len(levels), 4, -1)
    return [
        Estimate(below + level * (count - 1) % 1 * (above - below), low, high)
        for level, (low, below, above, high) in zip(levels, found, strict=True)
    ]


def _ranks(level: float, count: int) -> tuple[int, int, int, int]:
    """Counted from 0: the lower bound, the two outcomes around the quantile, and the upper bound."""
    margin = Z_975 * math.sqrt(count * level * (1 - level))
    below, above = math.floor(level * (count - 1)), math.ceil(level * (count - 1))
    low = max(min(math.floor(count * level - margin) - 1, below), 0)
    high = min(max(math.ceil(count * level + margin) - 1, above), count - 1)
    return low, below, above, high


def _at_ranks(outcomes: Floats, ranks: NDArray[np.intp]) -> Floats:
    """Exactly `np.sort(outcomes)[ranks]`, but it counts into bins and sorts only those that hold a rank."""
    lowest = outcomes.min()
    span = outcomes.max() - lowest
    if not 1e-300 < span < math.inf:
        return np.sort(outcomes)[ranks]
    scaled = outcomes - lowest
    scaled *= (_BINS - 1) / span
    bins = scaled.astype(np.intp)
    counts = np.bincount(bins, minlength=_BINS)
    holding = counts.cumsum().searchsorted(ranks, side="right")
    wanted = np.zeros(_BINS, dtype=bool)
    wanted[holding] = True
    counts[holding] = 0
    kept = outcomes[wanted.take(bins)]
    kept.sort()
    found: Floats = kept[ranks - counts.cumsum()[holding]]
    return found
