import pytest
from hypothesis import given

from tests.wvp_core.payout.plans import any_plans
from wvp_core import run
from wvp_core.payout import PayoutInputs, payout
from wvp_core.payout.payout.study import PAYOUT

BOTH = {"decline_with_markup": None}


@pytest.mark.parametrize(
    ("inputs", "ceiling"),
    [
        ({}, 0.0154),
        ({"volatility": 0.4, "sharpe": 0.6}, 0.0154),
        ({"rate": 0.034}, 0.007),
        ({"rate": -0.01}, 0.0224),
        ({"rate": 0.08}, 0),
        ({"equity_parameter": 0.052}, 0.0147),
    ],
)
def test_the_ceiling_follows_the_statute_and_not_the_market_inputs(inputs, ceiling):
    assert run("payout", **inputs).ceiling == pytest.approx(ceiling)


@pytest.mark.parametrize(
    ("inputs", "other_than_true"),
    [
        ({}, {}),
        ({"rate": 0.034}, {"decline_ceiling": False, "decline_supported": False}),
        ({"rate": 0.034, "markup": -0.007}, {"no_redistribution": False}),
        ({"exposure": 0.385}, {}),
        ({"exposure": 0.386}, {"decline_ceiling": False}),
        ({"markup": 0.001}, {"no_redistribution": False, "decline_supported": False, **BOTH}),
        ({"markup": 0.002}, {"no_redistribution": False, "decline_supported": False, "decline_ceiling": False, **BOTH}),
        ({"decline_rule": "none", "markup": 0.0014}, {"no_redistribution": False}),
        ({"decline_rule": "none", "markup": 0.0014, "smoothing": 1}, {}),
        ({"decline_rule": "none", "exposure": 1.5, "smoothing": 1}, {}),
        ({"fixed_decline": 0.014}, {"decline_supported": False}),
        ({"fixed_decline": 0.014, "smoothing": 1}, {}),
        ({"decline_rule": "legal_max", "markup": 0.003, "smoothing": 1}, BOTH),
        ({"decline_rule": "none", "policy": "constant"}, {"no_rising_risk": None}),
        ({"decline_rule": "none", "policy": "constant", "smoothing": 1}, {}),
        ({"decline_rule": "none", "policy": "glide", "final_equity_share": 0.36}, {"no_rising_risk": False}),
        ({"smoothing": 11}, {"smoothing_period": False}),
        ({"smoothing_shape": "geometric"}, {"smoothing_shape": None}),
        ({"smoothing_shape": "geometric", "smoothing": 1}, {}),
    ],
)
def test_checks(inputs, other_than_true):
    checks = run("payout", **inputs).law
    assert {name: check.holds for name, check in checks.items() if check.holds is not True} == other_than_true


@pytest.mark.parametrize(("period", "caution"), [(5, False), (6, True), (10, True), (11, False)])
def test_spreading_over_more_than_five_years_brings_a_duty_to_warn(period, caution):
    assert run("payout", smoothing=period).law["smoothing_period"].caution is caution


@pytest.mark.parametrize("market", [{"sharpe": 0.6}, {"sharpe": 0.6, "volatility": 0.4}, {"sharpe": 0.13}])
def test_a_premium_over_the_statutory_one_buys_no_room(market):
    plan = {"rate": 0.03, "exposure": 0.08, "smoothing": 1, **market}
    check = run("payout", **plan, fixed_decline=0.006).law["decline_supported"]
    assert check.holds is False
    assert "the law prescribes the investments earn 0.19%" in check.reason
    assert run("payout", **plan, decline_rule="legal_max").decline == pytest.approx(0.08 * 0.024)


def test_a_narrow_miss_shows_enough_decimals():
    check = run("payout", fixed_decline=0.01541).law["decline_ceiling"]
    assert "1.541% a year, over the legal ceiling of 1.540% (Pw 63a)" in check.reason
    assert "1,541% per jaar" in check.text.say("nl")


def test_an_unsupported_decline_names_its_year():
    reason = run("payout", preset="figure-4").law["decline_supported"].reason
    assert reason.startswith("In year 2 the plan counts on 1.40%, but the investments are expected to earn 1.33%")


@given(any_plans(decline_rule="legal_max"))
def test_the_legal_maximum_is_legal_unless_the_markup_alone_is_too_much(inputs):
    result = payout(inputs)
    assert result.law["decline_ceiling"].holds == (inputs.markup <= result.ceiling + 1e-10)
    assert result.law["decline_supported"].holds or inputs.markup > 0


def test_more_than_150_percent_in_equities_fails():
    beyond_the_slider = PayoutInputs(smoothing=1).model_copy(update={"exposure": 1.51})
    assert PAYOUT.compute(beyond_the_slider).law["equity_limit"].holds is False
