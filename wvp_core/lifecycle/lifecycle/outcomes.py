"""What a sample of replacement ratios comes to."""

import math
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats

LEVELS = (0.05, 0.5, 0.95)
# F from 30% to 125%.
SWEPT_FLOORS = tuple(percent / 100 for percent in range(30, 130, 5))
# What Dutch schemes usually aim for.
AMBITION = (0.7, 0.8)
DENSITY_STEP = 0.05

_LEAST_SHOWN = 1.5
_MOST_BINS = 75


@dataclass(frozen=True, kw_only=True, eq=False)
class Outcome:
    """Of the replacement ratio. `downside` is p5/p50, and None where the median is zero."""

    p5: float
    p50: float
    p95: float
    mean: float
    downside: float | None


@dataclass(frozen=True)
class Sweep:
    """The outcome for each `floor`. Of floors with the same highest p5, the lowest is the best."""

    floor: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    mean: Floats
    best_floor: float
    best_p5: float


@dataclass(frozen=True)
class Distribution:
    """The chance per 5 points of replacement ratio, in bins around `ratio`, and the chance of lying `beyond` them."""

    ratio: Floats
    chance: Floats
    traditional_chance: Floats
    end: float
    beyond: float
    traditional_beyond: float


def percentiles(rows: Floats) -> Floats:
    """(3, rows): p5, p50 and p95. Sorting beats selecting here, since many scenarios share one exposure."""
    positions, ranks = np.array(LEVELS) * (rows.shape[1] - 1), np.arange(rows.shape[1], dtype=np.float64)
    return np.array([np.interp(positions, ranks, np.sort(row)) for row in rows]).T


def outcome_of(ratios: Floats) -> Outcome:
    p5, p50, p95 = percentiles(ratios[None])[:, 0].tolist()
    return Outcome(p5=p5, p50=p50, p95=p95, mean=float(ratios.mean()), downside=p5 / p50 if p50 else None)


def sweep_of(ratios: Floats) -> Sweep:
    """`ratios` is (floors, scenarios)."""
    p5, p50, p95 = percentiles(ratios)
    best = int(p5.argmax())
    return Sweep(np.array(SWEPT_FLOORS), p5, p50, p95, ratios.mean(axis=1), SWEPT_FLOORS[best], float(p5[best]))


def distribution_of(ratios: Floats, traditional: Floats) -> Distribution:
    """The bins follow from the traditional outcomes alone, so that they stand still while F moves."""
    median, highest = np.quantile(traditional, [0.5, 0.995]).tolist()
    # A long tail would squeeze the outcomes that matter into a corner.
    reach = max(min(highest, 2 * median), _LEAST_SHOWN)
    width = DENSITY_STEP * math.ceil(reach / _MOST_BINS / DENSITY_STEP)
    bins = math.ceil(reach / width)
    own, other = (
        np.bincount(np.minimum(each / width, bins).astype(np.intp), minlength=bins + 1) / len(each)
        for each in (ratios, traditional)
    )
    scale = DENSITY_STEP / width
    centres = np.round((np.arange(bins) + 0.5) * width, 3)
    return Distribution(centres, own[:-1] * scale, other[:-1] * scale, bins * width, float(own[-1]), float(other[-1]))
