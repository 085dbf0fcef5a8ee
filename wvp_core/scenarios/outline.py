"""A few figures per year by which to recognise a scenario set."""

from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..pension.sampling import quantiles


class Outline(NamedTuple):
    years: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    mean: Floats


def outline(paths: Floats) -> Outline:
    """Of `paths` as (years, scenarios), from year 1."""
    p5, p50, p95 = (estimate.value for estimate in quantiles(paths, [0.05, 0.5, 0.95]))
    return Outline(np.arange(1.0, len(paths) + 1), p5, p50, p95, paths.mean(axis=1))
