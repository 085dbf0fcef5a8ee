from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

from tests.reference_cases import cases_in, check_case
from tests.shared_data import shared_file
from tests.strategies import plans_of
from wvp_core import InputError, run
from wvp_core.basis import lives
from wvp_core.inflation.old_rules import old_rules_beside
from wvp_core.inflation.shock.result import WAYS
from wvp_core.inflation.shock.study import INFLATION_SHOCK


@pytest.fixture
def history(tmp_path):
    (tmp_path / "history.csv").write_text("year,inflation (%)\n2000,50\n2001,11\n2002,2\n")
    return tmp_path / "history.csv"


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_reference_case(case, monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[4])
    check_case("inflation-shock", case)


@settings(max_examples=40)
@given(plans_of(INFLATION_SHOCK))
def test_payments_are_finite_and_positive(plan):
    result = INFLATION_SHOCK.compute(plan)
    assert all(np.isfinite(result.payments(way)).all() and result.payments(way).min() > 0 for way in WAYS)


@settings(max_examples=40)
@given(plans_of(INFLATION_SHOCK, equity_share=0, rate_path="flat"))
def test_without_risk_the_payments_use_up_the_capital(plan):
    result = INFLATION_SHOCK.compute(plan)
    alive = lives.survival(plan, plan.age).alive
    worth = alive * (1 + plan.rate) ** -np.arange(len(alive))
    for way in ("nominal", "long_run", "adaptive"):
        assert worth @ result.payments(way, in_euros=True) == pytest.approx(worth.sum())


@settings(max_examples=40)
@given(plans_of(INFLATION_SHOCK, equity_share=0, markup=0))
def test_matching_bonds_protect_against_any_course_of_interest(plan):
    result = INFLATION_SHOCK.compute(plan)
    assert result.nominal_in_euros == pytest.approx(1)
    assert result.real == pytest.approx(result.real[0])


def test_a_history_of_one_shock_pays_what_that_shock_does(history):
    replay, shock = run("inflation-shock", history=history, retirement_year=2000), run("inflation-shock")
    for way in WAYS:
        assert replay.payments(way) == pytest.approx(shock.payments(way))
    assert "ends in 2002, in year 2" in replay.notes[0]
    assert replay.to_frame()["nominal"][2020] == replay.nominal_left


def test_the_year_of_retirement_must_lie_in_the_history(history):
    with pytest.raises(InputError, match="from 1999 to 2001"):
        run("inflation-shock", history=history, retirement_year=2002)
    moved = run("inflation-shock", history=history)
    assert (moved.first_year, moved.prices[1]) == (1999, 1.5)
    assert "now 1999" in moved.notes[0]
    assert old_rules_beside(moved) is None


def test_a_replay_has_no_crash_and_says_so(history):
    result = run("inflation-shock", history=history, retirement_year=2000, equity_share=1)
    assert result.first_change("nominal") == pytest.approx(1.054 / 1.02 - 1)
    assert "without a crash" in result.notes[-1]


def test_the_seventies():
    result = run("inflation-shock", history=shared_file("data/cbs-inflation-1963-2025.json"), retirement_year=1972)
    assert result.nominal[3] == pytest.approx(1 / (1.08 * 1.096 * 1.102))
    assert result.adaptive == pytest.approx(result.long_run)
    assert not result.notes
    assert old_rules_beside(result).ftk == pytest.approx(run("indexation", current_inflation=0.102).ftk)
