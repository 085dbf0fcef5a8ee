"""The scenarios of the built-in economy, with its zero prices in closed form."""

import numpy as np

from ..base import memory
from ..base.arrays import Floats
from ..base.language import Text
from ..facts.curves import Curve
from .draws import normal_draws
from .economy import Economy
from .interface import PARTS, ScenarioSet

_SWING = Text(
    "The swing of interest rates is there for reading Netspar Design Paper 243, to whose tables its standard values "
    "are fitted. It is not free of arbitrage: bonds gain and lose in a way that is known beforehand. Do not design a "
    "scheme on it.",
    "De renteschommeling dient om Netspar Design Paper 243 te lezen; de standaardwaarden zijn op de tabellen daarvan "
    "afgestemd. Zij is niet arbitragevrij: obligaties winnen en verliezen op een manier die vooraf vaststaat. Ontwerp "
    "er geen regeling op.",
)


class BuiltInSet(ScenarioSet):
    """With a `curve`, the real rate is shifted by a fixed amount per year, so that D_0 equals that curve.

    The dip and the swing come on top of that.
    """

    parts = frozenset(PARTS)

    def __init__(self, economy: Economy, scenarios: range, seed: int, years: int, curve: Curve | None = None) -> None:
        self.count = len(scenarios)
        self.years = years
        self._economy = economy
        self._scenarios = scenarios
        self._seed = seed
        self._curve = curve
        self.remarks = (_SWING,) if economy.opening_dip or economy.rate_swing else ()

    def chunk(self, start: int, stop: int) -> "BuiltInSet":
        return BuiltInSet(self._economy, self._scenarios[start:stop], self._seed, self.years, self._curve)

    def equity_returns(self, years: int) -> Floats:
        volatility = self._economy.volatility
        log_returns = normal_draws(self._seed, "equity", years, self._scenarios)
        log_returns *= volatility
        log_returns += self.states[:years, 0]
        log_returns += self.states[:years, 1]
        one_year_rates = self._real_rates(years) + self._foreseen(years) - self._economy.inflation_volatility**2 / 2
        log_returns += one_year_rates[:, None] + (self._economy.sharpe * volatility - volatility**2 / 2)
        return np.expm1(log_returns, out=log_returns)

    def inflation(self, years: int) -> Floats:
        log_rises = self._surprises(years)
        log_rises += self.states[:years, 1]
        log_rises += self._foreseen(years)[:, None]
        return np.expm1(log_rises, out=log_rises)

    def nominal_prices(self, year: int, horizons: int) -> Floats:
        return self._prices(year, horizons, real=False)

    def real_prices(self, year: int, horizons: int) -> Floats:
        return self._prices(year, horizons, real=True)

    @memory.lazy
    def states(self) -> Floats:
        """(years + 1, 2, count): X_t = (x_t − x̄, e_t − ē), without the shift."""
        economy = self._economy
        states = np.zeros((self.years + 1, 2, self.count))
        rate_draws = normal_draws(self._seed, "real_rate", self.years, self._scenarios)
        np.multiply(rate_draws, economy.real_rate_volatility, out=states[1:, 0])
        np.multiply(self._surprises(self.years), economy.pass_through, out=states[1:, 1])
        persistence = np.array([[economy.real_rate_persistence], [economy.inflation_persistence]])
        for year in range(1, self.years):
            states[year + 1] += persistence * states[year]
        return states

    def price_terms(self, year: int, horizons: int, *, real: bool) -> tuple[Floats, Floats]:
        """φ (horizons,) and Ψ (horizons, 2) of the log price φ + Ψ X_t.

        Σx and Σπ are normal, so a log price is minus their mean plus half their variance. With B(h) = Σ_{j<h} ρ^j, a
        draw with k years left after its own adds σ_x B_x(k) to Σx, or σ_u (1 + κ B_e(k)) to Σπ.
        """
        rate_reach, trend_reach = self._reaches(horizons)
        rate_convexity, inflation_convexity = self._convexities(horizons)
        forwards = self._real_rates(year + horizons)[year:] - rate_convexity
        if not real:
            forwards += self._foreseen(year + horizons)[year:] - inflation_convexity
        forwards += self._swing(year, real=real)
        return -_sums_before(forwards), -np.column_stack([rate_reach, np.zeros(horizons) if real else trend_reach])

    def _prices(self, year: int, horizons: int, *, real: bool) -> Floats:
        intercepts, loadings = self.price_terms(year, horizons, real=real)
        log_prices = loadings @ self.states[year] if year else np.zeros((horizons, self.count))
        log_prices += intercepts[:, None]
        return np.exp(log_prices, out=log_prices)

    def _swing(self, year: int, *, real: bool) -> float:
        """What is added to every rate on that year's curve."""
        economy = self._economy
        if year == 0:
            return -economy.opening_dip
        return 0.0 if real else economy.rate_swing * economy.swing_persistence ** (year - 1)

    def _surprises(self, years: int) -> Floats:
        surprises = normal_draws(self._seed, "inflation", years, self._scenarios)
        surprises *= self._economy.inflation_volatility
        surprises[:1] += self._economy.shock
        return surprises

    def _foreseen(self, years: int) -> Floats:
        """(years,): ē + g_t."""
        economy = self._economy
        excess = economy.initial_excess * economy.excess_persistence ** np.arange(years)
        foreseen: Floats = np.log1p(economy.inflation) + excess
        return foreseen

    def _real_rates(self, years: int) -> Floats:
        """(years,): x̄ plus the shift."""
        if self._curve is None:
            return np.full(years, np.log1p(self._economy.real_rate))
        forwards = -np.diff(np.log(self._curve.prices(years + 1)))
        rate_convexity, inflation_convexity = self._convexities(years)
        return forwards - self._foreseen(years) + rate_convexity + inflation_convexity

    def _reaches(self, horizons: int) -> tuple[Floats, Floats]:
        """B_x(h) and B_e(h). Summed, because the usual quotient fails at ρ = 1."""
        steps = np.arange(horizons, dtype=np.float64)
        economy = self._economy
        return _sums_before(economy.real_rate_persistence**steps), _sums_before(economy.inflation_persistence**steps)

    def _convexities(self, horizons: int) -> tuple[Floats, Floats]:
        """Half the variance that one more year adds to Σx, and to Σπ."""
        economy = self._economy
        rate_reach, trend_reach = self._reaches(horizons)
        return (
            (economy.real_rate_volatility * rate_reach) ** 2 / 2,
            (economy.inflation_volatility * (1 + economy.pass_through * trend_reach)) ** 2 / 2,
        )


def _sums_before(values: Floats) -> Floats:
    sums = np.zeros(len(values))
    np.cumsum(values[:-1], out=sums[1:])
    return sums
