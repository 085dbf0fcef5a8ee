"""What a payout plan takes from a scenario set."""

from dataclasses import dataclass, replace

import numpy as np

from ...base import store
from ...base.arrays import Floats
from ...base.language import Text
from ...basis.curves import curve_named
from ...basis.sets import open_scenarios
from ...declare.fields import BUILT_IN
from ...scenarios.economy import ECONOMIES, Economy
from .inputs import PayoutInputs

_CHUNK = 10_000
_NO_VOLATILITY = 1e-12


@dataclass(frozen=True)
class Returns:
    """`excess` is ε as (years, scenarios), with its mean and deviation. It is shared, so not to be written to."""

    excess: Floats
    premium: float
    volatility: float
    discounts: Floats  # the opening curve's prices, (years + 1,)
    price_level: Floats | None  # (years + 1, scenarios), if asked for and if the set has inflation
    median_price_level: Floats | None
    remarks: tuple[Text, ...]

    @property
    def sharpe(self) -> float:
        return self.premium / self.volatility if self.volatility > _NO_VOLATILITY else 0.0


def returns_of(inputs: PayoutInputs, years: int) -> Returns:
    economy = Economy(inflation=inputs.inflation) if inputs.source == "model" else Economy()
    if inputs.scenario_set == BUILT_IN:
        own = {"volatility": inputs.volatility, "sharpe": inputs.sharpe, "inflation": inputs.inflation}
        economy = replace(ECONOMIES[inputs.economy], **own)
    return _read(
        inputs.scenario_set,
        economy,
        inputs.scenarios,
        inputs.seed,
        years,
        inputs.curve,
        inputs.rate,
        inputs.real,
        inputs.risk_scale,
    )


# Two, for a plan and its comparison: most sliders leave the set as it is.
@store.derived(maxsize=2)
def _read(
    name: str,
    economy: Economy,
    count: int,
    seed: int,
    years: int,
    curve: str,
    rate: float,
    real: bool,
    risk_scale: float,
) -> Returns:
    """ε = (1 + equity return) / (1 + one-year rate) − 1. A set without rates takes the forward rates of the plan."""
    given = curve_named(curve)
    whole = open_scenarios(
        name, economy=economy, count=count, seed=seed, years=years, curve=given, risk_scale=risk_scale, rate=rate
    )
    has_rates = "nominal_curve" in whole.parts
    if has_rates:
        discounts = whole.chunk(0, 1).nominal_prices(0, years + 1)[:, 0].copy()
    else:
        discounts = given.prices(years + 1) if given else (1 + rate) ** -np.arange(years + 1.0)

    excess = np.empty((years, count))
    price_level = np.ones((years + 1, count)) if real and "inflation" in whole.parts else None
    for start in range(0, count, _CHUNK):
        stop = min(start + _CHUNK, count)
        chunk = whole.chunk(start, stop)
        for year, equity in enumerate(chunk.equity_returns(years)):
            one_year = chunk.nominal_prices(year, 2)[1] if has_rates else discounts[year + 1] / discounts[year]
            excess[year, start:stop] = (1 + equity) * one_year - 1
        if price_level is not None:
            price_level[1:, start:stop] = np.cumprod(1 + chunk.inflation(years), axis=0)
    median = None if price_level is None else np.array([np.median(year) for year in price_level])
    return Returns(excess, float(excess.mean()), float(excess.std()), discounts, price_level, median, whole.remarks)
