import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

import wvp_core
from benchmarks.dnb_files import sheets_of, write_csv
from tests.reference_cases import cases_in, check_case
from tests.strategies import plans_of
from wvp_core import InputError
from wvp_core.base import work
from wvp_core.lifecycle import SavingInputs, chunks, lifecycle
from wvp_core.lifecycle.lifecycle.outcomes import DENSITY_STEP, percentiles
from wvp_core.lifecycle.lifecycle.study import LIFECYCLE
from wvp_core.lifecycle.saving import save
from wvp_core.scenarios.built_in_set import BuiltInSet
from wvp_core.scenarios.economy import Economy
from wvp_core.scenarios.returns import matching_growth

TABLE = Path(__file__).parents[3] / "made-up-table.csv"


def run(**inputs):
    return wvp_core.run("lifecycle", **{"scenarios": 200} | inputs)


def saved(**values):
    inputs = SavingInputs(**{"scenarios": 200} | values)
    return save(inputs, inputs.scenarios_over(inputs.working_years))


@pytest.mark.parametrize("case", cases_in(Path(__file__).with_name("reference.toml")))
def test_reference(case):
    check_case("lifecycle", case | {"inputs": case["inputs"] | {"life_table": TABLE}})


def test_it_follows_the_formulas_written_out_year_by_year():
    inputs = SavingInputs(age=30, accrued=1, floor=0.7, scenarios=50, volatility=0.4, young_exposure=1.5)
    years, alive = inputs.working_years, inputs.survival().alive
    scenarios = inputs.scenarios_over(years)
    capital, prices = np.ones(50), np.ones(50)
    for year in range(years):
        left, ahead = years - year, alive[year:] / alive[year]
        nominal, real = scenarios.nominal_prices(year, len(ahead)), scenarios.real_prices(year, len(ahead))
        pension = ahead * (np.arange(len(ahead)) >= left)
        wealth = capital + 0.25 * prices * (ahead[:left] @ real[:left])
        promised = wealth / (pension @ nominal) / (prices * real[left] / nominal[left])
        exposure = np.where(promised >= 0.7, 1 - 0.7 / promised, np.interp(30 + year, [35, 68], [1.5, 0.35]))
        cash, equity = 1 / nominal[1], 1 + scenarios.equity_returns(years)[year]
        protection = matching_growth(pension, nominal, scenarios.nominal_prices(year + 1, len(ahead)))
        growth = cash + np.maximum(1 - exposure, 0) * (protection - cash) + exposure * (equity - cash)
        capital = (capital + 0.25 * prices) * np.maximum(growth, 0) / ahead[1]
        prices = prices * (1 + scenarios.inflation(years)[year])
    annuity = alive[years:] / alive[years] @ scenarios.nominal_prices(years, len(alive) - years)
    assert save(inputs, scenarios).replacement_ratio == pytest.approx(capital / annuity / prices, rel=1e-10)


def test_a_floor_that_is_never_reached_gives_the_traditional_lifecycle_exactly():
    high, none = saved(floor=1.5, contribution=0.01), saved(floor=None, contribution=0.01)
    assert not high.active.any()
    assert np.array_equal(high.capital, none.capital)


def test_full_protection_delivers_the_opening_promise():
    saving = saved(floor=None, inflation_volatility=0, contribution=0, accrued=5, young_exposure=0, retired_exposure=0)
    assert saving.capital[-1].std() > 0.1
    assert saving.replacement_ratio == pytest.approx(saving.opening_ratio, rel=1e-10)


def test_no_decision_looks_ahead():
    class OtherFromYearTen(BuiltInSet):
        def chunk(self, start, stop):
            return self

        def equity_returns(self, years):
            return super().equity_returns(years) - 0.1 * (np.arange(years) >= 10)[:, None]

        def inflation(self, years):
            return super().inflation(years) + 0.03 * (np.arange(years) >= 10)[:, None]

        def nominal_prices(self, year, horizons):
            return super().nominal_prices(year, horizons) ** (1.2 if year > 10 else 1)

        def real_prices(self, year, horizons):
            return super().real_prices(year, horizons) ** (0.8 if year > 10 else 1)

    plain, other = (
        save(SavingInputs(), kind(Economy(), range(100), 1, 43)).exposure for kind in (BuiltInSet, OtherFromYearTen)
    )
    assert np.array_equal(plain[:11], other[:11])
    assert not np.array_equal(plain[11], other[11])


def test_never_more_risk_caps_the_exposure_at_the_glide_path():
    glide_path = SavingInputs().glide_path()[:, None]
    assert (saved(floor=0.3).exposure > glide_path).any()
    assert (saved(floor=0.3, never_more_risk=True).exposure <= glide_path).all()


def test_the_sweep_holds_what_each_floor_gives():
    sweep = run().sweep
    best = run(floor=sweep.best_floor)
    assert best.p5 == sweep.best_p5 == sweep.p5.max()
    assert best.traditional.p50 == run(floor=None).p50 != best.p50


def test_chunks_give_the_same_result_and_report_progress(monkeypatch):
    whole, heard = run(), []
    monkeypatch.setattr(chunks, "_LONG", 0)
    monkeypatch.setattr(chunks, "_CHUNK", 70)
    with work.reporting_to(heard.append):
        parts = run()
    assert heard == [1 / 3, 2 / 3, 1]
    assert parts.to_frame().to_numpy() == pytest.approx(whole.to_frame().to_numpy())
    assert parts.sweep.p5 == pytest.approx(whole.sweep.p5)
    assert (parts.p5, parts.traditional.mean) == pytest.approx((whole.p5, whole.traditional.mean))


@pytest.mark.parametrize(
    "change", [{"contribution": 0.2}, {"never_more_risk": True}, {"derisk_age": 50}, {"sex": "male"}, {"seed": 2}]
)
def test_what_is_kept_never_answers_for_other_inputs(change):
    run().sweep.mean[:] = 0
    assert run().sweep.mean.all()
    result = run(floor=0.3, **change)
    assert result.sweep.mean[0] == result.mean == saved(floor=0.3, **change).replacement_ratio.mean()


def test_the_distribution_accounts_for_every_scenario():
    spread = run().distribution
    width = spread.ratio[1] - spread.ratio[0]
    assert spread.chance.sum() * width / DENSITY_STEP + spread.beyond == pytest.approx(1)


def test_percentiles_are_numpys():
    rows = np.random.default_rng(1).random((3, 17))
    assert percentiles(rows) == pytest.approx(np.quantile(rows, [0.05, 0.5, 0.95], axis=1))


@pytest.mark.parametrize("word", [None, "none", " Geen "])
def test_the_floor_can_be_left_out(word):
    result = run(floor=word)
    assert result.to_dict()["inputs"]["floor"] is None
    assert (result.below_floor_chance, result.below_traditional_p5_chance) == (None, 0.05)
    assert lifecycle(result.inputs).p5 == result.p5


@pytest.mark.parametrize(
    ("inputs", "message"),
    [({"age": 70}, "below the retirement age"), ({"floor": "nothing"}, "or none"), ({"accrued": "none"}, "accrued")],
)
def test_bad_input_is_refused(inputs, message):
    with pytest.raises(InputError, match=message):
        run(**inputs)


@settings(max_examples=25)
@given(plans_of(LIFECYCLE))
def test_every_plan_has_finite_results(plan):
    json.dumps(LIFECYCLE.compute(plan).to_dict(), allow_nan=False)


def test_a_dnb_file_gives_what_the_built_in_set_in_it_gives(tmp_path):
    path = write_csv(tmp_path / "set.csv", sheets_of(BuiltInSet(Economy(), range(30), 1, 100)))
    from_file, direct = run(scenario_set=path), run(scenarios=30)
    assert from_file.scenario_count == 30
    assert from_file.sweep.p50 == pytest.approx(direct.sweep.p50, rel=1e-8)
