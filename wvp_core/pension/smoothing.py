"""How a shock is shared over the payments to come."""

from typing import Literal

import numpy as np

from ..base.arrays import Floats

Shape = Literal["linear", "geometric"]


def absorption(period: int, shape: Shape, horizons: int) -> Floats:
    """q_h for h = 0..horizons−1: the share of a shock that a payment h years away takes (Netspar 86, eq. 14)."""
    horizon = np.arange(horizons, dtype=np.float64)
    if shape == "linear":
        return np.minimum(horizon, period) / period
    return 1 - (1 - 1 / period) ** horizon


def absorption_by_year(absorbed: Floats) -> Floats:
    """q_{h−t} as (payments h, invested years t); zero once payment h has been made."""
    payments = np.arange(len(absorbed))
    years_to_go = np.maximum(payments[:, None] - payments[None, :-1], 0)
    by_year: Floats = absorbed[years_to_go]
    return by_year


def recovery_capacity(pots: Floats, absorbed: Floats) -> Floats:
    """Λ = Σ q_h V_h / Σ V_h over the first axis: how much of a shock the pots take on average (eq. 21)."""
    capacity: Floats = (absorbed * pots).sum(axis=0) / pots.sum(axis=0)
    return capacity
