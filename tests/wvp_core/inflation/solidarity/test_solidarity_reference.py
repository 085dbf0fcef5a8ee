from functools import cache
from pathlib import Path

import pytest

import wvp_core
from tests.reference_cases import cases_in
from wvp_core.inflation.solidarity.study import SOLIDARITY

CASES = cases_in(Path(__file__).with_name("reference.toml"))
SETTING = {"life_table": Path(__file__).parents[3] / "made-up-table.csv"}
TOLERANCES = {"start_change": 0.0001, "replacement_ratios": 0.04}
SWING_TOLERANCES = {"start_change": 0.0001, "replacement_ratios": 0.07}


@cache
def by_contract(scenarios, years):
    result = wvp_core.run("solidarity-variants", scenarios=scenarios, years=years, **SETTING)
    contracts = result.inputs.contracts().items()
    return {(c.steering, c.reserve, c.markup, c.economy): result.variants[name] for name, c in contracts}


def measures(inputs, scenarios, years):
    """The ten variants come from one run, in which they share their bond prices."""
    plan = SOLIDARITY.amend(SOLIDARITY.defaults(), inputs)[0]
    shared = by_contract(scenarios, years).get((plan.steering, plan.reserve, plan.markup, plan.economy))
    return shared or wvp_core.run("solidarity", scenarios=scenarios, years=years, **SETTING, **inputs)


@pytest.mark.parametrize("case", CASES)
def test_reference(case):
    # The first 20 years are the same in any run, and the medians of the longer one need few scenarios.
    short, long = measures(case["inputs"], 6000, 20), measures(case["inputs"], 1000, 56)
    for name, expected in case["expect"].items():
        found = getattr(long if name == "replacement_ratios" else short, name)
        assert found == pytest.approx(expected, abs=TOLERANCES.get(name, 0.02)), name


@cache
def on_the_preset(scenarios, years):
    return wvp_core.run("solidarity-variants", preset="paper", scenarios=scenarios, years=years, **SETTING)


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("rate-swing.toml")))
def test_rate_swing(case):
    short, long = on_the_preset(4000, 20), on_the_preset(2000, 56)
    plan = SOLIDARITY.amend(SOLIDARITY.defaults(), case["inputs"])[0].changed(scenarios=4000, **SETTING)
    (variant,) = (name for name, contract in short.inputs.contracts().items() if dict(contract) == dict(plan))
    for name, expected in case["expect"].items():
        found = getattr((long if name == "replacement_ratios" else short).variants[variant], name)
        assert found == pytest.approx(expected, abs=SWING_TOLERANCES.get(name, 0.025)), name
