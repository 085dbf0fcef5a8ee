"""What holds for every plan, over the whole range of every input."""

import math
from functools import lru_cache

import numpy as np
import pytest
from hypothesis import example, given, settings

from tests.wvp_core.payout.plans import closed_form_plans
from wvp_core.basis.curves import curve_named
from wvp_core.payout import PayoutInputs, payout
from wvp_core.payout.payout.basis import basis_of

_RISKIEST = {"volatility": 0.4, "sharpe": 0.6, "years": 80, "smoothing": 20}
_CORNERS = [
    {"volatility": 0},
    {"sharpe": 0},
    {"exposure": 0},
    {"policy": "constant", "equity_share": 0},
    {"rate": -0.02},
    {"smoothing": 20, "years": 5},
    {"smoothing": 20, "years": 5, "policy": "constant", "equity_share": 1},
    {"years": 2},
    {"years": 2, "policy": "glide"},
    {"smoothing": 1, "smoothing_shape": "geometric"},
    {**_RISKIEST, "exposure": 1.5, "markup": 0.03, "rate": 0.08},
    {**_RISKIEST, "policy": "constant", "equity_share": 1, "decline_rule": "none", "markup": -0.03, "rate": -0.02},
    {**_RISKIEST, "policy": "glide", "equity_share": 0, "final_equity_share": 1, "smoothing_shape": "geometric"},
    {**_RISKIEST, "policy": "constant", "equity_share": 1, "life_table": "built-in", "age": 18},
    {"life_table": "built-in", "age": 100, "sex": "male", "start_year": 2020},
]


def for_every_plan(test):
    for corner in _CORNERS:
        test = example(PayoutInputs(**corner))(test)
    return settings(max_examples=50)(given(closed_form_plans())(test))


def absorbed(inputs, horizon):
    period = inputs.smoothing
    return min(horizon / period, 1) if inputs.smoothing_shape == "linear" else 1 - (1 - 1 / period) ** horizon


@lru_cache(maxsize=1)
def discounting(inputs, payments):
    """The price of a euro in each year, and a year's discount at the law's rate."""
    if curve := curve_named(inputs.curve):
        return curve.prices(payments), 1 / (1 + basis_of(inputs).rate)
    return np.exp(-inputs.rate * np.arange(payments)), math.exp(-inputs.rate)


def weight(result, payment):
    """What is expected to be paid of that year's pension, month by month if need be, and the costs until then."""
    inputs, alive = result.inputs, [*result.survival, float(result.first_age is None)]
    opens, closes = (chance + inputs.partner_pension * chance * (1 - chance) for chance in alive[payment : payment + 2])
    moments = np.arange(12) / 12 if inputs.payments == "monthly" else np.zeros(1)
    paid = np.mean((1 - moments) * opens + moments * closes * discounting(inputs, len(result.mean))[1])
    return paid * math.exp(inputs.costs * payment)


def pot(result, payment, year):
    """The expected pot for a payment in a given year: its mean, discounted at the return that the pot still earns."""
    inputs = result.inputs
    nominal = (
        12 * weight(result, payment) * result.mean[payment] * (1 + inputs.inflation) ** (payment if inputs.real else 0)
    )
    exposures = result.equity_share / result.recovery_capacity
    exposed = sum(absorbed(inputs, payment - later) * exposures[later] for later in range(year, payment))
    prices, _ = discounting(inputs, len(result.mean))
    return nominal * prices[payment] / prices[year] * math.exp(-exposed * inputs.sharpe * inputs.volatility)


@for_every_plan
def test_results_are_finite_and_cover_the_right_years(inputs):
    result = payout(inputs)
    by_payment = {"mean", "p5", "p50", "p95", "guaranteed", "below_guaranteed_chance", "survival"}
    for name, values in result.named_results().items():
        if name not in ("goals", "law") and values is not None:
            assert np.isfinite(values).all(), name
        if isinstance(values, np.ndarray):
            assert len(values) == len(result.survival) - (name not in by_payment), name


@for_every_plan
def test_quantiles_are_in_order_and_start_at_the_first_payout(inputs):
    result = payout(inputs)
    assert (result.p5 >= 0).all()
    assert (result.p5 <= result.p50).all()
    assert (result.p50 <= result.p95).all()
    assert (result.p50 <= result.mean).all()
    assert result.p5[0] == result.p95[0] == result.first_payout


@for_every_plan
def test_the_payments_are_worth_the_capital(inputs):
    result = payout(inputs)
    assert sum(pot(result, payment, 0) for payment in range(len(result.survival))) == pytest.approx(
        inputs.capital, rel=1e-9
    )
    prices, _ = discounting(inputs, len(result.mean))
    annuity = sum(weight(result, payment) * price for payment, price in enumerate(prices))
    assert 12 * result.guaranteed_payout * annuity == pytest.approx(inputs.capital, rel=1e-9)


@for_every_plan
def test_recovery_capacity_is_the_average_over_the_pots(inputs):
    result = payout(inputs)
    for year in {0, (len(result.survival) - 1) // 2, len(result.survival) - 2}:
        payments = range(year + 1, len(result.survival))
        shares = [absorbed(inputs, payment - year) for payment in payments]
        average = np.average(shares, weights=[pot(result, payment, year) for payment in payments])
        assert result.recovery_capacity[year] == pytest.approx(average, rel=1e-8)
        assert result.n_duration[year] == pytest.approx(inputs.smoothing * average, rel=1e-8)


@for_every_plan
def test_chances_agree_with_the_quantiles(inputs):
    result = payout(inputs)
    chance, line = result.below_guaranteed_chance, result.guaranteed
    assert ((chance >= 0) & (chance <= 1) & (np.abs(np.append(0, result.cut_chance) - 0.5) <= 0.5)).all()
    for level, quantile in [(0.05, result.p5), (0.5, result.p50), (0.95, result.p95)]:
        assert (chance[quantile < line * (1 - 1e-8)] > level).all()
        assert (chance[quantile > line * (1 + 1e-8)] < level).all()
    assert (result.cut_chance[result.bad_weather_change < -1e-8] > 0.05).all()
    assert (result.cut_chance[result.bad_weather_change > 1e-8] < 0.05).all()


@given(closed_form_plans(decline_rule="level", real=False))
def test_the_level_rule_leaves_only_the_markup_as_a_trend(inputs):
    result = payout(inputs)
    assert result.mean == pytest.approx(result.first_payout * np.exp(-inputs.markup * np.arange(len(result.survival))))


@given(closed_form_plans(real=True))
def test_real_terms_deflate_amounts_and_changes_and_nothing_else(inputs):
    real, nominal = payout(inputs), payout(inputs.changed(real=False))
    prices = (1 + inputs.inflation) ** np.arange(len(real.survival))
    for name in ("mean", "p5", "p50", "p95", "guaranteed"):
        assert getattr(real, name) * prices == pytest.approx(getattr(nominal, name), rel=1e-9, abs=0), name
    assert (1 + real.bad_weather_change) * (1 + inputs.inflation) == pytest.approx(1 + nominal.bad_weather_change)
    for name in ("first_payout", "decline", "equity_share", "change_volatility", "goals", "law"):
        assert np.all(getattr(real, name) == getattr(nominal, name)), name
    assert real.below_guaranteed_chance == pytest.approx(nominal.below_guaranteed_chance, abs=1e-4)
