"""The statutory measures and the chance of a cut, each with its sampling error."""

import math

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats, share
from ..pension.sampling import Z_975, Estimate, quantiles
from .followed import Samples
from .outcomes import Measure, Measures

BAD, MEDIAN, GOOD = 0.05, 0.5, 0.95
# Of the two quantiles in one large sample, whatever its distribution.
_CORRELATION = math.sqrt(BAD * (1 - MEDIAN) / (MEDIAN * (1 - BAD)))
_ROUNDING = 1e-12


def measures_of(ages: NDArray[np.int64], samples: Samples, real_pensions: Estimate) -> Measures:
    """`real_pensions` is the median of what a euro buys at the member's start; certain for those retired today."""
    bad, median = quantiles(samples.average, [BAD, MEDIAN])
    expectation = median.value / real_pensions.value
    chance = samples.cuts.mean(axis=1)
    size = share(samples.falls.mean(axis=1), chance)
    return Measures(
        ages=ages,
        yearly_risk=_risk(*quantiles(samples.first_change, [BAD, MEDIAN])),
        long_term_risk=_risk(bad, median),
        # The two medians err in the same direction, so taking them as independent overstates the error.
        expectation=Measure(expectation, expectation * np.hypot(_relative(median), _relative(real_pensions))),
        cut_chance=Measure(chance, _error_of_mean(samples.cuts)),
        cut_size=Measure(size, share(_error_of_mean(samples.falls - size[:, None] * samples.cuts), chance)),
        average_p5=bad.value,
        average_p50=median.value,
    )


def without_rounding(changes: Floats) -> Floats:
    """A payment that is kept level has changed by 0, and not by −1e-16."""
    return np.where(np.abs(changes) < _ROUNDING, 0.0, changes)


def _risk(bad: Estimate, median: Estimate) -> Measure:
    """1 − P5/P50. With relative errors a and b, that of their ratio is √(a² + b² − 2ρab)."""
    ratio, a, b = bad.value / median.value, _relative(bad), _relative(median)
    return Measure(without_rounding(1 - ratio), ratio * np.sqrt(a**2 + b**2 - 2 * _CORRELATION * a * b))


def _relative(estimate: Estimate) -> Floats:
    return without_rounding((estimate.high - estimate.low) / (2 * estimate.value))


def _error_of_mean(values: Floats) -> Floats:
    """Scenarios are independent, and the years within one are not, so `values` are means for each scenario."""
    return without_rounding(Z_975 * values.std(axis=1) / math.sqrt(values.shape[1]))
