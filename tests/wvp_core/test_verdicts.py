"""Wherever a pension is shown its verdicts are too, and they agree between studies."""

import re
from typing import get_args

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from wvp_core import run
from wvp_core.lifecycle.one_life import phases
from wvp_core.pension.decline import DeclineRule

LIMITS = ("decline_ceiling", "decline_supported")


def steps(low, high, per=1000):
    """Round numbers, because those land exactly on a limit."""
    return st.integers(low, high).map(lambda count: count / per)


def answers(result):
    return {name: verdict.holds for name, verdict in result.law.items()}


def percentages(verdict):
    return [float(each.replace("−", "-")) for each in re.findall(r"(−?[\d.]+)%", verdict.reason)]


SHAPES = st.sampled_from(["linear", "geometric"])
POOLED = {"smoothing": st.integers(1, 12), "smoothing_shape": SHAPES, "exposure": steps(0, 30, 20)}
MARKET = {"rate": steps(-10, 60), "sharpe": steps(0, 12, 20), "equity_parameter": steps(30, 80)}
DECLINE = {"decline_rule": st.sampled_from(get_args(DeclineRule)), "markup": st.just(0) | steps(-5, 15)}


@settings(max_examples=25)
@given(st.fixed_dictionaries(POOLED | MARKET | DECLINE | {"compounding": st.sampled_from(["annual", "continuous"])}))
def test_an_event_leaves_the_verdicts_of_the_plan_as_they_are(plan):
    assert run("what-if", scenarios=20, **plan).law == run("payout", scenarios=20, **plan).law


@settings(max_examples=25)
@given(st.fixed_dictionaries(POOLED | MARKET), st.sampled_from(["stable", "new"]), steps(0, 3, 1))
def test_a_sustainable_fund_is_judged_as_its_member_alone_is(plan, members, inflow):
    pooled = run("fund", members=members, inflow=inflow, years=2, scenarios=2, **plan)
    for compounding in ("annual", "continuous"):
        assert answers(pooled) == answers(run("payout", age=67, compounding=compounding, scenarios=20, **plan))


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({}, {}),
        ({"inflow": 3}, {}),
        ({"rate": 0.014}, {}),
        ({"rate": 0.034}, dict.fromkeys(LIMITS, False)),
        ({"rate": 0.034, "equity_parameter": 0.074}, {}),
        ({"sharpe": 0.6, "exposure": 0.08}, {"decline_supported": False}),
        ({"policy": "constant", "equity_share": 0}, {"decline_supported": False}),
        ({"policy": "constant", "members": "new", "inflow": 0}, {"no_rising_risk": None}),
        ({"preset": "closed-constant"}, {"no_rising_risk": None}),
        ({"smoothing": 11}, {"smoothing_period": False}),
    ],
)
def test_a_fund_fails_just_the_rule_that_it_passes(inputs, expected):
    found = answers(run("fund", years=2, scenarios=2, **inputs))
    assert {name: holds for name, holds in found.items() if holds is not True} == expected


def test_one_life_counts_the_scenarios_whose_rate_leaves_too_little_room():
    life = run("one-life", scenarios=200, smoothing=1, exposure=1, fixed_decline=0.009)
    rates = np.concatenate([block.flat_rates for block in phases.retired(life.inputs).blocks])
    over = 0.35 * (0.054 - rates) < 0.009
    assert 0 < life.law_failure_chance == over.mean() < 0.5
    assert (life.median_rate, life.ceiling) == pytest.approx((np.median(rates), 0.35 * (0.054 - np.median(rates))))
    assert life.law["decline_ceiling"].state == "caution"
    assert f"fails in {over.sum()} of the 200 scenarios" in life.law["decline_ceiling"].reason


@settings(max_examples=25)
@given(st.fixed_dictionaries(POOLED | DECLINE))
def test_one_life_is_judged_as_a_payout_at_its_median_rate(plan):
    life = run("one-life", age=60, accrued=9, scenarios=21, **plan)
    retiree = {"age": 68, "start_year": life.inputs.start_year + 8, "compounding": "annual", "scenarios": 20}
    alone = run("payout", rate=life.median_rate, sharpe=life.estimated_premium / 0.2, **retiree, **plan)
    assert answers(life) == answers(alone)
    assert (False in answers(life).values()) == (life.law_failure_chance > 0.5)


def test_the_legal_maximum_of_one_life_fails_in_no_scenario_whatever_risk_earns():
    plan = {"decline_rule": "legal_max", "exposure": 0.08, "smoothing": 1, "scenarios": 50}
    life = run("one-life", sharpe=0.6, **plan)
    assert life.law_failure_chance == 0
    assert percentages(life.law["decline_ceiling"])[0] == round(8 * (0.054 - life.median_rate), 2)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({}, (True, True)),
        ({"markup": 0.0119, "equity_share": 0.35}, (True, True)),
        ({"markup": 0.012, "equity_share": 1}, (False, True)),
        ({"markup": 0.012, "equity_share": 1, "equity_parameter": 0.06}, (True, True)),
        ({"markup": 0.005, "equity_share": 0.2, "rate": 0.035}, (True, False)),
    ],
)
def test_the_markup_of_the_shock_has_both_limits(inputs, expected):
    law = run("inflation-shock", **inputs).law
    assert tuple(law[name].holds for name in LIMITS) == expected
    assert all(each.holds or each.reason.endswith("Not met by: level euros.") for each in law.values())


@settings(max_examples=25)
@given(steps(-2, 12), steps(0, 10, 10), steps(30, 80))
def test_without_spreading_a_schemes_markup_is_judged_as_a_payouts_is(markup, share, parameter):
    plan = {"smoothing": 1, "markup": markup, "equity_share": share, "equity_parameter": parameter, "scenarios": 2}
    basis = {"life_table": "built-in", "curve": "dnb-2026-10", "compounding": "annual", "sharpe": 0.6}
    alone = run("payout", decline_rule="none", **basis, **plan).law
    assert run("scheme", **plan).law["projection"].holds == all(alone[name].holds for name in LIMITS)


def contract(**inputs):
    return run("solidarity", years=2, scenarios=2, **inputs).law


def test_a_reward_for_risk_buys_a_contract_no_room():
    modest, bold = (contract(markup=0.004, retired_exposure=0.1, sharpe=sharpe) for sharpe in (0.2, 0.6))
    assert modest == bold
    assert not bold["decline_supported"].holds


def test_a_markup_just_over_its_ceiling_reads_as_over_it():
    verdict = contract(markup=0.0054)["decline_ceiling"]
    markup, _, ceiling = percentages(verdict)
    assert (verdict.holds, markup > ceiling) == (False, True)


@settings(max_examples=25)
@given(steps(-20, 150, 10_000), steps(40, 80), st.sampled_from(["nominal", "real_direct", "long_run"]))
def test_at_35_percent_equities_the_two_limits_of_a_contract_are_one(markup, parameter, steering):
    law = contract(markup=markup, equity_parameter=parameter, steering=steering, sharpe=0.6)
    assert law["decline_ceiling"].holds == law["decline_supported"].holds
    for name in LIMITS:
        counted_on, *_, limit = percentages(law[name])
        assert law[name].holds == (counted_on <= limit)
