"""Random returns, and what a sample of outcomes says about their quantiles."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from .arrays import Floats
from .fields import Number
from .mechanism import BLOCK
from .units import COUNT, PLAIN

MOST_SCENARIOS = 100_000

ScenariosInput = Annotated[int, Number(2, MOST_SCENARIOS, 1000, COUNT, whole=True)]
SeedInput = Annotated[int, Number(0, 999_999, 1, PLAIN, whole=True)]

_Z_975 = 1.96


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


@dataclass(frozen=True)
class Estimate:
    """A sample's quantile, and the bounds between which the true one lies with 95% confidence."""

    value: Floats
    low: Floats
    high: Floats


def quantile(ordered: Floats, level: float) -> Estimate:
    """`ordered` is sorted along its last axis, of S scenarios. The bounds have ranks Sp ± 1.96 √(Sp(1−p))."""
    count = ordered.shape[-1]
    margin = _Z_975 * math.sqrt(count * level * (1 - level))
    position = level * (count - 1)
    below, above = math.floor(position), math.ceil(position)
    low = max(min(math.floor(count * level - margin) - 1, below), 0)
    high = min(max(math.ceil(count * level + margin) - 1, above), count - 1)
    value = ordered[..., below] + (position - below) * (ordered[..., above] - ordered[..., below])
    return Estimate(value, ordered[..., low].copy(), ordered[..., high].copy())
