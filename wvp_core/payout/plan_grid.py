"""Many sustainable plans at once. With a constant ω, the sums over invested years become running sums over horizons."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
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
# Arrays for this many exposures stay in the processor's cache, and their memory is reused.
_BLOCK = 384
_WIDE = 200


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
    return _joined(grid for grid, _, _ in _blocks(inputs, basis, exposures))


def plan_grid_by_year(inputs: PayoutInputs, basis: Basis, exposures: Floats) -> tuple[Grid, Floats]:
    """With the 5% quantile of every payment, as (payments, plans)."""
    grids, growths, spreads = zip(*_blocks(inputs, basis, exposures), strict=True)
    grid, later = _joined(grids), np.exp(np.hstack(growths) - Z_95 * np.hstack(spreads))
    return grid, np.vstack([grid.first_payout, grid.first_payout * later / basis.price_level[1:, None]])


def _blocks(inputs: PayoutInputs, basis: Basis, exposures: Floats) -> Iterator[tuple[Grid, Floats, Floats]]:
    blocks = np.array_split(exposures, -(-len(exposures) // _BLOCK))
    return (_with_period(inputs, basis, period, block) for period in PERIODS.tolist() for block in blocks)


def _joined(grids: Iterable[Grid]) -> Grid:
    rows = [vars(grid) for grid in grids]
    return Grid(**{name: np.concatenate([row[name] for row in rows]) for name in rows[0]})


def _with_period(inputs: PayoutInputs, basis: Basis, period: int, exposures: Floats) -> tuple[Grid, Floats, Floats]:
    """The plans, with the mean and deviation of log(payment h / payment 0) as (horizons h = 1..n−1, exposures)."""
    absorbed = absorption(period, inputs.smoothing_shape, len(basis.prices))[:, None]
    level = absorbed[1:] * (exposures * basis.premium)
    ceiling = law.decline_ceiling(inputs.equity_parameter, basis.rate)
    judged_premium = without_sampling_noise(inputs, basis).premium
    supported = absorbed[1:] * (exposures * law.supported_premium(judged_premium, inputs.equity_parameter, basis.rate))
    decline, drop, pots = _settled(inputs, basis, absorbed[1:], level, supported, exposures, ceiling)
    first_payout = inputs.capital / 12 / (basis.prices[0] + pots.sum(axis=0))

    gain = _running_sum(_log(inputs, level))
    risk = exposures * basis.volatility
    spread = np.sqrt(np.cumsum(absorbed[1:] ** 2, axis=0)) * risk
    # The logarithm of the nominal median over the first payout.
    growth = gain - drop
    growth -= spread**2 * 0.5

    last, alive = basis.survival.years_with_many_alive - 1, basis.survival.alive
    real_growth = growth[:last] - np.log(basis.price_level[1 : last + 1, None])
    change_volatility = np.sqrt(np.cumsum(np.diff(absorbed[: last + 1], axis=0) ** 2, axis=0)) * risk
    change = real_growth.copy()
    change[1:] -= real_growth[:-1]
    change -= Z_95 * change_volatility
    guaranteed_payout = basis.guaranteed_payout(inputs.capital)
    if judged_premium != basis.premium:
        gain = _running_sum(_log(inputs, absorbed[1:] * (exposures * judged_premium)))
    grid = Grid(
        smoothing=np.full(len(exposures), period),
        exposure=exposures,
        first_payout=first_payout,
        last_p5=first_payout * np.exp(real_growth[-1] - Z_95 * spread[last - 1]),
        yearly_fall=np.maximum(-np.expm1(change.min(axis=0)), 0) + 0.0,
        median_over_guaranteed=first_payout
        / guaranteed_payout
        * (alive[0] + _sum(alive, np.exp(growth)))
        / alive.sum(),
        long_term_gap=_sum(alive, 1 - np.exp(-Z_95 * spread)) / alive.sum(),
        decline_ceiling=decline.max(axis=0) + inputs.markup <= ceiling + NEGLIGIBLE,
        decline_supported=(decline - supported).max(axis=0) + inputs.markup <= NEGLIGIBLE,
        no_redistribution=np.full(len(exposures), inputs.markup == 0 or period == 1),
        no_rising_risk=_share_never_rises(pots, absorbed[1:, 0], gain, exposures),
    )
    return grid, growth, spread


def _share_never_rises(pots: Floats, absorbed: Floats, gain: Floats, exposures: Floats) -> Flags:
    """Holds w_t = Λ_t ω against the law. By year t, the pot with k years to go has gained G_{t+k} − G_k."""
    years, far = len(absorbed), int(np.argmax(absorbed == absorbed[-1]))
    if far == 0:
        return np.ones(len(exposures), dtype=np.bool_)
    growth = np.exp(gain)
    due = np.zeros((years + far - 1, len(exposures)))
    np.multiply(pots, growth, out=due[:years])
    near, shrink = sliding_window_view(due, years, axis=0), 1 / growth[: far + 1]
    capital = np.einsum("kpt,kp->tp", near, shrink[:far])
    capacity = np.einsum("kpt,kp->tp", near, shrink[:far] * absorbed[:far, None])
    # The far pots all take the same part of a shock, so they have all gained alike.
    far_pots = np.tri(years - far).T @ pots[far:]
    far_pots *= growth[far:]
    far_pots *= shrink[far]
    capital[: years - far] += far_pots
    far_pots *= absorbed[-1]
    capacity[: years - far] += far_pots
    capacity /= capital
    holds: Flags = (capacity[1:] <= capacity[:-1]).all(axis=0)
    if not holds.all():
        holds[~holds] = climb(capacity[:, ~holds] * exposures[~holds]).max(axis=0) <= NEGLIGIBLE
    return holds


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
        drop = _running_sum(_log(inputs, decline) + _log(inputs, np.array(inputs.markup)))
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


def _running_sum(values: Floats) -> Floats:
    """Down the first axis. For wide arrays this is several times as fast as `np.cumsum`, which walks each column."""
    if values.shape[1] < _WIDE:
        return np.cumsum(values, axis=0)
    sums = values.copy()
    for earlier, later in pairwise(sums):
        later += earlier
    return sums
