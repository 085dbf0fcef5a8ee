"""A worker's capital, year by year, under the traditional lifecycle or the risk-limiting rule."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..base.arrays import Floats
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
    capital, exposure = np.empty_like(market.prices), np.empty_like(market.cash)
    active = np.empty(exposure.shape, dtype=bool)
    capital[0] = inputs.accrued
    for year, state in enumerate(_years(market, inputs, floor)):
        active[year], exposure[year], capital[year + 1] = state
    opening = _promised_ratio(market, 0, capital[0], inputs.contribution)
    return Saving(capital, market.prices, exposure, active, opening, capital[-1] / market.pension_price[-1])


def replacement_ratio_in(market: Market, inputs: SavingInputs, floor: float | None) -> Floats:
    """That of `save_in`, without the cost of keeping the years."""
    ((_, _, capital),) = deque(_years(market, inputs, floor), maxlen=1)
    ratio: Floats = capital / market.pension_price[-1]
    return ratio


def _years(
    market: Market, inputs: SavingInputs, floor: float | None
) -> Iterator[tuple[NDArray[np.bool_] | bool, Floats | float, Floats]]:
    """For each year: whether E ≥ F, the exposure y, and the capital with which the year closes.

    Where E ≥ F, y = 1 − F/E; elsewhere the glide path holds. Protection is b = max(1 − y, 0) in both cases.
    """
    capital = np.full(market.cash.shape[1], inputs.accrued)
    active: NDArray[np.bool_] | bool = False
    for year, traditional in enumerate(inputs.glide_path()):
        exposure = traditional
        if floor is not None:
            promised = _promised_ratio(market, year, capital, inputs.contribution)
            active = promised >= floor
            # Exactly zero where the rule is not active, so adding does what the slower np.where would.
            exposure = 1 - floor / np.maximum(promised, floor, out=promised)
            exposure += traditional * ~active
            if inputs.never_more_risk:
                np.minimum(exposure, traditional, out=exposure)
        growth = (1 - (np.minimum(exposure, 1) if traditional > 1 else exposure)) * market.protection[year]
        growth += exposure * market.equity[year]
        growth += market.cash[year]
        np.maximum(growth, 0, out=growth)
        growth *= capital + inputs.contribution * market.prices[year]
        capital = growth
        yield active, exposure, capital


def _promised_ratio(market: Market, year: int, capital: Floats, contribution: float) -> Floats:
    """E: the replacement ratio that this year's curves promise for the capital and all contributions to come."""
    promised: Floats = (capital + contribution * market.earnings[year]) / market.pension_price[year]
    return promised
