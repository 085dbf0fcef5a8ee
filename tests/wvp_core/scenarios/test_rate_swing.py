import numpy as np
import pytest

import wvp_core
from wvp_core.inflation.solidarity import SolidarityInputs
from wvp_core.inflation.solidarity.study import SOLIDARITY
from wvp_core.scenarios.built_in_set import BuiltInSet
from wvp_core.scenarios.economy import Economy


def after(*changes):
    plan = SOLIDARITY.defaults()
    for change in changes:
        plan = SOLIDARITY.amend(plan, change)[0]
    return plan


def test_the_dip_and_the_swing_move_the_curves_alone():
    plain, moved = (
        BuiltInSet(economy, range(3), seed=1, years=4)
        for economy in (Economy(), Economy(opening_dip=0.01, rate_swing=0.04, swing_persistence=0.5))
    )
    horizons = np.arange(30)[:, None]
    for year, (nominal, real) in enumerate([(-0.01, -0.01), (0.04, 0), (0.02, 0), (0.01, 0)]):
        expected = plain.nominal_prices(year, 30) * np.exp(-horizons * nominal)
        np.testing.assert_allclose(moved.nominal_prices(year, 30), expected)
        np.testing.assert_allclose(moved.real_prices(year, 30), plain.real_prices(year, 30) * np.exp(-horizons * real))
    np.testing.assert_array_equal(moved.equity_returns(4), plain.equity_returns(4))
    np.testing.assert_array_equal(moved.inflation(4), plain.inflation(4))


@pytest.mark.parametrize("economy", ["calm", "inflation-2022", "inflation-surprise", "rate-swing"])
def test_a_real_rate_that_is_given_with_a_starting_point_holds(economy):
    given = {"real_rate": 0.01, "economy": economy}
    assert after(given).real_rate == SolidarityInputs(**given).real_rate == 0.01


@pytest.mark.parametrize("rate", [0.01, 0.014])
def test_a_starting_point_without_a_swing_keeps_the_users_real_rate(rate):
    assert after({"real_rate": rate}, {"economy": "calm"}).real_rate == rate


def test_leaving_the_swing_takes_back_only_what_it_brought():
    swing, back = {"economy": "rate-swing"}, {"economy": "inflation-2022"}
    assert (after(swing).real_rate, after(swing).opening_dip, after(swing).rate_swing) == (0.014, 0.013, 0.046)
    assert dict(after(swing, back)) == dict(after())
    assert dict(after(swing, {"real_rate": 0.02}, back)) == dict(after({"real_rate": 0.02}))


@pytest.mark.parametrize("study", ["solidarity", "solidarity-variants", "lifecycle", "one-life"])
def test_every_study_warns_of_a_swing(study):
    def warns(**given):
        return any("not free of arbitrage" in note for note in wvp_core.run(study, scenarios=4, **given).notes)

    assert warns(economy="rate-swing")
    assert warns(opening_dip=0.01)
    assert not warns()
