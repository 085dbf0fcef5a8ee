"""How a fund shares each year's investment result over its pots (Netspar 86, eq. 19 to 22).

A pot is the money for one future payment. Pots are held at their value in year 0, so the risk-free rate drops out:
one euro in a pot buys the same payment in every year, and only the excess return moves it.
"""

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats

# This many scenarios of the pots that move stay in the processor's cache.
BLOCK = 2500


@dataclass(frozen=True)
class Investment:
    """`risk` is (years,): the exposure ω_t, or the equity share w_t if the policy `fixes_share`."""

    risk: Floats
    fixes_share: bool = False


@dataclass(frozen=True)
class Course:
    """`paid` is (years + 1, scenarios): each pot as it falls due. `capacity` is Λ_t, (years, scenarios).

    `grown` is shaped like `paid`: what one euro that was in that pot in year 0 has become. Only a run with entrants
    has it, since without them it is `paid` over the opening pot.
    """

    paid: Floats
    capacity: Floats
    grown: Floats | None = None


def run_pots(
    opening: Floats, absorbed: Floats, investment: Investment, excess: Floats, entrants: Floats | None = None
) -> Course:
    """In year t the pot with k years to go grows by 1 + q_k ω_t ε_t. It is fastest on `BLOCK` scenarios at a time.

    `opening` is (horizons,) or (horizons, scenarios), and pot 0 is paid at once. `absorbed` is q_k for k =
    0..horizons−1, and `excess` is ε as (years, scenarios). `entrants` is (years, horizons): the pots that join at the
    end of each year, by years to go. Without entrants, years must be fewer than horizons.
    """
    years, scenarios = excess.shape
    horizons = len(opening)
    opening = opening.reshape(horizons, -1)
    # Pots that take the same part of a shock grow alike, so the far ones travel as one until they come near.
    width = horizons - 1 if entrants is not None else max(int(np.argmax(absorbed == absorbed[-1])), 1)
    from_here = np.cumsum(opening[::-1], axis=0)[::-1]
    comes_near = np.divide(opening, from_here, out=np.zeros_like(opening), where=from_here > 0)
    stays_far = np.divide(from_here[1:], from_here[:-1], out=np.zeros_like(opening[1:]), where=from_here[:-1] > 0)

    pots = np.empty((horizons, scenarios)) if entrants is None else np.zeros((horizons + years, scenarios))
    pots[:width], pots[width] = opening[:width], from_here[width]
    capacity = np.empty((years, scenarios))
    grown = None if entrants is None else np.ones((years + 1, scenarios))
    sharer = _Sharer(absorbed[1 : width + 1], scenarios)
    for year in range(years):
        far = year + width
        growth = sharer.share(pots[year + 1 : far + 1], excess[year], investment, year, capacity[year])
        if grown is not None:
            grown[year + 1 : far + 1] *= growth[: years - year]
        if entrants is not None:
            pots[year + 1 : year + 1 + horizons] += entrants[year][:, None]
        elif far + 1 < horizons:
            np.multiply(pots[far], stays_far[far], out=pots[far + 1])
            pots[far] *= comes_near[far]
    return Course(pots[: years + 1], capacity, grown)


class _Sharer:
    """One year's step, with its work arrays kept from year to year. Sums and growth are each one matrix product."""

    def __init__(self, absorbed: Floats, scenarios: int) -> None:
        self._weights = np.stack([np.ones_like(absorbed), absorbed])
        self._shock = np.ones((2, scenarios))
        self._growth = np.empty((len(absorbed), scenarios))

    def share(self, pots: Floats, excess: Floats, investment: Investment, year: int, capacity: Floats) -> Floats:
        """Grows `pots` in place, and fills in `capacity`. The factors that it returns last until the next call."""
        weights = self._weights[:, : len(pots)]
        capital, exposed = weights @ pots
        if exposed.min() > 0:
            np.divide(exposed, capital, out=capacity)
        else:
            # Λ tends to q_1 as the pots run dry, since the nearest one lasts longest.
            capacity[:] = weights[1, 0]
            np.divide(exposed, capital, out=capacity, where=exposed > 0)
        exposure = investment.risk[year] / capacity if investment.fixes_share else investment.risk[year]
        shock = np.multiply(exposure, excess, out=self._shock[1])
        growth: Floats = np.matmul(weights.T, self._shock, out=self._growth[: len(pots)])
        if shock.min() * weights[1, -1] < -1:
            hit = np.flatnonzero(shock * weights[1, -1] < -1)
            growth[:, hit] = _covering_shortfalls(pots[:, hit], growth[:, hit])
        pots *= growth
        return growth


def _covering_shortfalls(pots: Floats, growth: Floats) -> Floats:
    """A pot stops at zero and the others pay for that pro rata. A loss beyond the whole capital leaves nothing."""
    capital = np.maximum((pots * growth).sum(axis=0), 0)
    floored: Floats = np.maximum(growth, 0)
    left = (pots * floored).sum(axis=0)
    floored *= np.divide(capital, left, out=np.zeros_like(left), where=left > 0)
    return floored
