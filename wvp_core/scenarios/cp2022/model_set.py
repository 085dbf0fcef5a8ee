"""The model's scenarios as a scenario set."""

import math
from dataclasses import dataclass

import numpy as np

from ...base import memory
from ...base.arrays import Floats
from ...base.language import Text
from ...facts.curves import Curve
from ..interface import PARTS, ScenarioSet
from . import bonds
from .parameters import LAST_YEAR, MONTHS, Parameters
from .paths import BLOCK, EQUITY, PRICES, STATE, kept_block, mean_path

NOT_DNBS_SET = Text(
    "The scenarios are like DNB's set, and are not DNB's set: WVP draws them itself from the CP2022 model. "
    "Their equity returns are before costs.",
    "De scenario's lijken op de set van DNB, maar zijn niet de set van DNB: WVP trekt ze zelf uit het CP2022-model. "
    "De aandelenrendementen zijn vóór kosten.",
)


@dataclass(frozen=True)
class Model:
    """The parameters fitted to a curve and an inflation. Real prices are the mean path's, plus h ln(1 + I)."""

    parameters: Parameters
    log_inflation: float
    mean_path: Floats
    # (years, maturities): φ[h,t] + Ψ(h)·μ_t.
    mean_log_prices: Floats
    # Both (maturities, 3).
    psi: Floats
    real_psi: Floats


def fitted(parameters: Parameters, curve: Curve, inflation: float) -> Model:
    return _fitted(parameters, np.log(curve.prices(bonds.CURVE_YEARS + 1)).tobytes(), inflation)


@memory.kept(8)
def _fitted(parameters: Parameters, curve: bytes, inflation: float) -> Model:
    log_prices = np.frombuffer(curve)
    opening = bonds.opening_state(parameters, log_prices, inflation)
    path = mean_path(parameters, opening)
    psi, real_psi = (bonds.terms_of(parameters, real=real).psi[::MONTHS][: LAST_YEAR + 1] for real in (False, True))
    means = bonds.smoothed(bonds.raw_intercepts(parameters, log_prices, opening)) + path[:, STATE] @ psi.T
    # The same but for rounding.
    means[0] = log_prices[: LAST_YEAR + 1]
    return Model(parameters, math.log1p(inflation), path, means, psi, real_psi)


class ModelSet(ScenarioSet):
    """`risk_scale` multiplies every deviation from the mean path. Nothing is simulated until it is asked for."""

    parts = frozenset(PARTS)
    remarks = (NOT_DNBS_SET,)

    def __init__(self, model: Model, risk_scale: float, scenarios: range, seed: int, years: int) -> None:
        self.count = len(scenarios)
        self.years = years
        self._model = model
        self._risk_scale = risk_scale
        self._scenarios = scenarios
        self._seed = seed
        self._pieces: list[Floats] = []

    def chunk(self, start: int, stop: int) -> "ModelSet":
        return ModelSet(self._model, self._risk_scale, self._scenarios[start:stop], self._seed, self.years)

    def equity_returns(self, years: int) -> Floats:
        return self._returns(EQUITY, self._model.mean_path[1 : years + 1, EQUITY])

    def inflation(self, years: int) -> Floats:
        return self._returns(PRICES, np.full(years, self._model.log_inflation))

    def nominal_prices(self, year: int, horizons: int) -> Floats:
        return self._prices(year, horizons, self._model.psi, 0)

    def real_prices(self, year: int, horizons: int) -> Floats:
        return self._prices(year, horizons, self._model.real_psi, self._model.log_inflation)

    def _returns(self, row: int, means: Floats) -> Floats:
        gains = self._deviations(slice(1, len(means) + 1), row)
        gains *= self._risk_scale
        gains += means[:, None]
        return np.expm1(gains, out=gains)

    def _prices(self, year: int, horizons: int, psi: Floats, growth: float) -> Floats:
        means = self._model.mean_log_prices[year] + growth * np.arange(LAST_YEAR + 1)
        terms = np.column_stack([self._risk_scale * psi, means])
        beyond = np.arange(1, horizons - LAST_YEAR)[:, None]
        terms = np.vstack([terms[:horizons], terms[-1] + beyond * (terms[-1] - terms[-2])])
        if not year:
            return np.repeat(np.exp(terms[:, -1:]), self.count, axis=1)
        log_prices = terms @ np.vstack([self._deviations(year, STATE), np.ones(self.count)])
        prices: Floats = np.exp(log_prices, out=log_prices)
        return prices

    def _deviations(self, years: int | slice, rows: int | slice) -> Floats:
        """A copy, with this set's scenarios along the last axis."""
        if not self._pieces:
            start, stop = self._scenarios.start, self._scenarios.stop
            self._pieces = [
                self._block(first // BLOCK)[..., max(start - first, 0) : stop - first]
                for first in range(start // BLOCK * BLOCK, max(stop, start + 1), BLOCK)
            ]
            memory.grew(self)
        return np.concatenate([piece[years, rows] for piece in self._pieces], axis=-1)

    def _block(self, number: int) -> Floats:
        return kept_block(self._model.parameters, self._seed, number).deviations(self.years)
