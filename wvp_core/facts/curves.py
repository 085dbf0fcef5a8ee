"""Zero curves."""

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.language import Text


@dataclass(frozen=True)
class Curve:
    """Annual zero `rates` at rising `maturities` above 0, in years. `remarks` say how the file was understood."""

    maturities: Floats
    rates: Floats
    remarks: tuple[Text, ...] = ()

    def prices(self, horizons: int) -> Floats:
        """(1 + y_h)^−h for h = 0..horizons−1. Log prices are interpolated, and the last forward rate carries on."""
        known = np.append(0, self.maturities)
        log_prices = np.append(0, -self.maturities * np.log1p(self.rates))
        last_forward = (log_prices[-2] - log_prices[-1]) / (known[-1] - known[-2])
        horizon = np.arange(horizons, dtype=np.float64)
        prices: Floats = np.exp(
            np.interp(horizon, known, log_prices) - last_forward * np.maximum(horizon - known[-1], 0)
        )
        return prices

    def rate(self, maturity: int) -> float:
        return float(self.prices(maturity + 1)[-1] ** (-1 / maturity) - 1)
