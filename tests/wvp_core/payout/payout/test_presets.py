"""Each preset shows what its figure in Netspar 86 shows."""

import numpy as np
import pytest

from wvp_core import InputError, run
from wvp_core.payout.payout.study import PAYOUT


def both_plans(name):
    plan = PAYOUT.defaults(name)
    other, notes = PAYOUT.amend(plan, PAYOUT.preset(name).against(plan))
    assert notes == []
    return PAYOUT.compute(plan), PAYOUT.compute(other)


@pytest.mark.parametrize(
    ("name", "decline", "trend"),
    [("figure-1a", 0, 1), ("figure-1b", 0.008, 0), ("figure-1c", 0.014, 0), ("figure-1d", 0.014, -1)],
)
def test_figure_1_has_the_declines_and_trends_of_table_1(name, decline, trend):
    result = run("payout", preset=name)
    assert result.decline == pytest.approx(decline)
    assert (np.sign(np.diff(result.mean).round(6)) == trend).all()


def test_figure_2_compares_ten_years_with_five():
    ten, five = both_plans("figure-2")
    assert ten.absorption[[0, 4, 9, 18]] == pytest.approx([0.1, 0.5, 1, 1])
    assert five.absorption[[0, 4, 9, 18]] == pytest.approx([0.2, 1, 1, 1])


def test_figure_3_trades_early_risk_for_late_risk_at_the_same_first_payout():
    smoothed, unsmoothed = both_plans("figure-3")
    assert unsmoothed.first_payout == pytest.approx(smoothed.first_payout, rel=1e-9)
    assert unsmoothed.inputs.exposure == pytest.approx(0.21, abs=0.005)
    assert smoothed.p5[1] > unsmoothed.p5[1]
    assert smoothed.p5[-1] < unsmoothed.p5[-1]


def test_figure_4_has_a_glide_path_that_cannot_earn_its_decline():
    glide, constant = both_plans("figure-4")
    assert glide.first_payout == pytest.approx(constant.first_payout)
    assert glide.mean[-1] < 0.9 * glide.first_payout
    assert constant.mean == pytest.approx(constant.first_payout)


def test_figure_5_cuts_even_in_good_weather_in_year_one_only():
    smoothed, unsmoothed = both_plans("figure-5")
    assert np.flatnonzero(smoothed.p95 < smoothed.first_payout).tolist() == [1]
    assert unsmoothed.mean == pytest.approx(smoothed.first_payout)


def test_figure_6_shifts_risk_to_old_age():
    constant, sustainable = both_plans("figure-6")
    assert constant.decline[-1] == pytest.approx(0.0575, abs=0.00005)
    assert constant.p5[-1] < 0.7 * sustainable.p5[-1]
    assert (constant.goals["no_risk_shifting"].holds, sustainable.goals["no_risk_shifting"].holds) == (False, True)


def test_a_given_value_overrides_the_preset():
    assert run("payout", preset="figure-1b", equity_share=0.35).inputs == run("payout", preset="figure-1c").inputs


def test_an_unknown_preset_lists_the_known_ones():
    with pytest.raises(InputError, match="preset=figure-7 is not allowed: choose from figure-1a, "):
        run("payout", preset="figure-7")


def test_netherlands_today_is_lifelong_and_within_the_law():
    result = run("payout", preset="netherlands-today")
    assert (result.first_age, result.inputs.smoothing, len(result.survival)) == (67, 3, 54)
    assert result.decline.max() == pytest.approx(0.007)
    assert result.mean[20] > result.first_payout
    assert all(check.holds and not check.caution for check in result.law.values())
