from dataclasses import replace

import numpy as np
import pytest

from wvp_core.base.errors import InputError
from wvp_core.basis.sets import open_scenarios, require
from wvp_core.facts.curves import Curve
from wvp_core.scenarios.economy import ECONOMIES, Economy

CURVE = Curve(np.array([1.0, 10, 30]), np.array([0.034, -0.002, 0.022]))
# Rough enough that a wrong variance term lies far outside the sampling error.
ROUGH = Economy(real_rate_volatility=0.012, inflation_volatility=0.03, initial_excess=0.075, sharpe=0)


def built_in(economy=ECONOMIES["calm"], count=50, seed=1, years=15, curve=None):
    return open_scenarios("built-in", economy=economy, count=count, seed=seed, years=years, curve=curve)


def everything(scenarios, years=5):
    returns = [scenarios.equity_returns(years), scenarios.inflation(years)]
    return np.vstack([*returns, scenarios.nominal_prices(years, 8), scenarios.real_prices(years, 8)])


def deflators(scenarios):
    """exp(−Σx) and exp(−Σ(x+π)) up to the last year, as d_t(1) = exp(−x_t)."""
    real = np.prod([scenarios.real_prices(year, 2)[1] for year in range(scenarios.years)], axis=0)
    return real, real / np.prod(1 + scenarios.inflation(scenarios.years), axis=0)


def assert_mean(samples, expected):
    assert abs(samples.mean() - expected) < 4 * samples.std() / np.sqrt(len(samples))


@pytest.mark.parametrize("curve", [None, CURVE])
@pytest.mark.parametrize("left", [0, 1, 8])
def test_bonds_are_martingales_so_closed_form_prices_meet_the_simulation(curve, left):
    scenarios = built_in(ROUGH, count=40_000, years=10, curve=curve)
    real, nominal = deflators(scenarios)
    opening = scenarios.chunk(0, 1)
    assert_mean(nominal * scenarios.nominal_prices(10, left + 1)[-1], opening.nominal_prices(0, 11 + left)[-1, 0])
    assert_mean(real * scenarios.real_prices(10, left + 1)[-1], opening.real_prices(0, 11 + left)[-1, 0])


@pytest.mark.parametrize("curve", [None, CURVE])
@pytest.mark.parametrize("sharpe", [0, 0.25])
def test_deflated_equities_grow_by_their_premium_alone(curve, sharpe):
    economy = replace(ROUGH, volatility=0.05, inflation_volatility=0.05, sharpe=sharpe)
    scenarios = built_in(economy, count=40_000, years=10, curve=curve)
    growth = np.prod(1 + scenarios.equity_returns(10), axis=0)
    assert_mean(deflators(scenarios)[1] * growth, np.exp(10 * sharpe * 0.05))


def test_the_draws_have_the_stated_sizes_and_are_independent():
    scenarios = built_in(count=40_000, years=1)
    logs = [*np.log1p([scenarios.equity_returns(1)[0], scenarios.inflation(1)[0]])]
    logs.append(np.log(scenarios.real_prices(1, 2)[1]))
    assert np.std(logs, axis=1) == pytest.approx([0.2, 0.014, 0.005], rel=0.02)
    assert np.corrcoef(logs) == pytest.approx(np.eye(3), abs=0.02)


@pytest.mark.parametrize("persistence", [0, 0.9, 1])
def test_a_curve_becomes_the_opening_curve_and_leaves_inflation_alone(persistence):
    economy = Economy(real_rate_persistence=persistence, inflation_persistence=persistence, initial_excess=0.05)
    shifted = built_in(economy, curve=CURVE)
    assert shifted.nominal_prices(0, 120)[:, 7] == pytest.approx(CURVE.prices(120), rel=1e-10)
    assert shifted.opening_curve().rate(10) == pytest.approx(-0.002)
    assert np.array_equal(shifted.inflation(15), built_in(economy).inflation(15))


def test_foreseen_inflation_is_priced_and_fades_while_a_surprise_is_not_and_lasts():
    calm, foreseen, surprise = (built_in(ECONOMIES[name]) for name in ("calm", "inflation-2022", "inflation-surprise"))
    extra = [np.log((1 + other.inflation(6)) / (1 + calm.inflation(6)))[:, 0] for other in (foreseen, surprise)]
    assert extra[0] == pytest.approx(0.075 * 0.55 ** np.arange(6))
    assert extra[1] == pytest.approx([0.075, *(0.075 * 0.5 * 0.9 ** np.arange(5))])
    assert np.array_equal(surprise.nominal_prices(0, 30), calm.nominal_prices(0, 30))
    assert foreseen.nominal_prices(0, 2)[1] == pytest.approx(calm.nominal_prices(0, 2)[1] * np.exp(-0.075))


def test_a_scenario_does_not_depend_on_the_chunk_the_count_or_the_years():
    whole = built_in(count=2500, years=35)
    expected = everything(whole)
    np.testing.assert_allclose(everything(whole.chunk(900, 2400).chunk(50, 1200)), expected[:, 950:2100], rtol=1e-13)
    np.testing.assert_allclose(everything(built_in(count=7, years=5)), expected[:, :7], rtol=1e-13)
    assert whole.chunk(2000, 9999).count == 500
    assert len(np.unique(expected[0])) == 2500


def test_a_seed_repeats_and_another_differs():
    assert np.array_equal(everything(built_in(seed=3)), everything(built_in(seed=3)))
    assert not np.isin(built_in(seed=3).equity_returns(5), built_in(seed=4).equity_returns(5)).any()


def test_scenarios_times_years_has_a_limit():
    require("built-in", ["equity"], 100, 100_000)
    with pytest.raises(InputError, match="80 years allow 125,000 scenarios") as refusal:
        require("built-in", ["equity"], 80, 125_001)
    assert (refusal.value.field, refusal.value.nearest) == ("scenarios", 125_000)
