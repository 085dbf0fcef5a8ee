"""The payout phase: what a plan pays, priced on each scenario's own curve at retirement."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ... import law
from ...arrays import Floats
from ...decline import decline_under
from ...mechanism import Investment, run_pots
from ...scenarios.interface import ScenarioSet
from ...smoothing import absorption, recovery_capacity
from .inputs import OneLifeInputs

_SETTLED = 1e-12
_MOST_ROUNDS = 500


@dataclass(frozen=True)
class Retirement:
    """Some scenarios from retirement on, with n payments of which Y + 1 are followed. The arrays are shared."""

    alive: Floats  # p_h, given that the member retires, (n,)
    prices: Floats  # p_h D_T(h), (n, scenarios)
    excess: Floats  # ε, (Y, scenarios)
    purchasing_power: Floats  # P_T / P_{T+h}, (Y + 1, scenarios)

    @cached_property
    def flat_rates(self) -> Floats:
        """(scenarios,): the one rate that gives a fixed pension the price that the scenario's curve gives it.

        Newton's method on the log price, which is convex in ln(1 + rate) and so settles from any start.
        """
        horizons = np.arange(len(self.alive))
        wanted = np.log(self.prices.sum(axis=0))
        log_rates = np.zeros_like(wanted)
        for _ in range(_MOST_ROUNDS):
            values = self.alive[:, None] * np.exp(-np.outer(horizons, log_rates))
            price = values.sum(axis=0)
            step = (np.log(price) - wanted) * price / (horizons @ values)
            log_rates += step
            if np.abs(step).max() < _SETTLED:
                rates: Floats = np.expm1(log_rates)
                return rates
        raise ArithmeticError("The flat rate does not settle.")


def retirement_in(scenarios: ScenarioSet, start: int, end: int, alive: Floats) -> Retirement:
    """From year T = `start` to `end`, counted from today. ε = (1 + equity return) / (1 + one-year rate) − 1."""
    one_year = np.array([scenarios.nominal_prices(year, 2)[1] for year in range(start, end)])
    purchasing_power = np.ones((end - start + 1, scenarios.count))
    purchasing_power[1:] /= np.cumprod(1 + scenarios.inflation(end)[start:], axis=0)
    return Retirement(
        alive=alive,
        prices=alive[:, None] * scenarios.nominal_prices(start, len(alive)),
        excess=(1 + scenarios.equity_returns(end)[start:]) * one_year - 1,
        purchasing_power=purchasing_power,
    )


def payments(inputs: OneLifeInputs, retirement: Retirement, premium: float) -> Floats:
    """(Y + 1, scenarios): each nominal payment over the fixed pension that the same capital buys. `premium` is λσ."""
    absorbed = absorption(inputs.smoothing, inputs.smoothing_shape, len(retirement.alive))
    pots = _opening_pots(inputs, retirement, absorbed, premium)
    pots *= retirement.prices.sum(axis=0) / pots.sum(axis=0)
    investment = Investment(np.full(len(retirement.excess), inputs.exposure))
    paid = run_pots(pots, absorbed, investment, retirement.excess).paid
    return paid / retirement.prices[: len(paid)]


def _opening_pots(inputs: OneLifeInputs, retirement: Retirement, absorbed: Floats, premium: float) -> Floats:
    """p_h D_T(h) / Π_{k≤h} (1 + X_k)(1 + m). Under `fund_cap`, X and Λ_0 depend on each other."""
    later = absorbed[1:, None]
    ceiling: float | Floats = np.inf
    if inputs.decline_rule == "legal_max":
        ceiling = np.vectorize(law.decline_ceiling)(inputs.equity_parameter, retirement.flat_rates)
    pots = retirement.prices.copy()
    capacity = recovery_capacity(pots[1:], later)
    for _ in range(_MOST_ROUNDS):
        decline = decline_under(
            inputs.decline_rule,
            level=later * inputs.exposure * premium,
            absorbed=later,
            exposure=inputs.exposure,
            premium=premium,
            capacity=capacity,
            ceiling=ceiling,
            fixed=inputs.fixed_decline,
            markup=inputs.markup,
        )
        np.divide(retirement.prices[1:], np.cumprod((1 + decline) * (1 + inputs.markup), axis=0), out=pots[1:])
        if inputs.decline_rule != "fund_cap":
            return pots
        previous, capacity = capacity, recovery_capacity(pots[1:], later)
        if np.abs(capacity - previous).max() < _SETTLED:
            return pots
    raise ArithmeticError(f"The fixed decline does not settle for {inputs!r}")
