from dataclasses import asdict

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import wvp_core
from benchmarks.dnb_files import sheets_of, write_csv, write_workbook
from tests.strategies import inputs_of
from tests.wvp_core.scheme.plain import PlainScheme
from wvp_core import InputError
from wvp_core.base import work
from wvp_core.scenarios.built_in_set import BuiltInSet
from wvp_core.scenarios.economy import Economy
from wvp_core.scheme import market, simulation
from wvp_core.scheme.books import Books
from wvp_core.scheme.followed import follow
from wvp_core.scheme.inputs import NO_RESERVE, SchemeInputs
from wvp_core.scheme.pool import pool_of
from wvp_core.scheme.simulation import measure_designs, simulate

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

METHODS = ("memoryless", "equal_steps", "roof_tile")
MEASURES = ("yearly_risk", "long_term_risk", "expectation", "cut_chance", "cut_size")
LEVEL = {"markup": 0, "fixed_decline": 0, "spreading_start": 0}
WILD = {"equity_share": 1, "hedge": 1.25, "risk_scale": 1.5, "smoothing": 10, "spreading_limit": 0.3}


def schemes(**fixed):
    """With a sliver of inflow, the pool ends as small as the rounding of what it was, and no two sums agree."""
    drawn = inputs_of(SchemeInputs, **{"scenarios": 8, "seed": 1, "start_year": 2027} | fixed)
    return drawn.map(lambda inputs: inputs.changed(inflow=round(inputs.inflow, 2)))


def scheme(**values):
    return SchemeInputs(**{"scenarios": 8} | values)


def roll(folder, *ages):
    path = folder / "members.csv"
    path.write_text("age,number,payout\n" + "".join(f"{age},{200 - age},{10 * age + 100}\n" for age in ages))
    return path


def market_for(inputs):
    (whole,) = market.markets(inputs, young=True)
    return whole


def payments(inputs):
    return follow(inputs, pool_of(inputs), market_for(inputs)).payment


def numbers_in(value):
    if isinstance(value, dict):
        value = [part for name, part in value.items() if name != "remarks" and part is not None]
    if isinstance(value, list | tuple):
        return np.concatenate([numbers_in(part) for part in value])
    return np.ravel(value).astype(float)


def assert_as_written_out(inputs):
    plain, fast = PlainScheme(inputs), simulate(inputs)
    measures, years = fast.with_reserve.measures, len(fast.mean)
    assert measures.ages.tolist() == sorted(plain.followed)
    for position, age in enumerate(measures.ages.tolist()):
        found = {name: getattr(measures, name).value[position] for name in MEASURES}
        assert found == pytest.approx(plain.measures(age), rel=1e-8, abs=1e-10), age
    payment = plain.nominal(67) * inputs.capital / 12 / (plain.index[:years] if inputs.real else 1)
    for fan, values in [
        (fast.with_reserve.payment, payment),
        (fast.change, payment[1:] / payment[:-1] - 1),
        (fast.reserve_share, plain.reserve_share[:years]),
        (fast.spreading_capital, plain.spreading_capital[:years]),
    ]:
        np.testing.assert_allclose(fan, np.percentile(values, [5, 50, 95], axis=1), rtol=1e-8, atol=1e-10)
    return fast


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=5, phases=[Phase.generate])
@given(data=st.data())
def test_the_fast_books_are_those_written_out_cohort_by_cohort(method, data):
    assert_as_written_out(data.draw(schemes(method=method)))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("ages", "inflow"), [((40, 55), 1), ((60, 71, 90), 2), ((95, 100), 0), ((113,), 1)])
def test_so_they_are_for_a_funds_own_members(tmp_path, method, ages, inflow):
    design = {"smoothing": 7, "fixed_decline": 0.02, "markup": -0.01, "partner_pension": 0.7, "spreading_start": 0.1}
    assert_as_written_out(scheme(method=method, members=roll(tmp_path, *ages), inflow=inflow, **design))


@pytest.mark.parametrize("method", METHODS[1:])
def test_so_they_are_when_a_crash_takes_a_step_to_its_floor(method):
    inputs = scheme(method=method, members="new", inflow=0, scenarios=60, **WILD)
    assert assert_as_written_out(inputs).with_reserve.payment.p5.min() < 5


@settings(max_examples=20)
@given(schemes())
def test_assets_change_only_by_returns_costs_newcomers_and_payments(inputs):
    inputs = inputs.changed(hedge=0)
    pool, prices = pool_of(inputs), market_for(inputs)
    books, joining = Books(inputs, pool, prices), inputs.inflow * pool.capitals[0]
    total = pool.capitals.sum()
    for year in range(len(prices.premium)):
        books.pay()
        received = np.empty_like(books.plans.units)
        for years_in, row in enumerate(received):
            books.received(year - years_in, out=row)
        total = total - books.plans.weights() @ (books.plans.units * received)
        growth = prices.curves[year].cash + inputs.equity_share * prices.premium[year]
        total *= np.maximum(growth, 0.01) / (1 + inputs.costs)
        total += joining * prices.price_level[year + 1]
        books.invest()
        books.admit()
        np.testing.assert_allclose(books.assets + books.reserve.balance, total, rtol=1e-8)
        total = books.assets + books.reserve.balance


@settings(max_examples=20)
@given(schemes(equity_share=0, hedge=1, spreading_start=0, **NO_RESERVE))
def test_fully_hedged_without_equities_payments_follow_the_fresh_plan(inputs):
    paid = payments(inputs)
    h = np.arange(1, len(paid))[:, None]
    falls = np.minimum(h / inputs.smoothing, 1) * inputs.fixed_decline if inputs.flexible else inputs.markup
    np.testing.assert_allclose(paid[:-1] / paid[1:], np.broadcast_to(1 + falls, paid[1:].shape), rtol=1e-11)


@pytest.mark.parametrize("method", METHODS)
def test_rounding_is_no_cut(method):
    found = simulate(scheme(method=method, equity_share=0, **NO_RESERVE))
    assert not found.with_reserve.measures.cut_chance.value.any()
    assert not np.any(found.change)


@settings(max_examples=10)
@given(schemes(smoothing=1, **LEVEL))
def test_without_spreading_the_methods_agree(inputs):
    first, *others = (payments(inputs.changed(method=method)) for method in METHODS)
    np.testing.assert_allclose(others, [first, first], rtol=1e-9)


@pytest.mark.parametrize(("method", "alike"), [("memoryless", True), ("equal_steps", True), ("roof_tile", False)])
def test_only_the_solidarity_contract_adjusts_everyone_alike(method, alike):
    plain = PlainScheme(scheme(method=method, members="new", smoothing=5, **NO_RESERVE))
    changes = np.array([cohort.received[-1] / cohort.received[-2] for cohort in plain.cohorts[:-1]])
    assert np.allclose(changes, changes[0], rtol=1e-12) == alike


@settings(max_examples=10)
@given(schemes(curve="dnb-2026-10", capital=100_000, **LEVEL, **NO_RESERVE))
def test_the_first_payout_is_that_of_the_payout_study(inputs):
    basis = ("life_table", "sex", "mortality_factor", "costs", "payments", "partner_pension", "curve")
    plan = {"compounding": "annual", "decline_rule": "none", "scenarios": 2}
    payout = wvp_core.run("payout", **plan, **{name: getattr(inputs, name) for name in basis})
    assert simulate(inputs).with_reserve.first_payout == pytest.approx(payout.first_payout, rel=1e-10)


def test_without_reserve_is_the_scheme_that_has_none():
    beside, alone = simulate(scheme()).without_reserve, simulate(scheme(**NO_RESERVE)).with_reserve
    np.testing.assert_array_equal(numbers_in(asdict(beside)), numbers_in(asdict(alone)))


@settings(max_examples=40)
@given(inputs_of(SchemeInputs, scenarios=2, seed=1))
def test_every_result_is_a_number(inputs):
    assert np.isfinite(numbers_in(asdict(simulate(inputs)))).all()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("inflow", [0, 1e-300, 3])
@pytest.mark.parametrize("ages", [(18,), (66, 120), (119,)])
def test_odd_members_give_positive_pensions(tmp_path, method, inflow, ages):
    design = {"markup": 0.03, "fixed_decline": 0.03, "spreading_start": -0.2, "reserve_draw": 1}
    found = simulate(scheme(method=method, members=roll(tmp_path, *ages), inflow=inflow, **WILD, **design))
    assert np.isfinite(numbers_in(asdict(found))).all()
    assert found.with_reserve.payment.p5.min() > 0


def test_a_pool_that_pays_out_more_than_it_has_says_so(tmp_path):
    old = scheme(members=roll(tmp_path, 119), payments="monthly", **WILD)
    assert simulate(old).overdrawn
    assert not simulate(old.changed(method="equal_steps")).overdrawn
    assert not simulate(scheme(inflow=0, spreading_start=-0.2, **WILD)).overdrawn


def test_a_closed_pool_that_dies_out_ends_the_run(tmp_path):
    inputs = scheme(members=roll(tmp_path, 112, 115), inflow=0)
    found = simulate(inputs)
    assert (pool_of(inputs).died_out, len(found.mean), found.ten_year) == (9, 9, None)
    assert pool_of(scheme(inflow=0)).died_out is None


def test_members_and_tables_without_a_second_year_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"members=.* someone under 120"):
        simulate(scheme(members=roll(tmp_path, 120)))
    table = tmp_path / "table.csv"
    table.write_text("age,qx\n" + "".join(f"{age},{0.01 if age < 67 else 0.99}\n" for age in range(111)))
    with pytest.raises(InputError, match=r"life_table=.* live another year"):
        simulate(scheme(life_table=table))


def test_a_file_gives_what_the_set_in_it_gives_and_one_without_a_part_is_refused(tmp_path):
    sheets = [(name, list(rows)) for name, rows in sheets_of(BuiltInSet(Economy(), range(8), 1, 100))]
    from_file = simulate(scheme(scenario_set=write_csv(tmp_path / "set.csv", sheets)))
    direct = simulate(scheme(scenario_set="built-in", curve="none"))
    np.testing.assert_allclose(numbers_in(asdict(from_file)), numbers_in(asdict(direct)), rtol=1e-7, atol=1e-9)
    with pytest.raises(InputError, match=r"needs future real interest rates \(sheets 1 to 3, 10 and 11\)"):
        simulate(scheme(scenario_set=write_workbook(tmp_path / "part.xlsx", sheets[:8])))


def test_a_set_that_is_too_short_for_the_young_still_serves_the_map(tmp_path):
    sheets = sheets_of(BuiltInSet(Economy(), range(8), 1, 100))
    cut = [(name, [row[: 40 if name[0] in "456" else 41] for row in rows]) for name, rows in sheets]
    inputs = scheme(scenario_set=write_workbook(tmp_path / "short.xlsx", cut))
    with pytest.raises(InputError, match="needs 55 years of scenarios, and the file has 40"):
        simulate(inputs)
    assert measure_designs(inputs, [(3, 0.35)])[0].ages[0] == 67


def test_chunks_change_nothing(monkeypatch):
    inputs, designs = scheme(method="roof_tile", fixed_decline=0.01, scenarios=21), [(1, 0.2), (6, 0.5), (10, 1.0)]
    whole = numbers_in([asdict(found) for found in (simulate(inputs), *measure_designs(inputs, designs))])
    monkeypatch.setattr(market, "_CHUNK", 10)
    monkeypatch.setattr(simulation, "_MOST_HELD", 42)
    done = []
    with work.reporting_to(done.append):
        mapped = measure_designs(inputs, designs)
    np.testing.assert_allclose(numbers_in([asdict(found) for found in (simulate(inputs), *mapped)]), whole, atol=1e-11)
    assert done == sorted(done)
    assert done[0] < 0.1
    assert done[-1] == 1


@pytest.mark.parametrize("method", METHODS)
def test_a_design_on_the_map_measures_as_it_does_alone(method):
    inputs, designs = scheme(method=method, fixed_decline=0.02, markup=0.01), [(1, 0.0), (8, 0.7)]
    for (smoothing, share), mapped in zip(designs, measure_designs(inputs, designs), strict=True):
        alone = simulate(inputs.changed(smoothing=smoothing, equity_share=share)).with_reserve.measures
        for name in MEASURES:
            np.testing.assert_allclose(getattr(mapped, name), np.array(getattr(alone, name))[:, 4:], atol=1e-11)


def test_the_opening_capacity_weighs_each_horizon_by_its_worth():
    inputs = scheme(method="roof_tile", smoothing=6, fixed_decline=0.02)
    plain = PlainScheme(inputs)
    plain.shape = plain.fresh
    plain.open()
    later = [sum(plain.worth(c.age, c.plan * part) for c in plain.cohorts)[0] for part in (plain.q, plain.h > 0)]
    assert pool_of(inputs).opening_capacity(6) == pytest.approx(later[0] / later[1], rel=1e-12)


def test_sampling_errors_are_the_spread_between_independent_runs():
    inputs = scheme(scenario_set="built-in", scenarios=400, inflow=0)
    runs = [measure_designs(inputs.changed(seed=seed), [(3, 0.35)])[0] for seed in range(60)]
    for name in MEASURES:
        values, errors = np.array([getattr(run, name) for run in runs])[:, :, 0].T
        assert errors.mean() == pytest.approx(1.96 * values.std(ddof=1), rel=0.3), name
