import numpy as np
import pytest
from hypothesis import given

from tests.wvp_core.payout.plans import closed_form_plans
from wvp_core import run
from wvp_core.payout import payout


@pytest.mark.parametrize(
    ("inputs", "other_than_true"),
    [
        ({}, {}),
        ({"volatility": 0}, {}),
        ({"real": True, "inflation": 0.1}, {}),
        ({"markup": 0.001}, {"no_redistribution": False, "no_expected_decline": False}),
        ({"markup": -0.001}, {"no_redistribution": False}),
        ({"markup": 0.001, "smoothing": 1}, {"no_expected_decline": False}),
        ({"decline_rule": "horizon_cap"}, {}),
        ({"decline_rule": "legal_max"}, {}),
        ({"decline_rule": "fund_cap"}, {"no_expected_decline": False, "level_playing_field": False}),
        ({"fixed_decline": 0.001}, {"level_playing_field": None}),
        ({"fixed_decline": 0.001, "smoothing": 1}, {}),
        ({"policy": "constant"}, {"no_risk_shifting": False, "level_playing_field": False}),
        ({"policy": "constant", "decline_rule": "none"}, {"no_risk_shifting": False}),
        ({"policy": "constant", "smoothing": 1}, {}),
        ({"policy": "glide", "smoothing": 1}, {}),
        ({"policy": "glide", "smoothing": 1, "final_equity_share": 0.36}, {"no_risk_shifting": False}),
    ],
)
def test_goals(inputs, other_than_true):
    goals = run("payout", **inputs).goals
    assert list(goals) == ["no_redistribution", "no_expected_decline", "no_risk_shifting", "level_playing_field"]
    assert {name: goal.holds for name, goal in goals.items() if goal.holds is not True} == other_than_true


def test_the_reason_names_the_first_year_in_which_the_mean_falls():
    result = run("payout", preset="figure-4")
    assert result.mean[1] == pytest.approx(result.mean[0])
    assert result.mean[2] < result.mean[1]
    assert "in year 2," in result.goals["no_expected_decline"].reason


def test_the_reason_says_how_far_the_exposure_climbs():
    assert "from 48.7% to 350.0%" in run("payout", policy="constant").goals["no_risk_shifting"].reason


@given(closed_form_plans(real=False))
def test_verdicts_agree_with_the_numbers_and_read_in_both_languages(inputs):
    result = payout(inputs)
    fall = -np.diff(np.log(result.mean)).min()
    assert fall < 1e-9 if result.goals["no_expected_decline"].holds else fall > 1e-11
    for verdict in [*result.goals.values(), *result.law.values()]:
        # A numpy bool would not go into JSON.
        assert type(verdict.holds) in (bool, type(None))
        english, dutch = verdict.text.say("en"), verdict.text.say("nl")
        assert english != dutch
        assert "{" not in english + dutch
