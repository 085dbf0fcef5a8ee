"""What each way to steer pays (Netspar 243, sections 2.1 and 3.1, and appendix B)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...base.arrays import Floats
from .course import Course
from .inputs import InflationShockInputs


def real_payments(inputs: InflationShockInputs, alive: Floats, course: Course) -> dict[str, Floats]:
    """By way and year, for the capital a(1) that buys a level nominal payment of 1."""
    years, prices = np.arange(len(alive)), course.prices
    capital = alive @ (1 + inputs.rate) ** -years
    level = _ahead(alive) * (1 + inputs.markup) ** -years
    long_run = level * (1 + inputs.inflation) ** years
    # In a replay every year is a surprise, so there is nothing to adapt to.
    adaptive = long_run if inputs.replays else np.vstack([long_run[:1], (level * _ahead(prices))[1:]])
    real_rates = np.full(len(alive), (1 + inputs.rate) / (1 + inputs.inflation + inputs.inflation_premium) - 1)
    real_returns = (1 + course.equity_returns) / (1 + course.inflation) - 1

    def in_euros(projected: Floats) -> Floats:
        return _payments(projected, course.rates, course.equity_returns, inputs.equity_share, alive)

    per_capital = {
        "nominal": in_euros(level) / prices,
        "real": _payments(level, real_rates, real_returns, inputs.equity_share, alive),
        "long_run": in_euros(long_run) / prices,
        "adaptive": in_euros(adaptive) / prices,
    }
    return {way: capital * payments for way, payments in per_capital.items()}


def _ahead(values: Floats) -> Floats:
    """x_{t+s} / x_t as (years, horizons), and 0 beyond the last year."""
    padded = np.append(values, np.zeros(len(values) - 1))
    ratios: Floats = sliding_window_view(padded, len(values)) / values[:, None]
    return ratios


def _payments(projected: Floats, rates: Floats, equity_returns: Floats, equity_share: float, alive: Floats) -> Floats:
    """Each year's capital over the price of its `projected` payments, (years, horizons), for a first capital of 1.

    What is not paid out earns the return of equities, and of the bonds that match the later payments.
    """
    discount = (1 + rates[:, None]) ** -np.arange(len(rates))
    values = projected * discount
    price, invested = values.sum(axis=1), values[:-1, 1:].sum(axis=1)
    bonds_a_year_on = (projected[:-1, 1:] * discount[1:, :-1]).sum(axis=1)
    a_year_on = equity_share * invested * (1 + equity_returns) + (1 - equity_share) * bonds_a_year_on
    per_survivor = a_year_on * alive[:-1] / alive[1:]
    payments: Floats = (np.append(1, per_survivor) / price).cumprod()
    return payments
