"""What cash and bonds grow by in a year, given the zero prices (horizons, scenarios) as it opens and closes."""

from ..base.arrays import Floats


def cash_growth(opening: Floats) -> Floats:
    """1 / D_t(1), as (scenarios,)."""
    growth: Floats = 1 / opening[1]
    return growth


def matching_growth(payments: Floats, opening: Floats, closing: Floats) -> Floats:
    """Σ c_h D_{t+1}(h−1) / Σ c_h D_t(h) over h ≥ 1: the growth of the bonds that match the payments c_h.

    `payments` is (horizons,) or (rows, horizons), from h = 0. For indexed payments, give real prices and multiply
    by the year's rise in prices.
    """
    horizons, later = payments.shape[-1], payments[..., 1:]
    growth: Floats = (later @ closing[: horizons - 1]) / (later @ opening[1:horizons])
    return growth
