"""Costs, monthly payment, a partner and a fund's own mortality."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.wvp_core.payout.plans import closed_form_plans
from wvp_core import run
from wvp_core.basis.cohorts import cohorts_from
from wvp_core.basis.membership import members_of
from wvp_core.payout import PayoutInputs
from wvp_core.payout.payout.basis import basis_of
from wvp_core.payout.payout.plan import solve_plan
from wvp_core.payout.payout.workings import factors_with_same_payments
from wvp_core.pension.weights import payment_weights

OWN = {"age": 67, "costs": 0.006, "payments": "monthly", "partner_pension": 0.6, "mortality_factor": 0.85}


@pytest.fixture
def table(tmp_path):
    """At a factor of 125%, men do not get past 98. Women never get past 100."""
    deaths = dict.fromkeys(range(60, 98), (0.01, 0.01)) | {98: (0.8, 0.2), 99: (0.5, 0.5), 100: (1, 1)}
    path = tmp_path / "table.csv"
    path.write_text("age,male,female\n" + "".join(f"{age},{men},{women}\n" for age, (men, women) in deaths.items()))
    return path


@settings(max_examples=40)
@given(closed_form_plans(life_table="built-in"), st.sampled_from(["continuous", "annual"]))
def test_costs_a_partner_and_longer_lives_never_raise_the_first_payout(inputs, compounding):
    def payouts(**changes):
        changed = inputs.changed(compounding=compounding, **changes)
        plan = solve_plan(changed, basis_of(changed))
        return np.array([plan.first_payout, plan.guaranteed_payout])

    for dearer in ({"costs": 0.02}, {"partner_pension": 1}, {"mortality_factor": 0.5}):
        assert (payouts(**dearer) <= payouts() * (1 + 1e-12)).all(), dearer


def test_costs_are_a_lower_rate_that_the_law_does_not_see():
    costly, lower = run("payout", rate=0.03, costs=0.01), run("payout", rate=0.02)
    assert costly.p5 == pytest.approx(lower.p5, rel=1e-12)
    assert costly.ceiling == run("payout", rate=0.03).ceiling


def test_the_laws_rate_and_the_measures_go_by_the_members_own_survival(tmp_path):
    curve = tmp_path / "curve.csv"
    curve.write_text("maturity,rate\n1,0.01\n30,0.04\n")
    own, plain = run("payout", curve=curve, **OWN), run("payout", curve=curve, age=67, mortality_factor=0.85)
    assert own.first_payout < plain.first_payout
    assert (own.ceiling, own.years_with_many_alive) == (plain.ceiling, plain.years_with_many_alive)
    assert own.long_term_gap == pytest.approx(plain.long_term_gap, rel=1e-12)


@pytest.mark.parametrize("policy", ["sustainable", "glide"])
def test_the_simulation_agrees_with_the_closed_form(policy):
    exact, drawn = (run("payout", policy=policy, compounding=way, **OWN) for way in ("continuous", "annual"))
    assert drawn.first_payout == pytest.approx(exact.first_payout, rel=0.003)
    for name in ("mean", "p5", "p50", "p95", "recovery_capacity"):
        assert getattr(drawn, name)[:25] == pytest.approx(getattr(exact, name)[:25], rel=0.03), name


def test_the_best_plan_and_the_event_stand_on_the_same_basis():
    found = run("best-plan", **OWN)
    assert OWN.items() - {("age", 67)} <= found.plan.items()
    assert found.best.first_payout == run("payout", **found.plan).first_payout
    assert max(filter(None, found.by_period["all"])) == pytest.approx(found.best.first_payout, rel=1e-10)
    first = run("payout", compounding="annual", scenarios=2, **OWN).first_payout
    assert run("what-if", **OWN).expected_path == pytest.approx(first, rel=1e-10)


def test_the_factor_scales_each_sex_and_can_end_the_table_sooner(table):
    given = {"life_table": table, "age": 98}
    assert run("payout", **given, mortality_factor=1.5).survival == pytest.approx([1, 0.35, 0.0875])
    for factor, years, same in [(1, 4, (0.5, 1.24)), (1.5, 2, (1.25, 1.5))]:
        men = run("payout", life_table=table, age=97, sex="male", mortality_factor=factor)
        assert len(men.survival) == years
        assert factors_with_same_payments(men) == same


@pytest.mark.parametrize("name", ["partner_pension", "mortality_factor"])
def test_without_a_life_table_a_note_says_what_is_not_used(name):
    result = run("payout", **{name: 0.7})
    assert result.first_payout == run("payout").first_payout
    assert f"{name} is not used. No effect without a life table." in result.notes


def test_cohorts_and_members_take_the_factor_and_the_young_have_no_partner():
    inputs = PayoutInputs(life_table="built-in", **OWN)
    basis, cohorts = basis_of(inputs), cohorts_from(60, inputs, inputs.mortality_factor)
    members = members_of("stable", inputs, inputs.mortality_factor)
    assert members.counts / members.counts[0] == pytest.approx(basis.survival.alive)
    assert cohorts.alive[0] < cohorts_from(60, inputs).alive[0]
    discount = np.exp(-inputs.rate)
    weights = payment_weights(cohorts.alive, inputs, discount, before_retiring=7)
    assert weights[7:] == pytest.approx(basis.weights)
    assert weights[:7] == pytest.approx((13 * cohorts.alive[:7] + 11 * discount * cohorts.alive[1:8]) / 24)
