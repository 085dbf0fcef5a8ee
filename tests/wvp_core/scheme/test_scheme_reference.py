from pathlib import Path

import pytest

import wvp_core
from tests.reference_cases import cases_in, check_case

TABLE, SET = (Path(__file__).parents[2] / name for name in ("made-up-table.csv", "made-up-set.csv"))


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_on_the_made_up_set(case):
    check_case("scheme", case | {"inputs": case["inputs"] | {"life_table": TABLE, "scenario_set": SET}})


def test_the_best_design_on_the_made_up_set():
    risks = {"yearly_risk": 0.027552948, "long_term_risk": 0.25380158, "cut_chance": 0.044345898}
    best = {"smoothing": 2, "equity_share": 0.3, "expectation": 1.1384717, "cut_size": 0.039356187} | risks
    inputs = {"life_table": TABLE, "scenario_set": SET}
    check_case("scheme-map", {"inputs": inputs, "tolerance": {"relative": 1e-6}, "expect": {"best": best}})


@pytest.mark.parametrize(
    ("preset", "first_payout", "over_a_life", "yearly"),
    [
        ("solidarity", 518.9811, [1.1576, 0.2421], [0.0262, 0.034, 0.0343]),
        ("flexible", 532.6385, [1.187, 0.2577], [0.0272, 0.0795, 0.0409]),
        ("more-risk", 491.6663, [1.1636, 0.3263], [0.0288, 0.0499, 0.0535]),
    ],
)
def test_the_presets_match_a_separate_simulation_of_5000_scenarios(preset, first_payout, over_a_life, yearly):
    found = wvp_core.run("scheme", preset=preset, life_table=TABLE, scenarios=10_000)
    assert found.first_payout == pytest.approx(first_payout, rel=1e-6)
    assert [found.expectation, found.long_term_risk] == pytest.approx(over_a_life, abs=0.025)
    assert [found.yearly_risk, found.cut_chance, found.cut_size] == pytest.approx(yearly, abs=0.006)
