import json
import pickle

import numpy as np
import pytest
from hypothesis import given, settings

import wvp_core
from benchmarks.dnb_files import sheets_of, write_csv
from tests.strategies import plans_of
from wvp_core import InputError
from wvp_core.base import work
from wvp_core.inflation.solidarity import SolidarityInputs, solidarity
from wvp_core.inflation.solidarity.books import Books
from wvp_core.inflation.solidarity.inputs import VARIANTS
from wvp_core.inflation.solidarity.market import Moment, years_from
from wvp_core.inflation.solidarity.population import CAREER, population_of
from wvp_core.inflation.solidarity.simulation import simulate
from wvp_core.inflation.solidarity.study import SOLIDARITY
from wvp_core.inflation.variants.study import SOLIDARITY_VARIANTS
from wvp_core.scenarios.returns import matching_growth

STEERINGS = ["nominal", "real_indirect", "real_direct", "long_run"]
RESERVES = ["none", "all_payouts", "any_real_fall", "next_payout"]


def run(**inputs):
    return wvp_core.run("solidarity", **{"scenarios": 40, **inputs})


def held_growth(plan, population, scenarios, year):
    """What each cohort's part of the fund's portfolio grows by, straight from the scenarios."""
    count = len(population.alive)
    nominal = [scenarios.nominal_prices(each, count) for each in (year, year + 1)]
    real = [scenarios.real_prices(each, count) for each in (year, year + 1)]
    y, b = population.exposure(plan)[:-1, None], population.protection(plan)[:-1, None]
    cash, equity = 1 / nominal[0][1], 1 + scenarios.equity_returns(year + 1)[year]
    match = matching_growth(population.payments(plan.planned_growth)[:-1], *nominal)
    gain = real[1][8] / real[0][9] * (1 + scenarios.inflation(year + 1)[year]) - nominal[1][8] / nominal[0][9]
    indexed = 0 if plan.steering == "nominal" else np.clip(1 - y, 0, b)
    return cash + b * (match - cash) + indexed * gain + y * (equity - cash)


def check_books(plan, scenarios):
    """Money enters and leaves by contributions, pensions and the portfolio's return alone."""
    population = population_of(plan)
    now = Moment(scenarios, 0, np.ones(scenarios.count), population)
    books = Books(plan, population, now)

    def assets():
        return books.capital.sum(axis=0) + books.reserve

    for number, year in enumerate(years_from(now, scenarios, plan.years, population)):
        before = assets()
        books.pay(now)
        flows = CAREER * plan.contribution * now.price_level - population.retirees @ books.pensions
        np.testing.assert_allclose(assets(), before + flows, rtol=1e-10)

        invested = books.capital[:-1]
        growth = (invested * held_growth(plan, population, scenarios, number)).sum(axis=0) / invested.sum(axis=0)
        expected = assets() * growth
        books.credit(year)
        np.testing.assert_allclose(assets(), np.maximum(expected, 0), rtol=1e-9, atol=1e-9)
        assert np.all(books.insolvent[expected < 0])
        assert books.capital.min() >= 0
        assert 0 <= books.reserve_share.min() <= books.reserve_share.max() <= plan.reserve_cap + 1e-12
        now = year.closing
    return books


@settings(max_examples=30)
@given(plans_of(SOLIDARITY, scenarios=4, years=12))
def test_the_books_of_any_plan_balance_and_the_reserve_keeps_its_bounds(plan):
    check_books(plan, plan.scenarios_over(plan.years))


@pytest.mark.parametrize("reserve", RESERVES)
@pytest.mark.parametrize("steering", STEERINGS)
def test_after_a_crash_of_60_percent_no_capital_is_negative(steering, reserve, monkeypatch):
    plan = SolidarityInputs(steering=steering, reserve=reserve, young_exposure=2, scenarios=20, years=8)
    scenarios = plan.scenarios_over(plan.years)
    returns = scenarios.equity_returns(plan.years)
    returns[2] = -0.6
    monkeypatch.setattr(scenarios, "equity_returns", lambda years: returns[:years])
    books = check_books(plan, scenarios)
    assert books.rescued.all()
    assert not books.insolvent.any()


@pytest.mark.parametrize("steering", STEERINGS)
def test_the_books_balance_through_the_rate_swing(steering):
    plan = SolidarityInputs(steering=steering, reserve="any_real_fall", economy="rate-swing", scenarios=10, years=8)
    check_books(plan, plan.scenarios_over(plan.years))


def test_any_real_fall_leaves_no_real_fall_while_the_reserve_lasts():
    ample = {"reserve_start": 0.25, "reserve_cap": 0.3, "retired_exposure": 0.1, "years": 3}
    result = run(preset="variant-7", reserve="any_real_fall", **ample)
    assert result.reserve_empty_chance == 0
    assert result.real_payment.p5[1] == pytest.approx(result.real_payment.p5[0])
    assert result.real_payment.p95[1] > result.real_payment.p95[0]


def test_without_equities_and_markup_nominal_steering_never_cuts_in_euros():
    result = run(preset="variant-1")
    assert (result.nominal_cut_chance, result.start_change, result.adjustment_gap) == pytest.approx(
        (0, 0, 0), abs=1e-12
    )
    assert result.real_cut_chance > 0.8


def test_without_equities_and_markup_indirect_protection_keeps_purchasing_power():
    result = run(preset="variant-2", economy="inflation-surprise", years=33)
    np.testing.assert_allclose([result.real_payment.p5, result.real_payment.p95], result.real_payment.p50[0])
    assert result.real_cut_chance == 0


def test_direct_protection_moves_retirees_apart():
    assert run(preset="variant-3").adjustment_gap > 0.01


def test_a_reserve_that_never_holds_anything_is_always_empty_and_changes_nothing():
    empty = run(reserve="next_payout", reserve_start=0, reserve_fill=0)
    assert empty.reserve_empty_chance == 1
    np.testing.assert_allclose(empty.real_payment.p50, run().real_payment.p50)
    assert run(preset="variant-9").reserve_empty_chance < 0.1
    assert run().reserve_empty_chance is None


def test_the_chunks_do_not_matter():
    plan = SolidarityInputs(steering="real_indirect", reserve="next_payout", scenarios=23, years=22)
    whole, cut = (
        simulate([plan], population_of(plan), plan.scenarios_over(plan.years), detailed=True, chunk=size)[0]
        for size in (23, 11)
    )
    for name, values in whole.items():
        np.testing.assert_allclose(cut[name], values, rtol=1e-10, atol=1e-12, err_msg=name)


def test_long_work_reports_its_progress_and_leaves_a_small_result():
    reported = []
    with work.reporting_to(reported.append):
        result = run(scenarios=1200, years=2)
    assert reported == pytest.approx([500 / 1200, 1000 / 1200, 1])
    assert len(pickle.dumps(result)) < 20_000
    assert not SOLIDARITY.is_long(SOLIDARITY.defaults())
    assert SOLIDARITY.is_long(SolidarityInputs(scenarios=20_000))
    assert SOLIDARITY_VARIANTS.is_long(SOLIDARITY_VARIANTS.defaults("all-ages"))


def test_what_the_run_does_not_reach_is_none():
    assert [ratio is None for ratio in run(years=55).replacement_ratios] == [True] + [False] * 5
    assert None not in run(years=56).replacement_ratios
    assert run(years=19).inflation_kept_p50 is None


def test_each_variant_is_its_preset_on_the_same_inputs():
    own = {"scenarios": 10, "years": 22, "retired_protection": 0.7, "economy": "calm"}
    result = wvp_core.run("solidarity-variants", **own)
    together = json.loads(json.dumps(result.to_dict(), allow_nan=False))["results"]["variants"]
    for name in VARIANTS:
        alone = run(preset=name, **own).to_dict()["results"]
        assert together[name] == {key: alone[key] for key in together[name]}


def test_a_file_gives_what_the_economy_that_it_was_made_of_gives(tmp_path):
    plan = SolidarityInputs(steering="real_direct", reserve="all_payouts", scenarios=4)
    file = write_csv(tmp_path / "set.csv", sheets_of(plan.scenarios_over(100)))
    result = run(preset="variant-9", scenario_set=file, scenarios=9, shock=0.05)
    np.testing.assert_allclose(result.real_payment.p5, solidarity(plan).real_payment.p5, rtol=1e-8)
    assert result.scenario_count == 4
    assert any(note.startswith("shock is not used") for note in result.notes)


@pytest.mark.parametrize(
    ("inputs", "check", "holds"),
    [
        ({"steering": "real_indirect"}, "protection", False),
        ({"reserve": "next_payout"}, "reserve_use", None),
        ({"reserve": "any_real_fall"}, "reserve_use", None),
        ({"reserve_cap": 0.16}, "reserve_size", False),
        ({"reserve_start": 0.16}, "reserve_size", False),
        ({"reserve_fill": 0.11}, "reserve_fill", False),
        ({"young_exposure": 1.51}, "equity_limit", False),
        ({"retired_exposure": 1.51}, "equity_limit", False),
        ({"steering": "nominal", "markup": 0.01, "retired_exposure": 1}, "decline_ceiling", False),
        ({"steering": "nominal", "markup": 0.004, "retired_exposure": 0.05}, "decline_supported", False),
    ],
)
def test_one_step_past_a_rule_gives_that_verdict_alone(inputs, check, holds):
    law = run(preset="variant-9", years=2, **inputs).law
    assert {name: verdict.holds for name, verdict in law.items() if verdict.holds is not True} == {check: holds}


def test_a_life_table_that_ends_too_soon_is_refused(tmp_path):
    table = tmp_path / "short.csv"
    table.write_text("age,q\n" + "".join(f"{age},{1 if age >= 80 else 0.001 * 1.05**age}\n" for age in range(111)))
    with pytest.raises(InputError, match="can reach 87"):
        run(life_table=table)
