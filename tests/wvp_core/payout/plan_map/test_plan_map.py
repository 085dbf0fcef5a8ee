from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.wvp_core.payout.plans import closed_form_plans
from wvp_core import run
from wvp_core.payout.payout.study import PAYOUT

MEASURES = ["first_payout", "yearly_fall", "median_over_guaranteed", "long_term_gap"]
CHECKS = ["decline_ceiling", "decline_supported", "no_redistribution", "no_rising_risk"]


def payout_of(plan, inputs):
    chosen = {"policy": "sustainable", "smoothing": plan.smoothing, "exposure": plan.exposure}
    return run("payout", **inputs | chosen)


def assert_same_legality(plan, payout):
    assert [getattr(plan, check) for check in CHECKS] == [payout.law[check].holds for check in CHECKS]
    assert plan.legal == all(verdict.holds is not False for verdict in payout.law.values())


def assert_same_measures(plan, payout):
    found = [plan.last_p5, *(getattr(plan, name) for name in MEASURES)]
    expected = [payout.p5[payout.years_with_many_alive - 1], *(getattr(payout, name) for name in MEASURES)]
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-12)


def test_the_map_has_every_pair():
    plans = run("plan-map").to_frame()
    expected = [(period, percent / 100) for period in range(1, 11) for percent in range(0, 151, 5)]
    assert list(zip(plans.smoothing, plans.exposure, strict=True)) == expected
    # The level decline ω × 4% passes the ceiling of 1.54% above ω = 38.5%.
    assert plans.legal.tolist() == (plans.exposure < 0.385).tolist()


def test_every_plan_of_the_base_case_is_that_of_the_payout_study():
    for plan in run("plan-map").to_frame().itertuples():
        payout = payout_of(plan, {})
        assert_same_measures(plan, payout)
        assert_same_legality(plan, payout)


@settings(max_examples=60)
@given(own=closed_form_plans(), rows=st.lists(st.integers(0, 309), min_size=4, max_size=4))
def test_with_any_inputs_the_plans_are_those_of_the_payout_study(own, rows):
    inputs = own.model_dump(exclude=set(own.followers()))
    result = run("plan-map", **inputs)
    assert_same_measures(result.own, PAYOUT.compute(own))
    assert result.law == PAYOUT.compute(own).law
    inputs.pop("equity_share", None)
    for plan in result.to_frame().iloc[rows].itertuples():
        payout = payout_of(plan, inputs)
        assert_same_measures(plan, payout)
        assert_same_legality(plan, payout)


@pytest.mark.parametrize("rule", ["level", "fund_cap", "horizon_cap", "legal_max"])
def test_a_users_life_table_and_curve_reach_every_plan(rule, tmp_path):
    curve = tmp_path / "curve.csv"
    curve.write_text("maturity,rate\n1,0.02\n10,0.03\n30,0.025\n")
    table = Path(__file__).parents[3] / "made-up-table.csv"
    inputs = {"curve": curve, "life_table": table, "decline_rule": rule, "real": True}
    plans = run("plan-map", **inputs).to_frame()
    for plan in plans.sample(8, random_state=1).itertuples():
        payout = payout_of(plan, inputs)
        assert_same_measures(plan, payout)
        assert_same_legality(plan, payout)


@pytest.mark.parametrize("inputs", [{"compounding": "annual"}, {"scenario_set": "built-in"}])
def test_a_simulated_plan_keeps_its_first_payout_and_checks_and_is_told_about_the_rest(inputs):
    inputs = inputs | {"scenarios": 2000}
    result = run("plan-map", **inputs)
    assert any("not simulated" in note for note in result.notes)
    for plan in result.to_frame().query("exposure <= 0.5").sample(4, random_state=1).itertuples():
        payout = payout_of(plan, inputs)
        assert plan.first_payout == pytest.approx(payout.first_payout, rel=1e-10)
        assert plan.last_p5 == pytest.approx(payout.p5[-1], rel=0.1)
        assert_same_legality(plan, payout)


def test_it_is_said_that_a_sets_inflation_risk_is_left_out():
    notes = [run("plan-map", scenario_set="built-in", scenarios=200, real=real).notes for real in (False, True)]
    assert [any("higher inflation" in note for note in each) for each in notes] == [False, True]


def test_inputs_that_move_only_the_other_plans_are_not_idle():
    result = run("plan-map", exposure=0, smoothing=1, volatility=0.1, smoothing_shape="geometric")
    assert result.notes == []
    assert not np.allclose(result.last_p5, run("plan-map", exposure=0, smoothing=1).last_p5)
