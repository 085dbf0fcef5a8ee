import json

import numpy as np
import pytest
from hypothesis import given

from tests.wvp_core.payout.plans import simulated_plans
from wvp_core import InputError, run
from wvp_core.payout.payout.study import PAYOUT

FIGURES = [name for name in PAYOUT.presets if name.startswith("figure")]


def annual(**inputs):
    return run("payout", compounding="annual", **inputs)


@pytest.mark.parametrize("rule", ["level", "none"])
def test_under_the_sustainable_policy_the_simulated_mean_is_the_exact_one(rule):
    result = annual(decline_rule=rule, scenarios=100_000)
    gain = np.cumprod(1 + np.minimum(np.arange(20), 10) / 10 * 0.35 * 0.04)
    exact = result.first_payout * (gain if rule == "none" else np.ones(20))
    # Three standard errors of the last payment's mean.
    assert result.mean == pytest.approx(exact, rel=0.0025)


@pytest.mark.parametrize("figure", FIGURES)
def test_the_figures_quantiles_are_within_6_percent_of_the_closed_form(figure):
    plan = PAYOUT.defaults(figure)
    for each in filter(None, [plan, PAYOUT.comparison(figure, plan)]):
        closed, simulated = PAYOUT.compute(each), PAYOUT.compute(each.changed(compounding="annual"))
        for name in ("p5", "p50", "p95"):
            assert getattr(simulated, name) == pytest.approx(getattr(closed, name), rel=0.06), name


def test_the_other_results_are_near_the_closed_form():
    closed, simulated = run("payout", real=True), annual(real=True)
    for name in ("change_volatility", "bad_weather_change", "equity_share", "adjustment_volatility"):
        assert getattr(simulated, name) == pytest.approx(getattr(closed, name), abs=0.004), name
    for name in ("cut_chance", "below_guaranteed_chance"):
        assert getattr(simulated, name) == pytest.approx(getattr(closed, name), abs=0.05), name


@pytest.mark.parametrize("source", ["none", "built-in"])
def test_a_seed_repeats_and_is_shared_by_plans_of_different_lengths(source):
    def paths(**inputs):
        result = annual(scenario_set=source, scenarios=500, decline_rule="none", **inputs)
        return result.sample_paths[:, :10] / result.first_payout

    assert np.array_equal(paths(seed=4), paths(seed=4))
    assert paths(seed=4) == pytest.approx(paths(seed=4, age=80))
    assert paths(seed=4) != pytest.approx(paths(seed=5))


@given(simulated_plans())
def test_every_simulated_plan_is_finite_ordered_and_never_negative(inputs):
    result = PAYOUT.compute(inputs)
    json.dumps(result.to_dict(), allow_nan=False)
    assert len(result.to_frame()) == len(result.survival)
    for lower, higher in [("p5_low", "p5"), ("p5", "p50"), ("p50", "p95"), ("p95", "p95_high")]:
        assert (getattr(result, lower) <= getattr(result, higher) * (1 + 1e-12)).all()
    assert min(result.p5_low.min(), result.sample_paths.min()) >= 0
    assert result.bad_weather_change.min() >= -1
    assert result.p50[0] == pytest.approx(result.first_payout)


@pytest.mark.parametrize(
    "inputs", [{}, {"compounding": "annual", "policy": "constant"}, {"scenario_set": "built-in", "scenarios": 500}]
)
def test_the_unsmoothed_change_is_that_of_the_plan_without_smoothing(inputs):
    unsmoothed = run("payout", smoothing=1, real=True, **inputs).bad_weather_change[0]
    assert run("payout", real=True, **inputs).unsmoothed_bad_weather_change == pytest.approx(unsmoothed)


@pytest.mark.parametrize("source", ["none", "built-in"])
def test_goals_do_not_depend_on_the_seed(source):
    for seed in range(8):
        result = annual(scenario_set=source, sharpe=0, decline_rule="none", scenarios=200, seed=seed)
        assert all(goal.holds for goal in result.goals.values())


def test_too_many_scenario_years_are_refused_with_the_number_that_fits():
    with pytest.raises(InputError, match="at most 10,000,000") as refusal:
        annual(scenarios=100_000, age=18)
    assert (refusal.value.field, refusal.value.nearest) == ("scenarios", 10_000_000 // 102)


def test_the_risk_measures_follow_their_definitions():
    result = run("payout", age=67)
    weights = result.survival / result.survival.sum()
    assert result.yearly_fall == pytest.approx(0.038115009)
    assert result.median_over_guaranteed == pytest.approx(weights @ result.p50 / result.guaranteed_payout)
    assert result.long_term_gap == pytest.approx(1 - weights @ (result.p5 / result.p50))
