"""Random numbers that depend on the seed, the scenario and the year, and on nothing else."""

from typing import Literal, get_args

import numpy as np

from ..base import memory
from ..base.arrays import Floats

Source = Literal["equity", "inflation", "real_rate"]

# Changing this changes every simulated result.
_BLOCK = 1000
_YEARS_AT_A_TIME = 10


def normal_draws(seed: int, source: Source, years: int, scenarios: range) -> Floats:
    """(years, scenarios), standard normal. The array is the caller's to change."""
    draws = np.empty((years, len(scenarios)))
    drawn_years = -(-years // _YEARS_AT_A_TIME) * _YEARS_AT_A_TIME
    for first in range(scenarios.start // _BLOCK * _BLOCK, scenarios.stop, _BLOCK):
        start, stop = max(first, scenarios.start), min(first + _BLOCK, scenarios.stop)
        block = _block(seed, source, first // _BLOCK, drawn_years)
        draws[:, start - scenarios.start : stop - scenarios.start] = block[:years, start - first : stop - first]
    return draws


@memory.kept(64, impersonal=True)
def _block(seed: int, source: Source, number: int, years: int) -> Floats:
    """Drawn a year at a time, so more years leave the earlier ones as they were. A century takes 0.8 MB."""
    key = np.random.SeedSequence(seed, spawn_key=(get_args(Source).index(source), number))
    return np.random.Generator(np.random.PCG64(key)).standard_normal((years, _BLOCK))
