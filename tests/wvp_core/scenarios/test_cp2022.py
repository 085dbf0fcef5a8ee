import numpy as np
import pytest
from python_calamine import CalamineWorkbook

import wvp_core
from docs import write_economy
from tests.shared_data import shared_file
from wvp_core.basis.curves import curve_named
from wvp_core.basis.sets import open_scenarios
from wvp_core.facts.curves import Curve
from wvp_core.readers.curves import read_curve
from wvp_core.scenarios.cp2022 import bonds, paths
from wvp_core.scenarios.cp2022.model_set import NOT_DNBS_SET, fitted
from wvp_core.scenarios.cp2022.parameters import CALIBRATED
from wvp_core.scenarios.economy import Economy
from wvp_core.scenarios.interface import curve_of
from wvp_core.studies import STUDIES

FLAT = Curve(np.ones(1), np.array([0.02]))
SHEET_STATE = np.array(CALIBRATED.values[44:])


def drawn(count=20, years=10, seed=1, inflation=0.02, **more):
    return open_scenarios("cp2022", economy=Economy(inflation=inflation), count=count, seed=seed, years=years, **more)


def log_prices(curve):
    return np.log(curve.prices(bonds.CURVE_YEARS + 1))


@pytest.mark.parametrize(
    ("real", "maturity", "psi", "phi"),
    [
        (False, 1, [0.083307593, -0.98724616, -0.038028644], -0.010299115),
        (False, 10, [1.9801514, -8.8081627, -2.8900737], -0.26080441),
        (False, 30, [6.3307808, -20.754729, -14.892119], -0.91523437),
        (True, 1, [0.0089276294, -0.98775371, 0.9283007], -0.0011970388),
        (True, 10, [0.83865659, -8.8467352, 4.3284678], -0.084366866),
        (True, 30, [4.3136234, -20.953487, -2.3284707], -0.31619496),
    ],
)
def test_the_terms_of_a_bond(real, maturity, psi, phi):
    terms = bonds.terms_of(CALIBRATED, real=real)
    assert [*terms.psi[12 * maturity], terms.phi[12 * maturity]] == pytest.approx([*psi, phi], abs=1e-6)


def month(state, normals):
    shocks = np.array(normals, dtype=float).reshape(1, 5, -1)
    paths.monthly_shocks(CALIBRATED, state[0], shocks)
    slopes, levels = paths.monthly_drift(CALIBRATED)
    return slopes @ state + levels[:, None] + CALIBRATED.loadings @ shocks[0]


def test_one_month():
    after = month(np.append(SHEET_STATE, [0, 0])[:, None], [0.5, -1.0, 0.25, 1.0, -0.5])
    assert after[:, 0] == pytest.approx([0.033566123, 0.0020411312, 0.0063297511, 0.0092818749, 0.0025478736], abs=1e-8)


def test_a_year_in_one_step_equals_its_twelve_months():
    model = fitted(CALIBRATED, FLAT, 0.02)
    generator = np.random.Generator(np.random.PCG64(np.random.SeedSequence(5, spawn_key=(2022, 0))))
    state = np.repeat(model.mean_path[0][:, None], paths.BLOCK, axis=1)
    for _ in range(3):
        state[3:] = 0
        for _ in range(12):
            state = month(state, generator.standard_normal((5, paths.BLOCK)))
    scenarios = drawn(paths.BLOCK, 3, seed=5, curve=FLAT, risk_scale=1)
    assert scenarios.equity_returns(3)[-1] == pytest.approx(np.expm1(state[3]), abs=1e-10)
    surprise = state[4] - model.mean_path[3, 4]
    assert scenarios.inflation(3)[-1] == pytest.approx(1.02 * np.exp(surprise) - 1, abs=1e-10)
    moved = state[:3] - model.mean_path[3, :3, None]
    for prices, psi, growth in [
        (scenarios.nominal_prices, model.psi, 1),
        (scenarios.real_prices, model.real_psi, 1.02),
    ]:
        assert prices(3, 11)[10] == pytest.approx(growth**10 * np.exp(model.mean_log_prices[3, 10] + psi[10] @ moved))


@pytest.mark.parametrize(
    ("year", "expected"),
    [
        (0, [-0.28269097, -0.28269097, -0.084366866]),
        (1, [-0.18736508, -0.24442245, -0.033269773]),
        (2, [-0.20615393, -0.22947745, -0.0092277748]),
        (10, [-0.23763876, -0.23746029, 0.0063097969]),
        (60, [-0.26621173, -0.26620531, -0.016800896]),
    ],
)
def test_the_fit_to_a_flat_curve(year, expected):
    model, certain = fitted(CALIBRATED, FLAT, 0.02), drawn(1, 60, rate=0.02, risk_scale=0)
    states = model.mean_path[:, :3]
    assert states[0] == pytest.approx([0.069619804, 0.0024360544, 0.010980996], abs=1e-8)
    assert states[1] == pytest.approx([0.069619804, 0.0055776386, 0.0092206132], abs=1e-8)
    raw = bonds.raw_intercepts(CALIBRATED, log_prices(FLAT), states[0])[year, 10]
    phi = np.log(certain.nominal_prices(year, 11)[10, 0]) - model.psi[10] @ states[year]
    real_phi = np.log(certain.real_prices(year, 11)[10, 0]) - model.real_psi[10] @ states[year]
    assert [raw, phi, real_phi] == pytest.approx(expected, abs=1e-6)


def test_the_terms_are_those_of_dnbs_workbook():
    with CalamineWorkbook.from_path(shared_file("data/dnb-2024q1-parameters-phi-psi.xlsx")) as book:
        listed, phi, psi = (book.get_sheet_by_name(name).to_python() for name in book.sheet_names)
    phi, psi = np.array(phi), np.array(psi)
    assert tuple(row[1] for row in listed[1:48]) == CALIBRATED.values
    assert bonds.terms_of(CALIBRATED, real=False).psi[12:1201:12] == pytest.approx(psi, abs=1e-5)
    curve = curve_of(phi[:, 0] + psi @ SHEET_STATE)
    raw = bonds.raw_intercepts(CALIBRATED, log_prices(curve), SHEET_STATE)[:101, 1:101]
    basis_points = 1e4 * (abs(raw - phi.T) / np.arange(1, 101)).max(axis=1)
    assert (basis_points <= [0.001, 13, 7, *[3] * 98]).all()


def test_the_built_in_curve_is_dnbs():
    published = read_curve(shared_file("data/dnb-zero-curve-2026-10-31.csv"))
    assert curve_named("dnb-2026-10").prices(101) == pytest.approx(published.prices(101), rel=1e-12)


def test_the_percentiles_are_the_reference_and_stand_on_the_method_page():
    expected = [
        *([0.0124, 0.0249, 0.0503], [-0.0051, 0.0142, 0.0456]),
        *([0.021, 0.0304, 0.0442], [0.0047, 0.0212, 0.0431], [0.003, 0.02, 0.0414]),
        *([-0.2084, 0.0827, 0.2781], [0.0047, 0.0186, 0.0405]),
    ]
    for ((variable, _), found), wanted in zip(write_economy.percentiles().items(), expected, strict=True):
        assert found == pytest.approx(wanted, abs=0.02 if variable == "equity return" else 0.003)
    assert write_economy.table() in write_economy.PAGE.read_text(encoding="utf-8")


@pytest.mark.parametrize("seed", range(4))
def test_any_opening_curve_comes_back(seed):
    random = np.random.default_rng(seed)
    curve = Curve(np.array([0.5, 1, 7, 30, 60]), random.uniform(-0.01, 0.06, 5))
    scenarios = drawn(curve=curve, inflation=random.uniform(-0.02, 0.1), risk_scale=random.uniform(0, 1.5))
    assert scenarios.nominal_prices(0, 140)[:, -1] == pytest.approx(curve.prices(140), rel=1e-12)
    assert (scenarios.nominal_prices(10, 2)[0] == 1).all()


def test_a_scenario_depends_on_the_seed_and_its_number_alone():
    few = drawn(1003, 4, seed=7).chunk(998, 1003)
    before = few.equity_returns(4), few.real_prices(4, 5)
    extended = drawn(1500, 9, seed=7).inflation(9)
    paths.kept_block.cache_clear()
    many = drawn(2001, 12, seed=7)
    assert np.array_equal(many.inflation(9)[:, :1500], extended)
    assert np.array_equal(many.equity_returns(4)[:, 998:1003], before[0])
    assert many.real_prices(4, 5)[:, 998:1003] == pytest.approx(before[1], rel=1e-14)
    assert not np.allclose(drawn(1003, 4, seed=8).equity_returns(4)[:, 998:], before[0])


def test_sliders_need_no_new_simulation(monkeypatch):
    whole = np.log1p(drawn(risk_scale=1).inflation(10)) - np.log(1.02)
    monkeypatch.setattr(paths, "monthly_shocks", None)
    half = drawn(years=8, risk_scale=0.5, inflation=0.03, curve=FLAT).inflation(8)
    assert np.log1p(half) - np.log(1.03) == pytest.approx(whole[:8] / 2)


@pytest.mark.parametrize("study", [name for name, study in STUDIES.items() if "scenario_set" in study.model.declared()])
def test_every_study_takes_the_model_and_says_what_it_is(study):
    result = wvp_core.run(study, scenario_set="cp2022", curve="dnb-2026-10", scenarios=50, risk_scale=0.5)
    assert str(NOT_DNBS_SET) in result.notes
    idle = result.inputs.idle()
    assert {"volatility", "sharpe", "economy"} & result.inputs.declared().keys() <= idle.keys()
    assert not {"curve", "risk_scale", "inflation", "seed"} & idle.keys()


def test_without_a_curve_it_opens_at_the_rate_or_at_the_built_in_curve():
    flat = wvp_core.run("payout", scenario_set="cp2022", scenarios=50, rate=0.03)
    plain = wvp_core.run("payout", compounding="annual", scenarios=50, rate=0.03)
    assert flat.guaranteed_payout == pytest.approx(plain.guaranteed_payout, rel=1e-12)
    assert "rate" not in flat.inputs.idle()
    assert drawn().opening_curve().rate(10) == pytest.approx(0.03446, abs=1e-12)
