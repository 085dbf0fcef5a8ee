from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

import wvp_core
from tests.reference_cases import cases_in, check_case
from tests.strategies import plans_of
from wvp_core import InputError
from wvp_core.basis import lives
from wvp_core.collective.fund import FundInputs
from wvp_core.collective.fund.pool import pool_of
from wvp_core.collective.fund.simulation import member_payments, run_pool
from wvp_core.collective.fund.study import FUND
from wvp_core.pension.sampling import excess_returns

TABLE = Path(__file__).parents[3] / "made-up-table.csv"


def run(**inputs):
    return wvp_core.run("fund", **{"scenarios": 2, **inputs})


def draws(years, volatility=0.2):
    return next(excess_returns(0.2 * volatility, volatility, years, 200, 1))


def paid_to_a_member(**given):
    inputs = FundInputs(**given)
    return member_payments(inputs, pool_of(inputs), [draws(30)])


@pytest.fixture
def roll(tmp_path):
    def write(*rows):
        path = tmp_path / "members.csv"
        path.write_text("\n".join(["age,number,payout", *(",".join(map(str, row)) for row in rows)]))
        return path

    return write


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_reference_case(case):
    check_case("fund", case | {"inputs": case["inputs"] | {"life_table": TABLE, "scenarios": 2}})


@pytest.mark.parametrize("shape", ["linear", "geometric"])
@pytest.mark.parametrize("pool", [{}, {"members": "new", "inflow": 3}, {"inflow": 0}])
def test_a_member_gets_what_the_same_person_gets_alone_in_every_scenario(pool, shape):
    alone = wvp_core.run("payout", age=67, compounding="annual", scenarios=200, smoothing_shape=shape)
    together = paid_to_a_member(smoothing_shape=shape, **pool)
    assert together.T[:5] == pytest.approx(alone.sample_paths[:, :31], rel=1e-10)
    assert together.mean(axis=1) == pytest.approx(alone.mean[:31], rel=1e-10)


@pytest.mark.parametrize("age", [60, 67, 85])
def test_a_member_of_any_age_is_paid_as_in_a_pool_of_one(age):
    inputs = FundInputs(age=age)
    pool = pool_of(inputs)
    alive = pool.cohorts.survival(np.array([age]))[0]
    alone = run_pool(inputs, replace(pool, owed=alive, joining=0 * alive), draws(30)).paid
    per_survivor = alone * (1.01 ** np.arange(31) / alive[:31])[:, None]
    together = paid_to_a_member(age=age)
    assert together / together[0] == pytest.approx(per_survivor, rel=1e-10)


def test_entrants_change_the_equity_share_and_nothing_for_those_already_in():
    inputs, excess = FundInputs(inflow=2), draws(30)
    pool = pool_of(inputs)
    everyone = run_pool(inputs, pool, excess)
    entrants = run_pool(inputs, replace(pool, owed=0 * pool.owed), excess)
    closed = run_pool(inputs, replace(pool, joining=0 * pool.joining), excess)
    assert everyone.paid - entrants.paid == pytest.approx(closed.paid, rel=1e-9)
    assert (everyone.capacity[1:] > closed.capacity[1:]).all()
    assert paid_to_a_member(inflow=2) == pytest.approx(paid_to_a_member(inflow=0), rel=1e-12)


def test_under_a_constant_share_it_does_matter_who_joins():
    closed, growing = (paid_to_a_member(policy="constant", inflow=inflow)[-1] for inflow in (0, 2))
    assert np.log(closed).std() > 1.2 * np.log(growing).std()


def test_a_member_shares_in_the_shortfalls_of_the_pool():
    inputs = FundInputs(inflow=0, policy="constant", equity_share=1, volatility=0.4, rate=0, exposure=0)
    pool = pool_of(inputs)
    course = run_pool(inputs, pool, draws(30, volatility=0.4))
    assert (course.grown == 0).any()
    assert course.grown * pool.owed[:31, None] == pytest.approx(course.paid, rel=1e-9)


def test_without_risk_a_stable_pool_pays_the_same_every_year():
    inputs = FundInputs(volatility=0, rate=0.03)
    pool = pool_of(inputs)
    paid = run_pool(inputs, pool, np.zeros((60, 1))).paid[:, 0] * 1.03 ** np.arange(61)
    assert paid == pytest.approx(pool.members.payouts.sum())


def test_a_constant_share_makes_the_pension_drift():
    low, high = (run(policy="constant", equity_share=share, scenarios=2000) for share in (0.1, 0.5))
    assert low.mean[20] < 0.9 * low.first_payout
    assert high.mean[20] > 1.1 * high.first_payout


def test_one_cap_for_all_costs_the_young_and_pays_the_old():
    gain = run().playing_field.fund_cap_gain
    assert gain[0] < -0.005 < 0.005 < gain[-1]
    assert np.count_nonzero(np.diff(np.sign(gain))) == 1
    assert run(members="new").playing_field.fund_cap_gain[0] == pytest.approx(0, abs=1e-12)
    assert run(smoothing=1).playing_field.fund_cap_gain == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("exposure", [0.2, 0.8])
def test_the_caps_buy_what_they_buy_in_the_payout_study(exposure):
    result = run(exposure=exposure, life_table=TABLE)
    alone = {"life_table": TABLE, "age": 80, "exposure": exposure}
    at_80 = result.to_dict()["results"]["playing_field"]["80"]
    per_payment = wvp_core.run("payout", decline_rule="horizon_cap", **alone)
    one_cap = wvp_core.run("payout", fixed_decline=min(result.equity_share[0], 0.35) * 0.04, **alone)
    assert at_80["horizon_cap_alone"] == pytest.approx(per_payment.first_payout)
    assert at_80["fund_cap_in_fund"] == pytest.approx(one_cap.first_payout)


@settings(max_examples=60)
@given(plans_of(FUND))
def test_every_plan_is_finite_and_level_under_the_horizon_cap(inputs):
    result = FUND.compute(inputs)
    assert all(np.isfinite(each).all() for each in vars(result).values() if isinstance(each, np.ndarray))
    assert (result.recovery_capacity * inputs.smoothing >= 1 - 1e-12).all()
    assert (result.recovery_capacity <= 1 + 1e-12).all()
    assert result.playing_field.horizon_cap_gain == pytest.approx(0, abs=1e-12)


def test_a_closed_fund_stops_when_no_pot_is_left():
    result = run(inflow=0, years=80)
    assert len(result.recovery_capacity) == len(lives.survival(FundInputs(), 67).alive) - 1
    assert result.recovery_capacity[-1] == pytest.approx(0.1)
    assert "last payment" in result.notes[-1]


@pytest.mark.parametrize(("rows", "copied"), [([60, 70, 80], 70), ([58, 62], 62)])
def test_the_youngest_cohort_from_67_joins_or_else_the_oldest(roll, rows, copied):
    pool = pool_of(FundInputs(members=roll(*((age, 10, 100 * age) for age in rows)), inflow=0.5))
    payout = pool.members.payouts[rows.index(copied)]
    assert pool.joining == pytest.approx(0.5 * payout * pool.cohorts.survival(np.array([copied]))[0])


def test_an_early_retiree_follows_the_life_table(roll):
    result = run(members=roll((60, 10, 1000)), life_table=TABLE, inflow=0)
    alone = wvp_core.run("payout", life_table=TABLE, age=60)
    assert result.recovery_capacity == pytest.approx(alone.recovery_capacity[:40])


def test_a_refusal_names_the_input_that_was_given(roll):
    last = 66 + len(lives.survival(FundInputs(), 67).alive)
    with pytest.raises(InputError, match=f"members=.* younger than {last}"):
        run(members=roll((last, 1, 1000)))
