import numpy as np
import pytest

from wvp_core import run
from wvp_core.payout import WhatIfInputs, what_if


def happens(**inputs):
    return run("what-if", scenarios=200, **inputs)


@pytest.mark.parametrize(("smoothing", "year"), [(1, 1), (10, 1), (5, 4), (10, 15)])
def test_a_crash_reaches_each_payment_by_its_share_of_a_shock(smoothing, year):
    result = happens(smoothing=smoothing, crash_year=year)
    taken = np.clip(np.arange(20) - year + 1, 0, smoothing) / smoothing * 0.35
    assert result.path == pytest.approx(result.first_payout * (1 - 0.4 * taken) / (1 + 0.04 * taken))
    assert (result.first_cut_year, result.cuts) == (year, min(smoothing, 20 - year))
    assert result.first_cut == pytest.approx(1 - result.path[year] / result.path[year - 1])
    assert result.unsmoothed_first_cut == pytest.approx(1 - 0.86 / 1.014)


def test_ten_lean_years_are_ten_cuts_without_spreading():
    result = happens(event="lean", crash_year=3, smoothing=1)
    assert (result.first_cut_year, result.last_cut_year, result.cuts) == (3, 12, 10)
    assert result.final_against_expected == pytest.approx((0.993 / 1.014) ** 10 - 1)


@pytest.mark.parametrize("policy", ["sustainable", "constant", "glide"])
def test_the_earned_premium_changes_the_gain_alone(policy):
    nothing, promised = (happens(policy=policy, earned_sharpe=sharpe) for sharpe in (0, 0.2))
    assert nothing.change == pytest.approx(1 / (1 + run("payout", policy=policy, compounding="annual").decline) - 1)
    assert promised.path == pytest.approx(nothing.first_payout)
    assert (promised.cuts, promised.first_cut, promised.first_cut_year) == (0, 0, None)


@pytest.mark.parametrize("smoothing", [1, 10])
def test_the_payments_use_up_a_capital_that_takes_the_whole_crash(smoothing):
    capital = 100_000
    for year, payment in enumerate(happens(policy="constant", smoothing=smoothing, crash_year=6).path, 1):
        capital = (capital - 12 * payment) * 1.01 * (1 + 0.35 * (-0.4 if year == 6 else 0.04))
    assert capital == pytest.approx(0, abs=1e-6)


def test_inflation_lowers_the_path_but_is_no_cut():
    nominal, real = happens(), happens(real=True, inflation=0.03)
    assert real.path == pytest.approx(nominal.path / 1.03 ** np.arange(20))
    assert real.cuts == nominal.cuts


def test_a_crash_that_takes_everything_leaves_finite_results():
    result = happens(smoothing=1, exposure=1.5, crash_size=-0.9)
    assert (result.cuts, result.first_cut, result.final_payout) == (1, 1, 0)
    assert np.isfinite(result.change).all()


def test_an_event_after_the_last_payment_says_so():
    result = what_if(WhatIfInputs(crash_year=20))
    assert result.cuts == 0
    assert "after the last payment" in result.notes[0]
    assert result.p50[0] == pytest.approx(result.first_payout)
