"""A fund's life from opening to run-off, and the value that its projection return moves.

Equation numbers are those of the technical note. Entitlements are held by the date on which they fall due, at their
value at the projection return p in year 0, so that only purchases and adjustments change them.
"""

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...pension.smoothing import absorption, absorption_by_year
from .inputs import RedistributionInputs


@dataclass(frozen=True)
class Transfers:
    """`gain` is (generations,), `capacity` is ν_t as (years,), and `horizon_effect` is Δ_t(h) as [t][h]."""

    gain: Floats
    capacity: Floats
    horizon_effect: list[list[float]]


def transfers(inputs: RedistributionInputs, alive: Floats) -> Transfers:
    """`alive` is (payments,): the chance of living to each payment, from the first one on."""
    horizons = inputs.entry_years + len(alive)
    dates = inputs.generations + horizons - 1
    discounts = (1 + inputs.rate + inputs.markup) ** -np.arange(dates, dtype=np.float64)
    pensions = _pensions(inputs, alive * discounts[: len(alive)], dates)

    years_in = np.arange(dates - 1)[:, None] - np.arange(inputs.generations)
    converted = ((years_in >= 0) & (years_in < inputs.entry_years)) / inputs.entry_years
    premiums = converted * (1 + inputs.rate) ** years_in * discounts[:-1, None]

    absorbed = absorption_by_year(absorption(inputs.smoothing, inputs.smoothing_shape, dates)).T
    capacity = _capacity(premiums @ pensions, absorbed, -inputs.markup * discounts[1])
    excess = _worth_over_price(inputs, absorbed, capacity)
    return Transfers(
        # Each part of the capital earns r until it is converted, so all parts weigh the same in year g.
        gain=(converted * (excess @ pensions.T)).sum(axis=0),
        capacity=capacity,
        horizon_effect=[
            (row[year : year + horizons] * discounts[: min(horizons, dates - year)]).tolist()
            for year, row in enumerate(excess)
        ],
    )


def _pensions(inputs: RedistributionInputs, prices: Floats, dates: int) -> Floats:
    """(generations, dates): how a euro of premium is divided over the payments that it buys (16)."""
    pensions = np.zeros((inputs.generations, dates))
    generation = np.arange(inputs.generations)[:, None]
    pensions[generation, generation + inputs.entry_years + np.arange(len(prices))] = prices / prices.sum()
    return pensions


def _capacity(purchases: Floats, absorbed: Floats, shortfall: float) -> Floats:
    """ν_t (7), with each year's α = `shortfall` / ν_t (6) passed on (2). Both arrays are (years, dates)."""
    capacity = np.empty(len(purchases))
    entitlements = np.zeros(purchases.shape[1])
    for year, (bought, taken) in enumerate(zip(purchases, absorbed, strict=True)):
        entitlements[year] = 0
        entitlements += bought
        exposed = taken * entitlements
        capacity[year] = exposed.sum() / entitlements.sum()
        entitlements += shortfall / capacity[year] * exposed
    return capacity


def _worth_over_price(inputs: RedistributionInputs, absorbed: Floats, capacity: Floats) -> Floats:
    """Δ_t(h) (1+p)^h as (years, dates): by what fraction a payment is worth more than its price (12).

    A year's factor (1 + q α)(1+p)/(1+r) is written 1 + m (1 − q/ν)/(1+r), which is exactly 1 for m = 0 and for N = 1.
    """
    yearly: Floats = 1 + inputs.markup * (1 - absorbed / capacity[:, None]) / (1 + inputs.rate)
    yearly[absorbed == 0] = 1
    excess: Floats = np.cumprod(yearly[::-1], axis=0)[::-1] - 1
    return excess
