"""The map of schemes: its best design, what would have to give, and that it agrees with the scheme study."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from wvp_core import run
from wvp_core.scheme.attitude import LIMITS
from wvp_core.scheme.scheme_map import study
from wvp_core.scheme.scheme_map.choosing import judged

TESTS = Path(__file__).parents[2]
MADE_UP = {"life_table": TESTS / "made-up-table.csv", "scenario_set": TESTS / "made-up-set.csv"}
NO_LIMITS = {"max_yearly_risk": 1, "max_long_term_risk": 1, "max_cut_chance": 1, "min_expectation": 0.5}
DECLINING = {"method": "roof_tile", "reserve_fill": 0, "fixed_decline": 0.005}


def mapped(**given):
    return run("scheme-map", **MADE_UP, **given)


def test_the_best_design_of_the_reference_case():
    result = mapped()
    assert result.to_dict()["results"]["best"] == pytest.approx(
        {
            "smoothing": 2,
            "equity_share": 0.3,
            "expectation": 1.1384717,
            "yearly_risk": 0.027552948,
            "long_term_risk": 0.25380158,
            "cut_chance": 0.044345898,
            "cut_size": 0.039356187,
        },
        rel=1e-6,
    )
    assert result.needed is None
    designs = result.to_frame()
    assert designs.loc[[0, 10, 11, 109], ["smoothing", "equity_share"]].to_numpy().tolist() == [
        [1, 0],
        [1, 1],
        [2, 0],
        [10, 1],
    ]
    fit = designs[designs.within_limits & designs.legal]
    assert designs.index[designs.equally_good].equals(fit.index[fit.expectation >= fit.expectation.max() - 0.01])


@pytest.mark.parametrize("given", [{}, DECLINING])
def test_a_design_is_judged_as_the_scheme_study_judges_it(given):
    result = mapped(**given)
    for position in (0, 14, 23, 58, 109):
        design = result.design(position)
        alone = run("scheme", smoothing=design.smoothing, equity_share=design.equity_share, **MADE_UP, **given)
        for measure, verdict in alone.attitude.items():
            assert getattr(design, measure) == pytest.approx(verdict.value, abs=1e-9)
            assert result.breaks_limit[measure][position] != verdict.holds
        failed = {name for name, verdict in alone.law.items() if verdict.holds is False}
        assert {name for name, fails in result.breaks_law.items() if fails[position]} == failed
        assert result.legal[position] != bool(failed)
    assert result.legal.all() != bool(given)


def test_ties_go_to_the_lowest_risk_then_the_fewest_equities_then_the_shortest_spreading():
    result = mapped(**NO_LIMITS)
    expectation, risk = np.ones(110), np.full(110, 0.04)
    # (N, w): (1, 50%), (2, 30%), (3, 30%), (4, 10%), and (5, 0%) which is just too far behind.
    expectation[[5, 14, 25, 34, 44]] = 1.2, 1.195, 1.195, 1.191, 1.189
    risk[[5, 14, 25, 34, 44]] = 0.02, 0.02 + 1e-15, 0.02, 0.021, 0
    tied = judged(replace(result, expectation=expectation, yearly_risk=risk), result.inputs)
    assert np.flatnonzero(tied.equally_good).tolist() == [5, 14, 25, 34]
    assert (tied.best.smoothing, tied.best.equity_share) == (2, 0.3)


@pytest.mark.parametrize("limits", [{"min_expectation": 1.3}, {"max_long_term_risk": 0.01}])
def test_a_needed_limit_lets_a_design_through_and_a_tighter_one_does_not(limits):
    result = mapped(**limits)
    assert (result.best, result.equally_good.any()) == (None, False)
    assert any(result.needed.values())
    for measure, limit in LIMITS.items():
        if (value := result.needed[measure]) is None:
            assert mapped(**limits | {limit: NO_LIMITS[limit]}).best is None
        else:
            tighter = value + (1e-6 if measure == "expectation" else -1e-6)
            assert mapped(**limits | {limit: value}).best
            assert mapped(**limits | {limit: tighter}).best is None


def test_a_note_names_the_check_that_blocks_all_for_as_long_as_it_does():
    blocked = mapped(equity_parameter=0, **DECLINING, **NO_LIMITS)
    assert (blocked.best, blocked.needed) == (None, dict.fromkeys(LIMITS))
    assert "They fail on the projection return" in blocked.notes[-1]
    assert judged(blocked, blocked.inputs).notes == blocked.notes
    assert judged(blocked, blocked.inputs.changed(equity_parameter=0.06)).notes == blocked.notes[:-1]


def test_a_note_says_when_the_best_design_is_legally_doubtful():
    plain = mapped()
    slow = judged(replace(plain, expectation=np.where(plain.smoothing == 6, 2.0, 0.0)), plain.inputs)
    assert slow.best.smoothing == 6
    assert slow.notes[-1].startswith("The best design may not be allowed. Doubtful: memoryless spreading over 6")
    assert judged(replace(slow, expectation=plain.expectation), plain.inputs).notes == plain.notes


def test_what_only_judges_simulates_nothing_again(monkeypatch):
    before = mapped()
    before.expectation[:] = 0
    monkeypatch.setattr(study, "measure_designs", lambda *_: pytest.fail("It was simulated again."))
    after = mapped(equity_parameter=0.07, capital=1, real=True, smoothing=9, equity_share=1, **NO_LIMITS)
    assert after.best.expectation > before.best.expectation
