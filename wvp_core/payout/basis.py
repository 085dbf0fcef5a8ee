"""What a payout plan is priced on."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .inputs import PayoutInputs


@dataclass(frozen=True)
class Basis:
    """`prices` is (payments,): what one euro in year h, if alive, costs today. `rate` sets the legal ceiling."""

    prices: Floats
    rate: float
    volatility: float
    premium: float


def basis_of(inputs: PayoutInputs) -> Basis:
    prices = np.exp(-inputs.rate * np.arange(inputs.years))
    return Basis(prices, inputs.rate, inputs.volatility, inputs.premium)
