"""Life tables, curves and scenario sets as the payout study uses them."""

import numpy as np
import pytest

from tests.shared_data import shared_file
from wvp_core import InputError, run
from wvp_core.payout.payout.study import PAYOUT


@pytest.fixture
def equity_only():
    return shared_file("data/dnb-2024q4-equity-100-scenarios.xlsx")


@pytest.fixture
def flat_curve(tmp_path):
    path = tmp_path / "curve.csv"
    path.write_text("maturity,rate\n" + "".join(f"{year},0.03\n" for year in range(1, 11)))
    return path


@pytest.mark.parametrize("given", [{"age": 70}, {"sex": "male"}, {"start_year": 2030}])
def test_a_detail_of_the_retiree_selects_the_built_in_table(given):
    assert run("payout", **given).inputs.life_table == "built-in"
    assert "is not used" in run("payout", life_table="none", **given).notes[0]


def test_an_age_leaves_a_chosen_table_in_place():
    plan = run("payout", life_table=shared_file("data/cbs-sterftekansen-2021-2025.csv")).inputs
    assert PAYOUT.amend(plan, {"age": 70})[0].life_table == plan.life_table
    with pytest.raises(InputError, match="age=100"):
        PAYOUT.amend(plan, {"age": 100})


@pytest.mark.parametrize(("compounding", "rate"), [("annual", 0.03), ("continuous", np.log(1.03))])
def test_a_flat_curve_is_a_flat_rate(flat_curve, compounding, rate):
    common = {"compounding": compounding, "age": 67}
    curved, flat = run("payout", curve=flat_curve, rate=0.07, **common), run("payout", rate=rate, **common)
    assert curved.p5 == pytest.approx(flat.p5)
    assert curved.ceiling == pytest.approx(0.35 * (0.054 - 0.03))
    assert [note for note in curved.notes if not note.startswith("Curve file")] == [
        "rate is not used. The curve gives the interest rates."
    ]


def test_the_built_in_set_is_driven_by_the_plans_market_and_curve(flat_curve):
    result = run("payout", scenario_set="built-in", volatility=0.1, sharpe=0.4, curve=flat_curve)
    growth = np.exp(0.04)
    assert result.estimated_volatility == pytest.approx(growth * np.sqrt(np.expm1(0.01)), rel=0.01)
    assert result.estimated_volatility * result.estimated_sharpe == pytest.approx(growth - 1, abs=0.001)
    assert result.guaranteed_payout == pytest.approx(100_000 / 12 / (1.03 ** -np.arange(20)).sum())
    assert run("payout", compounding="annual").estimated_volatility is None


def test_real_amounts_use_each_scenarios_own_prices():
    result = run("payout", scenario_set="built-in", economy="inflation-2022", exposure=0, real=True, scenarios=2000)
    assert result.p50[1] / result.first_payout == pytest.approx(np.exp(-0.075) / 1.02, abs=0.002)
    assert result.p5[-1] < 0.8 * result.p95[-1]
    assert result.guaranteed == pytest.approx(result.p50, rel=1e-4)


def test_a_partial_file_is_used_whole_and_says_what_stands_in(equity_only):
    result = run("payout", scenario_set=equity_only, rate=0.02, real=True, volatility=0.1)
    assert (result.inputs.scenarios, result.inputs.compounding) == (100, "annual")
    assert result.guaranteed_payout == pytest.approx(100_000 / 12 / (1.02 ** -np.arange(20)).sum())
    for said in ("volatility is not used", "flat rate of 2%", "assumes 2% every year", "only 100 scenarios"):
        assert said in " ".join(result.notes)
    assert (
        PAYOUT.amend(PAYOUT.defaults().changed(scenario_set=equity_only), {"scenario_set": "none"})[0].scenarios > 100
    )


def test_a_file_gives_its_first_scenarios_and_no_more_than_it_has(equity_only):
    assert "The first 40 of the set's 100" in " ".join(run("payout", scenario_set=equity_only, scenarios=40).notes)
    with pytest.raises(InputError, match="has 100 scenarios"):
        run("payout", scenario_set=equity_only, scenarios=101)
    with pytest.raises(InputError, match="needs 102 years"):
        run("payout", scenario_set=equity_only, age=18)
