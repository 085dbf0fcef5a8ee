"""Many sustainable plans at once. With a constant ω, the sums over invested years become running sums over horizons."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .. import law
from ..base.arrays import Floats
from ..pension.decline import decline_under
from ..pension.legal_checks import NEGLIGIBLE, climb
from ..pension.plan import MOST_ROUNDS, SETTLED
from ..pension.smoothing import absorption, recovery_capacity
from .payout.basis import Basis, without_sampling_noise
from .payout.inputs import PayoutInputs
from .payout.outlook import Z_95

Flags = NDArray[np.bool_]

PERIODS = np.arange(1, int(law.LONGEST_SMOOTHING.value) + 1)


@dataclass(frozen=True, kw_only=True, eq=False)
class Grid:
    """Every array is (plans,), by rising N and then by rising ω. The measures are those of the payout study."""

    smoothing: NDArray[np.int64]
    exposure: Floats
    first_payout: Floats
    # The 5% quantile of the last payment; with a life table, of the last that at least 2% live to see.
    last_p5: Floats
    yearly_fall: Floats
    median_over_guaranteed: Floats
    long_term_gap: Floats
    # The legal checks that a plan of the grid can fail, each True where it holds.
    decline_ceiling: Flags
    decline_supported: Flags
    no_redistribution: Flags
    no_rising_risk: Flags

    def lawful(self) -> Flags:
        return self.decline_ceiling & self.decline_supported & self.no_redistribution & self.no_rising_risk


def plan_grid(inputs: PayoutInputs, basis: Basis, exposures: Floats) -> Grid:
    """Each of `exposures` with each legal spreading period. `inputs` give all else, apart from the policy."""
    rows = [vars(_with_period(inputs, basis, period, exposures)) for period in PERIODS.tolist()]
    return Grid(**{name: np.concatenate([row[name] for row in rows]) for name in rows[0]})


def _with_period(inputs: PayoutInputs, basis: Basis, period: int, exposures: Floats) -> Grid:
    """The arrays in between are (horizons h = 1..n−1, exposures)."""
    absorbed = absorption(period, inputs.smoothing_shape, len(basis.prices))[:, None]
    level = absorbed[1:] * (exposures * basis.premium)
    ceiling = law.decline_ceiling(inputs.equity_parameter, basis.rate)
    judged_premium = without_sampling_noise(inputs, basis).premium
    supported = absorbed[1:] * (exposures * law.supported_premium(judged_premium, inputs.equity_parameter, basis.rate))
    decline, drop, pots = _settled(inputs, basis, absorbed[1:], level, supported, exposures, ceiling)
    first_payout = inputs.capital / 12 / (basis.prices[0] + pots.sum(axis=0))

    risk = exposures * basis.volatility
    spread = np.sqrt(np.cumsum(absorbed[1:] ** 2, axis=0)) * risk
    # The logarithm of the nominal median over the first payout.
    growth = np.cumsum(_log(inputs, level), axis=0) - drop - spread**2 / 2

    last, alive = basis.survival.years_with_many_alive - 1, basis.survival.alive
    real_growth = growth[:last] - np.log(basis.price_level[1 : last + 1, None])
    change_volatility = np.sqrt(np.cumsum(np.diff(absorbed[: last + 1], axis=0) ** 2, axis=0)) * risk
    worst_change = (np.diff(real_growth, axis=0, prepend=0) - Z_95 * change_volatility).min(axis=0)
    guaranteed_payout = basis.guaranteed_payout(inputs.capital)
    counted_on = decline + inputs.markup
    capacity = _capacities(pots, absorbed[1:, 0], _log(inputs, absorbed[1:] * (exposures * judged_premium)))
    return Grid(
        smoothing=np.full(len(exposures), period),
        exposure=exposures,
        first_payout=first_payout,
        last_p5=first_payout * np.exp(real_growth[-1] - Z_95 * spread[last - 1]),
        yearly_fall=np.maximum(-np.expm1(worst_change), 0) + 0.0,
        median_over_guaranteed=first_payout
        / guaranteed_payout
        * (alive[0] + _sum(alive, np.exp(growth)))
        / alive.sum(),
        long_term_gap=_sum(alive, 1 - np.exp(-Z_95 * spread)) / alive.sum(),
        decline_ceiling=counted_on.max(axis=0) <= ceiling + NEGLIGIBLE,
        decline_supported=(counted_on - supported).max(axis=0) <= NEGLIGIBLE,
        no_redistribution=np.full(len(exposures), inputs.markup == 0 or period == 1),
        no_rising_risk=climb(capacity * exposures).max(axis=0) <= NEGLIGIBLE,
    )


def _capacities(pots: Floats, absorbed: Floats, yearly_gain: Floats) -> Floats:
    """Λ_t as (years, exposures). By year t, the pot with k years to go has gained G_{t+k} − G_k."""
    years, far = len(absorbed), int(np.argmax(absorbed == absorbed[-1]))
    growth = np.exp(np.cumsum(yearly_gain, axis=0))
    due = pots * growth
    # The far pots all take the same part of a shock, so their sum follows from that of the year after.
    capital, far_growth = np.zeros_like(due), np.exp(yearly_gain[-1])
    capital[: years - far] = due[far:] / growth[far]
    for year in reversed(range(years - far - 1)):
        capital[year] += capital[year + 1] / far_growth
    exposed = capital * absorbed[-1]
    for near in range(far):
        pot = due[near:] / growth[near]
        capital[: years - near] += pot
        exposed[: years - near] += absorbed[near] * pot
    capacity: Floats = exposed / capital
    return capacity


def _settled(
    inputs: PayoutInputs,
    basis: Basis,
    absorbed: Floats,
    level: Floats,
    supported: Floats,
    exposures: Floats,
    ceiling: float,
) -> tuple[Floats, Floats, Floats]:
    """X_h, Σ (X_k + m) and the pots per euro of first payout. Only `fund_cap` depends on Λ, and so needs iterating."""
    capacity = np.ones_like(exposures)
    for _ in range(MOST_ROUNDS):
        decline = decline_under(
            inputs.decline_rule,
            level=level,
            supported=supported,
            absorbed=absorbed,
            exposure=exposures,
            premium=basis.premium,
            capacity=capacity,
            ceiling=ceiling,
            fixed=inputs.fixed_decline,
            markup=inputs.markup,
        )
        drop = np.cumsum(_log(inputs, decline) + _log(inputs, np.array(inputs.markup)), axis=0)
        pots = basis.prices[1:, None] * np.exp(-drop)
        if inputs.decline_rule != "fund_cap":
            return decline, drop, pots
        previous, capacity = capacity, recovery_capacity(pots, absorbed)
        if np.abs(capacity - previous).max() < SETTLED:
            return decline, drop, pots
    raise ArithmeticError(f"The fixed decline does not settle for {inputs!r}")


def _log(inputs: PayoutInputs, rates: Floats) -> Floats:
    return np.log1p(rates) if inputs.simulated else rates


def _sum(alive: Floats, later_years: Floats) -> Floats:
    """Weighted by survival, from year 1 on."""
    total: Floats = np.einsum("h,hp->p", alive[1:], later_years)
    return total
