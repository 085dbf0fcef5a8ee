"""What a payout plan is priced on: a life table, interest rates and a market."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats
from ...base.language import Text
from ...base.units import COUNT, PERCENT
from ...basis import lives
from ...basis.curves import curve_named
from ...declare.fields import BUILT_IN, NONE
from ...facts.mortality import Survival
from ...pension.plan import Pricing
from ...pension.weights import cost_loading, flat_annual_rate, payment_weights
from .inputs import PayoutInputs
from .returns import Returns, returns_of

_ENOUGH_SCENARIOS = 2000

_AT_THE_FLAT_RATE = Text(
    "The scenario set has no interest rates, so the flat rate of {rate} is used.",
    "De scenarioset heeft geen rentes, dus is de vlakke rente van {rate} gebruikt.",
)
_AT_THE_CURVE = Text(
    "The scenario set has no interest rates, so the chosen curve is used.",
    "De scenarioset heeft geen rentes, dus is de gekozen rentetermijnstructuur gebruikt.",
)
_FIXED_INFLATION = Text(
    "The scenario set has no inflation, so purchasing power assumes {inflation} every year.",
    "De scenarioset heeft geen inflatie, dus de koopkracht gaat uit van {inflation} per jaar.",
)
_PART_OF_THE_SET = Text(
    "The first {used} of the set's {count} scenarios are used.",
    "De eerste {used} van de {count} scenario's in de set zijn gebruikt.",
)
_ROUGH = Text(
    "With only {count} scenarios, bad and good weather are rough estimates.",
    "Met maar {count} scenario's zijn slecht en goed weer ruwe schattingen.",
)


@dataclass(frozen=True, kw_only=True)
class Basis(Pricing):
    volatility: float
    survival: Survival
    # e_h, and the price of a certain euro in year h. Their product, loaded for costs, is `prices`.
    weights: Floats
    discounts: Floats
    # All ones for nominal amounts. It is (payments,), or (payments, scenarios) where each has its own inflation.
    price_level: Floats
    median_price_level: Floats
    returns: Returns | None
    remarks: tuple[Text, ...]


def survival_of(inputs: PayoutInputs) -> Survival:
    if inputs.life_table == NONE:
        return Survival(np.ones(inputs.years))
    return lives.survival(inputs, inputs.age, inputs.mortality_factor)


def basis_of(inputs: PayoutInputs) -> Basis:
    survival = survival_of(inputs)
    horizons = np.arange(len(survival.alive), dtype=np.float64)
    returns = returns_of(inputs, len(horizons) - 1) if inputs.uses_set else None
    curve = curve_named(inputs.curve)

    rate = inputs.rate
    discounts = np.exp(-(math.log1p(rate) if inputs.simulated else rate) * horizons)
    if discounted := returns or curve:
        discounts = discounted.discounts if isinstance(discounted, Returns) else discounted.prices(len(horizons))
    if curve or inputs.set_has("nominal_curve"):
        rate = flat_annual_rate(survival.alive, discounts)
    year_discount = 1 / (1 + rate) if curve or inputs.simulated else math.exp(-rate)
    weights = payment_weights(survival.alive, inputs, year_discount, for_life=inputs.life_table != NONE)

    price_level = median = (1.0 + inputs.inflation * inputs.real) ** horizons
    if returns and returns.price_level is not None and returns.median_price_level is not None:
        price_level, median = returns.price_level, returns.median_price_level
    return Basis(
        prices=weights * discounts * cost_loading(inputs.costs, len(horizons), annual=inputs.simulated),
        rate=rate,
        volatility=returns.volatility if returns else inputs.volatility,
        premium=returns.premium if returns else inputs.premium,
        survival=survival,
        weights=weights,
        discounts=discounts,
        price_level=price_level,
        median_price_level=median,
        returns=returns,
        remarks=(*survival.remarks, *(returns.remarks if returns else ()), *_remarks(inputs)),
    )


def without_sampling_noise(inputs: PayoutInputs, basis: Basis) -> Basis:
    """The built-in economy's true premium is known, so a verdict need not depend on the seed.

    A decline that is itself set from the estimated premium is judged by that estimate.
    """
    drawn = inputs.uses_set and inputs.scenario_set == BUILT_IN and inputs.decline_rule in ("none", "fixed")
    return replace(basis, premium=math.expm1(inputs.premium)) if drawn else basis


def _remarks(inputs: PayoutInputs) -> list[Text]:
    remarks = []
    if file := inputs.scenario_file():
        if not inputs.set_has("nominal_curve"):
            flat = _AT_THE_FLAT_RATE(rate=PERCENT.exact(inputs.rate))
            remarks.append(flat if inputs.curve == NONE else _AT_THE_CURVE)
        if inputs.real and not inputs.set_has("inflation"):
            remarks.append(_FIXED_INFLATION(inflation=PERCENT.exact(inputs.inflation)))
        if inputs.scenarios < file.count:
            remarks.append(_PART_OF_THE_SET(used=COUNT(inputs.scenarios), count=COUNT(file.count)))
    if inputs.simulated and inputs.scenarios < _ENOUGH_SCENARIOS:
        remarks.append(_ROUGH(count=COUNT(inputs.scenarios)))
    return remarks
