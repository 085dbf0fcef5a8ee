"""How a year's result is spread: the factors by which the plans are multiplied."""

import numpy as np

from ..base.arrays import Floats

_LEAST_STEP = 0.01
# A pool of very old members with a negative spreading capital can pay out more than it has. Plans stay positive.
_LEAST_COVER = 0.001


def cover(assets: Floats, worth: Floats) -> Floats:
    """F = V/U, as (scenarios,)."""
    return np.maximum(assets / worth, _LEAST_COVER)


def memoryless(covered: Floats, smoothing: int, limit: float) -> Floats:
    """1 + (F − 1)/N, kept between F/(1+L) and F/(1−L), as (scenarios,)."""
    factor = 1 + (covered - 1) / smoothing
    return np.minimum(np.maximum(factor, covered / (1 + limit)), covered / (1 - limit))


def in_steps(covered: Floats, worth: Floats, pots: Floats, absorbed: Floats) -> Floats:
    """max(1 + q_{h+1} α, 0.01) with α = (V − U) / Σ q_{h+1} pot_h, times the one factor that makes U equal V.

    `covered` is V/U and `worth` is U. `pots` and the result are (horizons, scenarios); `absorbed` is q_{h+1}.
    """
    factors: Floats = absorbed[:, None] * ((covered - 1) * worth / (absorbed @ pots))
    factors += 1
    # Without the floor U equals V already, and the last horizon reaches it first.
    if factors[-1].min() < _LEAST_STEP:
        np.maximum(factors, _LEAST_STEP, out=factors)
        factors *= covered * worth / np.einsum("hs,hs->s", factors, pots)
    return factors
