"""A worker's capital, year by year, under the traditional lifecycle or the risk-limiting rule."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats
from ..scenarios.interface import ScenarioSet
from .inputs import SavingInputs
from .market import Market, market_of


@dataclass(frozen=True)
class Saving:
    # (T+1, scenarios): W_t in money, before that year's contribution, and P_t.
    capital: Floats
    prices: Floats
    # (T, scenarios): y, and whether E ≥ F.
    exposure: Floats
    active: NDArray[np.bool_]
    # (scenarios,): E today, and W_T / Σ p_h D_T(h) / P_T.
    opening_ratio: Floats
    replacement_ratio: Floats


def save(inputs: SavingInputs, scenarios: ScenarioSet) -> Saving:
    return save_in(market_of(inputs.survival().alive, inputs.working_years, scenarios), inputs, inputs.floor)


def save_in(market: Market, inputs: SavingInputs, floor: float | None) -> Saving:
    """Whenever E ≥ F, that year has protection b = F/E and exposure y = 1 − b. Otherwise the glide path holds."""
    capital, exposure = np.empty_like(market.prices), np.empty_like(market.cash)
    active = np.zeros(exposure.shape, dtype=bool)
    capital[0] = inputs.accrued
    for year, traditional in enumerate(inputs.glide_path()):
        exposure[year] = traditional
        if floor is not None:
            promised = _promised_ratio(market, year, capital[year], inputs.contribution)
            active[year] = promised >= floor
            limited = 1 - floor / np.maximum(promised, floor)
            if inputs.never_more_risk:
                np.minimum(limited, traditional, out=limited)
            exposure[year] = np.where(active[year], limited, traditional)
        growth = market.cash[year] + exposure[year] * market.equity[year]
        growth += np.maximum(1 - exposure[year], 0) * market.protection[year]
        capital[year + 1] = (capital[year] + inputs.contribution * market.prices[year]) * np.maximum(growth, 0)
    opening = _promised_ratio(market, 0, capital[0], inputs.contribution)
    return Saving(capital, market.prices, exposure, active, opening, capital[-1] / market.pension_price[-1])


def _promised_ratio(market: Market, year: int, capital: Floats, contribution: float) -> Floats:
    """E: the replacement ratio that this year's curves promise for the capital and all contributions to come."""
    promised: Floats = (capital + contribution * market.earnings[year]) / market.pension_price[year]
    return promised
