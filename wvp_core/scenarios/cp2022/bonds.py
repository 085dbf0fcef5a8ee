"""The log price φ[h,t] + Ψ(h)·X_t of a zero-coupon bond, fitted to an opening curve."""

import math
from typing import NamedTuple

import numpy as np

from ...base import memory
from ...base.arrays import Floats
from .parameters import LAST_YEAR, MONTHS, STEP, Parameters

# The fit looks a year past the last, at the longest maturity.
CURVE_YEARS = 2 * LAST_YEAR + 1
# The maturities at which the opening state alone gives the nominal and the real price.
_NOMINAL_ANCHOR, _REAL_ANCHOR = 15, 10


class Terms(NamedTuple):
    """By maturity in months: φ0, and Ψ as (months, 3)."""

    phi: Floats
    psi: Floats


@memory.kept(8, impersonal=True)
def terms_of(parameters: Parameters, *, real: bool) -> Terms:
    """Classical Runge–Kutta, in plain floats: arrays of three would take twenty times as long."""
    fixed, with_variance = parameters.covariances
    (mvv, _, _), (mvr, mrr, mpr), (mvp, mrp, mpp) = parameters.pricing_reversion.tolist()
    (avv, avr, avp), (_, arr, arp), (_, _, app) = with_variance[:3, :3].tolist()
    (brr, brp), (_, bpp) = fixed[1:3, 1:3].tolist()
    k = float(real)
    cv, cr, cp = (k * with_variance[:3, 4]).tolist()
    dv, dr, dp = (parameters.pricing_reversion @ parameters.pricing_mean + k * fixed[:3, 4]).tolist()

    def slope(v: float, r: float, p: float) -> tuple[float, float, float, float]:
        convexity = v * (avv * v / 2 + avr * r + avp * p) + r * (arr * r / 2 + arp * p) + app * p * p / 2
        return (
            convexity + (cv - mvv) * v + (cr - mvr) * r + (cp - mvp) * p,
            -mrr * r - mrp * p - 1,
            -mpr * r - mpp * p + k,
            dv * v + dr * r + dp * p + r * (brr * r / 2 + brp * p) + bpp * p * p / 2,
        )

    v = r = p = phi = 0.0
    rows, half, sixth = [(v, r, p, phi)], STEP / 2, STEP / 6
    for _ in range(MONTHS * (LAST_YEAR if real else CURVE_YEARS)):
        v1, r1, p1, phi1 = slope(v, r, p)
        v2, r2, p2, phi2 = slope(v + half * v1, r + half * r1, p + half * p1)
        v3, r3, p3, phi3 = slope(v + half * v2, r + half * r2, p + half * p2)
        v4, r4, p4, phi4 = slope(v + STEP * v3, r + STEP * r3, p + STEP * p3)
        v += sixth * (v1 + 2 * (v2 + v3) + v4)
        r += sixth * (r1 + 2 * (r2 + r3) + r4)
        p += sixth * (p1 + 2 * (p2 + p3) + p4)
        phi += sixth * (phi1 + 2 * (phi2 + phi3) + phi4)
        rows.append((v, r, p, phi))
    table = np.array(rows)
    return Terms(table[:, 3], table[:, :3])


def opening_state(parameters: Parameters, log_prices: Floats, inflation: float) -> Floats:
    """X_0 for the curve with these `log_prices`, by whole years from 0."""
    nominal, real = terms_of(parameters, real=False), terms_of(parameters, real=True)
    far, near, variance = MONTHS * _NOMINAL_ANCHOR, MONTHS * _REAL_ANCHOR, parameters.mean[0]
    psi = np.array([nominal.psi[far], real.psi[near]])
    wanted = [
        log_prices[_NOMINAL_ANCHOR] - nominal.phi[far],
        log_prices[_REAL_ANCHOR] + _REAL_ANCHOR * math.log1p(inflation) - real.phi[near],
    ]
    return np.append(variance, np.linalg.solve(psi[:, 1:], np.array(wanted) - psi[:, 0] * variance))


def raw_intercepts(parameters: Parameters, log_prices: Floats, opening: Floats) -> Floats:
    """φ before smoothing, as (LAST_YEAR + 2 years, LAST_YEAR + 1 maturities)."""
    phi, psi = terms_of(parameters, real=False)
    gaps = np.interp(np.arange(len(phi)) / MONTHS, np.arange(len(log_prices)), log_prices) - phi - psi @ opening
    shifts = -np.diff(gaps) / STEP
    years, maturities = MONTHS * np.arange(LAST_YEAR + 2), MONTHS * np.arange(LAST_YEAR + 1)

    from_rate, reversion = parameters.pricing_reversion[2, 1:].tolist()
    left = math.exp(-reversion * STEP)
    weight = from_rate * (-math.expm1(-reversion * STEP) / reversion if reversion else STEP)
    of_inflation = [0.0]
    for shift in shifts[: years[-1]].tolist():
        of_inflation.append(left * of_inflation[-1] - weight * shift)
    of_rate = np.append(0, 1.5 * shifts[years[1:] - 1] - 0.5 * shifts[years[1:] - 2])

    moved = np.column_stack([of_rate, of_inflation[::MONTHS]]) @ psi[maturities, 1:].T
    raw: Floats = phi[maturities] - moved + gaps[years[:, None] + maturities] - gaps[years, None]
    return raw


def smoothed(raw: Floats) -> Floats:
    """Without this, long bonds swing by tens of percent in the first years of the mean path."""
    phi = raw[:-1].copy()
    for year in range(1, len(phi)):
        phi[year] = (phi[year - 1] + raw[year + 1]) / 2
    return phi
