"""Two verdicts on one plan never part ways over a rounding error or the way of compounding."""

import re

import numpy as np
import pytest

from wvp_core import run
from wvp_core.base.units import FINE_PERCENT, told_apart

CHECKS = ["decline_ceiling", "decline_supported", "no_redistribution", "no_rising_risk"]
COMPOUNDINGS = ({"compounding": "continuous"}, {"compounding": "annual", "scenarios": 2})
HAIRS = (0, 0, 1e-13, -1e-13, 3e-9, -3e-9, 2e-5)


def plans_at_a_limit(count):
    """Decline plus markup lies on the ceiling or on the supported decline, or a hair from it."""
    draw = np.random.default_rng(11)

    def one_of(*values):
        return values[draw.integers(len(values))]

    for _ in range(count):
        rate, sharpe, period = one_of(-0.01, 0.01, 0.034, 0.06), one_of(0.1, 0.2, 0.6), one_of(1, 1, 3, 10)
        exposure, markup = one_of(0.1, 0.35, 0.7, 1.5), one_of(0, 0, 0.0005, 0.003, -0.002)
        statutory = max(0.054 - rate, 0)
        limit = one_of(0.35 * statutory, exposure / period * min(0.2 * sharpe, statutory))
        yield {
            "rate": rate,
            "sharpe": sharpe,
            "smoothing": period,
            "exposure": exposure,
            "markup": markup,
            **one_of({"years": 12}, {"age": 85}),
            "smoothing_shape": one_of("linear", "linear", "geometric"),
            "decline_rule": one_of("fixed", "fixed", "legal_max", "legal_max", "level", "fund_cap", "horizon_cap"),
            "fixed_decline": limit - markup + one_of(*HAIRS),
        }


def holding(verdicts):
    return {name: verdict.holds for name, verdict in verdicts.items()}


def assert_consistent(result):
    law, goals, inputs = holding(result.law), holding(result.goals), result.inputs
    assert law["no_redistribution"] == goals["no_redistribution"]
    if law["decline_supported"]:
        assert goals["no_expected_decline"]
    elif "law prescribes" not in result.law["decline_supported"].reason:
        assert not goals["no_expected_decline"]
    if law["no_rising_risk"] is not False:
        assert goals["no_risk_shifting"] == bool(law["no_rising_risk"])
    if inputs.decline_rule == "legal_max" and result.decline.min() > 0:
        assert law["decline_ceiling"]
        assert law["decline_supported"]
    for verdict in [*result.law.values(), *result.goals.values()]:
        numbers = re.findall(r"[−\d.]+(?=%)", verdict.reason)
        assert verdict.holds or len({float(each.replace("−", "-")) for each in numbers}) == len(numbers), verdict.reason


def test_goals_law_and_both_compoundings_agree():
    seen = set()
    for plan in plans_at_a_limit(120):
        continuous, annual = (run("payout", **plan, **compounding) for compounding in COMPOUNDINGS)
        assert_consistent(continuous)
        assert_consistent(annual)
        assert (holding(continuous.law), holding(continuous.goals)) == (holding(annual.law), holding(annual.goals))
        seen |= holding(annual.law).items()
    assert seen >= {(name, holds) for name in CHECKS[:3] for holds in (True, False)}


@pytest.mark.parametrize("more", [{"policy": "constant"}, {"policy": "glide"}, {"scenario_set": "built-in"}])
def test_they_agree_under_other_policies_and_with_an_estimated_premium(more):
    for plan in plans_at_a_limit(25):
        if "policy" in more:
            plan["equity_share"] = min(plan.pop("exposure"), 1)
        assert_consistent(run("payout", **plan, **COMPOUNDINGS[1] | {"scenarios": 200}, **more))


@pytest.mark.parametrize("more", [*COMPOUNDINGS, {"scenario_set": "built-in", "scenarios": 200}])
def test_the_grid_agrees_with_the_single_plan(more):
    for plan in plans_at_a_limit(25):
        result = run("plan-map", **plan, **more)
        (own,) = np.flatnonzero((result.smoothing == plan["smoothing"]) & (result.exposure == plan["exposure"]))
        assert [getattr(result, name)[own] for name in CHECKS] == [result.law[name].holds for name in CHECKS]


@pytest.mark.parametrize("shape", ["linear", "geometric"])
def test_the_grid_knows_which_sustainable_plans_have_a_rising_share(shape):
    # Without a decline, a high exposure grows the far pots so much faster than the near ones that Λ rises.
    inputs = {"years": 50, "rate": 0.06, "sharpe": 0.4, "decline_rule": "none", "smoothing_shape": shape}
    plans = run("plan-map", **inputs).to_frame().iloc[::7]
    single = [run("payout", **inputs, smoothing=n, exposure=w) for n, w in plans[["smoothing", "exposure"]].to_numpy()]
    assert plans.no_rising_risk.tolist() == [each.law["no_rising_risk"].holds for each in single]
    assert {*plans.no_rising_risk} == {True, False}


def test_numbers_get_digits_until_they_differ():
    assert [each.say("en") for each in told_apart(0.0054, 0.005399, FINE_PERCENT)] == ["0.5400%", "0.5399%"]
    assert [each.say("nl") for each in told_apart(0.0054, 0.005399, FINE_PERCENT, differ=False)] == ["0,54%"] * 2
