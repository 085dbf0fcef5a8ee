from typing import get_args

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from benchmarks.dnb_files import sheets_of, write_csv
from wvp_core import InputError, run
from wvp_core.base import work
from wvp_core.lifecycle import OneLifeInputs, one_life
from wvp_core.lifecycle.one_life import phases
from wvp_core.lifecycle.one_life.retirement import payments, retirement_in
from wvp_core.lifecycle.saving import save
from wvp_core.payout import PayoutInputs
from wvp_core.payout.payout import simulation
from wvp_core.payout.payout.basis import Basis
from wvp_core.payout.payout.plan import solve_plan
from wvp_core.pension.decline import DeclineRule

RULES = get_args(DeclineRule)


def retirement_of(inputs, start=0, stop=None):
    end = phases.years_followed(inputs)
    chunk = inputs.scenarios_over(end).chunk(start, stop or inputs.scenarios)
    return retirement_in(chunk, inputs.working_years, end, phases.retired_survival(inputs).alive)


def test_without_exposure_the_first_payment_is_the_replacement_ratio_in_every_scenario():
    inputs = OneLifeInputs(exposure=0, scenarios=41)
    saving = save(inputs, inputs.scenarios_over(inputs.working_years))
    retirement = retirement_of(inputs)
    bought = saving.capital[-1] / saving.prices[-1] / retirement.prices.sum(axis=0)
    assert_allclose(bought * payments(inputs, retirement, 0.05)[0], saving.replacement_ratio, rtol=1e-12)
    assert_allclose(payments(inputs, retirement, 0.05), 1, rtol=1e-12)


def test_a_fixed_pension_starts_at_what_the_lifecycle_study_finds():
    life, saving = run("one-life", exposure=0, scenarios=300), run("lifecycle", scenarios=300)
    for name in ("p5", "p50", "p95", "mean"):
        assert getattr(life, name)[0] == pytest.approx(getattr(saving, name), rel=1e-12)
    assert life.payout_effect == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("rule", RULES)
def test_each_scenario_is_priced_as_the_payout_study_prices_its_curve(rule):
    plan = {"decline_rule": rule, "fixed_decline": 0.01, "markup": 0.002, "exposure": 0.45, "smoothing": 7}
    inputs = OneLifeInputs(scenarios=6, **plan)
    retirement = retirement_of(inputs)
    first = payments(inputs, retirement, 0.05)[0]
    horizons = np.arange(len(retirement.alive))
    for prices, rate, found in zip(retirement.prices.T, retirement.flat_rates, first, strict=True):
        assert retirement.alive @ (1 + rate) ** -horizons == pytest.approx(prices.sum(), rel=1e-12)
        unused = dict.fromkeys(
            ("survival", "weights", "discounts", "price_level", "median_price_level", "returns", "remarks")
        )
        basis = Basis(prices=prices, rate=rate, volatility=0.2, premium=0.05, **unused)
        solved = solve_plan(PayoutInputs(compounding="annual", **plan), basis)
        assert found == pytest.approx(solved.first_payout / solved.guaranteed_payout, rel=1e-10)


@pytest.mark.parametrize("rule", RULES)
def test_with_certain_rates_it_is_the_payout_study(rule, monkeypatch):
    """The payout study runs on the years after retirement of the very same scenarios."""
    plan = {"decline_rule": rule, "exposure": 0.6, "smoothing": 4, "smoothing_shape": "geometric", "markup": -0.003}
    certain = {"inflation_volatility": 0, "real_rate_volatility": 0}
    life = run("one-life", age=60, accrued=9, sex="male", scenarios=200, **certain, **plan)
    inputs, retirement = life.inputs, retirement_of(life.inputs)
    monkeypatch.setattr(simulation, "excess_returns", lambda *_: iter([retirement.excess]))
    retiree = {"age": 68, "sex": "male", "start_year": inputs.start_year + 8}
    market = {"rate": 1.005 * 1.02 - 1, "sharpe": life.estimated_premium / 0.2, "real": True, "inflation": 0.02}
    payout = run("payout", compounding="annual", scenarios=200, **retiree, **market, **plan)

    real = payments(inputs, retirement, life.estimated_premium) * retirement.purchasing_power
    assert_allclose(np.quantile(real, 0.05, axis=1), payout.p5 / payout.guaranteed_payout, rtol=1e-8)
    ratios = save(inputs, inputs.scenarios_over(8)).replacement_ratio
    assert_allclose(life.p5, np.quantile(real * ratios, 0.05, axis=1), rtol=1e-10)
    lifetime = np.average(real * ratios, axis=0, weights=payout.survival)
    assert life.lifetime_p5 == pytest.approx(np.quantile(lifetime, 0.05), rel=1e-10)


@pytest.mark.parametrize("rule", ["fund_cap", "legal_max"])
def test_chunks_do_not_matter(rule, monkeypatch):
    inputs, found = OneLifeInputs(scenarios=50, decline_rule=rule), []
    for size in (50, 7):
        monkeypatch.setattr(phases, "BLOCK", size)
        monkeypatch.setattr("wvp_core.lifecycle.chunks._CHUNK", size)
        monkeypatch.setattr("wvp_core.lifecycle.chunks._LONG", 0)
        phases._saved.cache_clear()
        phases._retired.cache_clear()
        found.append(one_life(inputs).to_frame())
    assert_allclose(*found, rtol=1e-9)


def test_each_effect_is_what_undoing_that_choice_loses():
    own = {"scenarios": 300, "floor": 0.7, "markup": 0.01}
    life = run("one-life", **own)
    traditional, fixed = run("one-life", **own | {"floor": None}), run("one-life", **own | {"exposure": 0, "markup": 0})
    assert life.saving_effect == pytest.approx(life.lifetime_p5 - traditional.lifetime_p5)
    assert life.payout_effect == pytest.approx(life.lifetime_p5 - fixed.lifetime_p5)
    assert_allclose([life.traditional_p5, life.fixed_pension_p5], [traditional.p5, fixed.p5])


def test_changing_a_result_leaves_the_next_one_alone():
    run("one-life", scenarios=20).capital_p50[:] = -1
    assert run("one-life", scenarios=20).capital_p50.min() == 0


def test_the_frame_runs_by_age_and_progress_runs_to_the_end():
    done = []
    with work.reporting_to(done.append):
        frame = run("one-life", age=60, accrued=5, scenarios=20).to_frame()
    assert (frame.capital_p50.dropna().index[[0, -1]].tolist(), frame.p50.first_valid_index()) == ([60, 68], 68)
    assert frame.capital_p50[60] == 5
    assert done == sorted(done)
    assert done[-1] == 1


def test_too_many_scenario_years_are_refused_with_the_most_that_fit():
    with pytest.raises(InputError, match="scenarios") as refusal:
        run("one-life", age=18, scenarios=100_000)
    assert 90_000 < refusal.value.nearest < 100_000


@settings(max_examples=40)
@given(st.data())
def test_the_ends_of_the_ranges_give_finite_and_ordered_results(data):
    numbers = {name: field for name, field in OneLifeInputs.declared().items() if hasattr(field, "low")}
    ends = {name: data.draw(st.sampled_from([field.low, field.high])) for name, field in numbers.items()}
    ends |= {"age": min(ends["age"], ends["retirement_age"] - 1), "scenarios": 5}
    life = run("one-life", **ends, decline_rule=data.draw(st.sampled_from(RULES)))
    assert all(np.isfinite(value).all() for name, value in life.named_results().items() if name != "law")
    assert (np.diff([np.zeros_like(life.p5), life.p5, life.p50, life.p95], axis=0) >= 0).all()


def test_a_file_gives_what_its_economy_gives_for_as_long_as_it_lasts(tmp_path):
    inputs = OneLifeInputs(age=18, scenarios=4, decline_rule="none")
    file = write_csv(tmp_path / "set.csv", sheets_of(inputs.scenarios_over(100)))
    life = run("one-life", age=18, scenario_set=file, decline_rule="none")
    assert (life.retired_ages[-1], life.scenarios_used) == (118, 4)
    assert_allclose(life.p5, one_life(inputs).p5[: len(life.p5)], rtol=1e-6)
    assert any("ends at age 118" in note for note in life.notes)
