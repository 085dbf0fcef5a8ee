"""The payout phase: what a plan pays, priced on each scenario's own curve at retirement."""

from dataclasses import dataclass

import numpy as np

from ... import law
from ...base import memory
from ...base.arrays import Floats
from ...pension.decline import decline_under
from ...pension.mechanism import Investment, run_pots
from ...pension.smoothing import absorption, recovery_capacity
from ...scenarios.interface import ScenarioSet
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

    @memory.lazy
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
    pots = _opening_pots(inputs, retirement, decline_in(inputs, retirement, premium))
    pots *= retirement.prices.sum(axis=0) / pots.sum(axis=0)
    investment = Investment(np.full(len(retirement.excess), inputs.exposure))
    paid = run_pots(pots, _absorbed(inputs, retirement), investment, retirement.excess).paid
    return paid / retirement.prices[: len(paid)]


def limits_in(inputs: OneLifeInputs, retirement: Retirement, premium: float) -> tuple[Floats, Floats]:
    """At each scenario's own rate: the legal ceiling, (scenarios,), and the supported decline, (n − 1, scenarios)."""
    rates, parameter = retirement.flat_rates.tolist(), inputs.equity_parameter
    ceiling = np.array([law.decline_ceiling(parameter, rate) for rate in rates])
    supported = np.array([law.supported_premium(premium, parameter, rate) for rate in rates])
    return ceiling, _absorbed(inputs, retirement)[1:, None] * inputs.exposure * supported


def decline_in(inputs: OneLifeInputs, retirement: Retirement, premium: float) -> Floats:
    """X_h as (n − 1, scenarios), or one column for all. Under `fund_cap`, X and Λ_0 depend on each other."""
    later = _absorbed(inputs, retirement)[1:, None]
    ceiling, supported = (
        limits_in(inputs, retirement, premium) if inputs.decline_rule == "legal_max" else (np.inf, None)
    )
    capacity = recovery_capacity(retirement.prices[1:], later)
    for _ in range(_MOST_ROUNDS):
        decline = decline_under(
            inputs.decline_rule,
            level=later * inputs.exposure * premium,
            supported=supported,
            absorbed=later,
            exposure=inputs.exposure,
            premium=premium,
            capacity=capacity,
            ceiling=ceiling,
            fixed=inputs.fixed_decline,
            markup=inputs.markup,
        )
        if inputs.decline_rule != "fund_cap":
            return decline
        previous, capacity = capacity, recovery_capacity(_opening_pots(inputs, retirement, decline)[1:], later)
        if np.abs(capacity - previous).max() < _SETTLED:
            return decline
    raise ArithmeticError(f"The fixed decline does not settle for {inputs!r}")


def _absorbed(inputs: OneLifeInputs, retirement: Retirement) -> Floats:
    return absorption(inputs.smoothing, inputs.smoothing_shape, len(retirement.alive))


def _opening_pots(inputs: OneLifeInputs, retirement: Retirement, decline: Floats) -> Floats:
    """p_h D_T(h) / Π_{k≤h} (1 + X_k)(1 + m)."""
    pots = retirement.prices.copy()
    pots[1:] /= np.cumprod((1 + decline) * (1 + inputs.markup), axis=0)
    return pots
