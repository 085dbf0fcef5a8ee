from functools import cache

import numpy as np
import pandas as pd
import pytest

from wvp_core import run
from wvp_core.base import work
from wvp_core.payout.best_plan.inputs import LIMITS
from wvp_core.payout.best_plan.study import BEST_PLAN

SETTINGS = {
    "paper": {},
    "for life": {"life_table": "built-in", "age": 80, "rate": 0.034, "real": True},
    "markup": {"markup": 0.004, "sharpe": 0.35, "smoothing_shape": "geometric", "years": 12},
}
WIDE = {"max_yearly_fall": 0.25, "min_median_over_guaranteed": 0.8, "max_long_term_gap": 0.6}


def is_lawful(result):
    return all(check.holds is not False for check in result.law.values())


def through_payout(inputs, exposures):
    results = (
        run("payout", **inputs, decline_rule="legal_max", smoothing=period, exposure=exposure)
        for period in range(1, 11)
        for exposure in exposures
    )
    names = ["first_payout", *LIMITS]
    return pd.DataFrame([{name: getattr(each, name) for name in names} for each in results if is_lawful(each)])


@cache
def coarse_grid(setting):
    return through_payout(SETTINGS[setting], np.arange(0, 151, 3) / 100)


def fits(plans, limits):
    return (
        (plans.yearly_fall <= limits["max_yearly_fall"] + 1e-9)
        & (plans.median_over_guaranteed >= limits["min_median_over_guaranteed"] - 1e-9)
        & (plans.long_term_gap <= limits["max_long_term_gap"] + 1e-9)
    )


def drawn_limits(count):
    drawn = np.random.default_rng(1).uniform([0, 0.95, 0], [0.15, 1.15, 0.4], (count, 3))
    return [dict(zip(LIMITS.values(), row, strict=True)) for row in drawn.tolist()]


@pytest.mark.parametrize("setting", SETTINGS)
def test_the_best_plan_fits_and_no_plan_of_the_payout_study_beats_it(setting):
    plans, outcomes = coarse_grid(setting), set()
    for limits in drawn_limits(40):
        result = run("best-plan", **SETTINGS[setting], **limits)
        rivals = plans.first_payout[fits(plans, limits)]
        outcomes.add(result.plan is None)
        if result.plan is None:
            assert rivals.empty
            continue
        found = run("payout", **result.plan)
        assert fits(found, limits)
        assert is_lawful(found)
        assert found.first_payout == pytest.approx(result.best.first_payout, rel=1e-12)
        assert (rivals <= found.first_payout * (1 + 1e-11)).all()
    assert outcomes == {True, False}


def test_the_exposure_is_right_to_a_tenth_of_a_point():
    result = run("best-plan", preset="cautious")
    near = through_payout({}, np.round(result.best.exposure + np.arange(-20, 21) / 1000, 3))
    highest = near.first_payout[fits(near, result.inputs.model_dump())].max()
    assert result.best.first_payout == pytest.approx(highest, rel=1e-12)


def test_a_limit_binds_if_and_only_if_widening_it_helps():
    seen = set()
    for limits in drawn_limits(40):
        result = run("best-plan", **limits)
        reached = result.best.first_payout if result.best else 0
        for name, field in LIMITS.items():
            wider = run("best-plan", **limits | {field: WIDE[field]}).best
            assert (name in result.binding_alone) == bool(wider and wider.first_payout > reached + 1e-9)
        seen |= {*result.binding_alone}
    assert seen == {*LIMITS}


@pytest.mark.parametrize(
    ("inputs", "binding", "cap", "plan"),
    [
        ({"max_yearly_fall": 0.1}, ("long_term_gap",), None, None),
        ({"preset": "balanced"}, ("yearly_fall",), None, None),
        # The ceiling of 1.54% is reached at ω = 1.54 / 4; more risk pays no more, so it is not taken.
        ({"preset": "bold"}, (), "ceiling", (1, 0.385)),
        ({**WIDE, "volatility": 0.03}, (), "exposure", (1, 1.5)),
        ({**WIDE, "sharpe": 0}, (), None, (1, 0)),
        ({"max_yearly_fall": 0, "max_long_term_gap": 0}, ("yearly_fall", "long_term_gap"), None, (1, 0)),
    ],
)
def test_what_holds_the_plan_down(inputs, binding, cap, plan):
    result = run("best-plan", **inputs)
    assert (result.binding, result.cap) == (binding, cap)
    assert plan in (None, (result.best.smoothing, result.best.exposure))


def test_without_a_plan_it_says_how_far_a_limit_must_give():
    result = run("best-plan", min_median_over_guaranteed=1.1)
    assert (result.best, result.binding) == (None, ("median_over_guaranteed",))
    needed = result.needed["median_over_guaranteed"]
    assert run("best-plan", min_median_over_guaranteed=needed).best
    assert not run("best-plan", min_median_over_guaranteed=needed + 1e-6).best


def test_the_users_own_plan_does_not_steer_the_search():
    own = run("best-plan", policy="glide", equity_share=0.6, smoothing=15, fixed_decline=0.02)
    assert own.plan == run("best-plan").plan
    assert own.own.first_payout > own.best.first_payout


def test_the_best_plan_of_today_counts_on_the_statutory_premium():
    best = run("best-plan", preset="netherlands-today").best
    assert (best.smoothing, best.exposure, best.first_payout) == (4, 0.256, pytest.approx(595.23, abs=0.005))


@pytest.mark.parametrize("markup", [0.003, -0.003])
def test_a_markup_leaves_only_plans_without_spreading(markup):
    result = run("best-plan", markup=markup)
    assert result.best.smoothing == 1
    assert is_lawful(result)
    assert any("only plans without spreading" in note for note in result.notes)


@pytest.mark.parametrize(
    ("inputs", "why"), [({"markup": 0.02}, "over the legal ceiling"), ({"markup": 0.003, "sharpe": 0}, "earn 0.00%")]
)
def test_it_says_why_the_law_leaves_no_plan(inputs, why):
    result = run("best-plan", **inputs, **WIDE)
    assert (result.best, result.binding, result.cap) == (None, (), "law")
    assert why in result.notes[-1]


def test_the_lifetime_median_is_the_highest_within_the_limits():
    plans = coarse_grid("paper")
    for limits in [*drawn_limits(10), WIDE]:
        result = run("best-plan", objective="lifetime_median", **limits)
        rivals = plans.median_over_guaranteed[fits(plans, limits)]
        assert (rivals <= (result.best.median_over_guaranteed + 1e-11 if result.best else 0)).all()
    assert result.reached == pytest.approx(max(result.by_period["all"]))


@pytest.mark.parametrize(
    ("market", "aim"),
    [
        ({"compounding": "annual"}, {"objective": "lifetime_median"}),
        ({"scenario_set": "built-in", "real": True}, {"max_yearly_fall": 0.065, "max_long_term_gap": 0.25}),
    ],
)
def test_a_simulated_answer_holds_on_the_payout_page(market, aim):
    market, progress = market | {"scenarios": 500}, []
    with work.reporting_to(progress.append):
        result = run("best-plan", **market, **aim)
    assert BEST_PLAN.is_long(result.inputs)
    assert (progress, progress[-1]) == (sorted(progress), 1)
    limits, found = result.inputs.model_dump(), run("payout", **result.plan)
    for shown, page in ((result.best, found), (result.own, run("payout", **market))):
        assert all(getattr(shown, name) == getattr(page, name) for name in ["first_payout", *LIMITS])
    assert fits(found, limits)
    rivals = through_payout(market, np.round(result.best.exposure + np.array([-0.05, 0.001, 0.01, 0.05]), 3))
    score = "median_over_guaranteed" if "objective" in aim else "first_payout"
    assert (rivals[score][fits(rivals, limits)] <= getattr(found, score) * (1 + 1e-3)).all()


def test_inflation_risk_can_leave_no_plan_and_the_advice_then_holds():
    market = {"scenario_set": "built-in", "real": True, "scenarios": 500, "max_long_term_gap": 0.3}
    result = run("best-plan", **market)
    assert (result.best, result.binding) == (None, ("yearly_fall",))
    assert run("best-plan", **market, max_yearly_fall=result.needed["yearly_fall"]).best
