import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wvp_core.pension.mechanism import BLOCK, Investment, run_pots
from wvp_core.pension.sampling import excess_returns, quantiles
from wvp_core.pension.smoothing import absorption


def pot_by_pot(opening, absorbed, investment, excess, entrants):
    """One scenario, the slow way. Each year it checks that the pots add up to the invested capital."""
    pots, paid = list(opening), []
    for year, shock in enumerate(excess):
        paid.append(pots.pop(0))
        capital, shares = sum(pots), absorbed[1 : len(pots) + 1]
        if capital > 0:
            capacity = np.dot(shares, pots) / capital
            share = investment.risk[year] * (1 if investment.fixes_share else capacity)
            pots = [max(pot * (1 + part * share * shock / capacity), 0) for pot, part in zip(pots, shares, strict=True)]
            invested = max(capital * (1 + share * shock), 0)
            pots = [pot * invested / sum(pots) if invested else 0 for pot in pots]
        if entrants is not None:
            pots = list(np.append(pots, 0) + entrants[year])
    return [*paid, pots[0]]


@given(
    period=st.integers(1, 20),
    shape=st.sampled_from(["linear", "geometric"]),
    horizons=st.integers(2, 25),
    risk=st.sampled_from([0.35, 1, 1.5]),
    fixes_share=st.booleans(),
    joining=st.booleans(),
    seed=st.integers(0, 99),
)
def test_the_fast_mechanism_is_the_plain_one(period, shape, horizons, risk, fixes_share, joining, seed):
    generator = np.random.default_rng(seed)
    years = horizons + 3 if joining else horizons - 1
    opening, absorbed = generator.uniform(0.1, 1, (horizons, 4)), absorption(period, shape, horizons)
    entrants = generator.uniform(0, 0.2, (years, horizons)) if joining else None
    investment, excess = Investment(np.full(years, risk), fixes_share), generator.uniform(-0.9, 1, (years, 4))
    paid = run_pots(opening, absorbed, investment, excess, entrants).paid
    for scenario in range(4):
        expected = pot_by_pot(opening[:, scenario], absorbed, investment, excess[:, scenario], entrants)
        assert paid[:, scenario] == pytest.approx(expected, rel=1e-7, abs=1e-12)


@pytest.mark.parametrize("fixes_share", [False, True])
def test_the_pots_add_up_to_the_capital_in_every_scenario(fixes_share):
    """An account that earns w_t ε and makes the payments is empty after the last one, also when pots run dry."""
    opening, (excess,) = np.linspace(2, 1, 20), excess_returns(0.04, 0.4, 19, 2000, seed=1)
    course = run_pots(opening, absorption(10, "linear", 20), Investment(np.ones(19), fixes_share), excess)
    capital = opening.sum() - course.paid[0]
    for year in range(19):
        share = 1 if fixes_share else course.capacity[year]
        capital = capital * (1 + share * excess[year]) - course.paid[year + 1]
    assert np.abs(capital).max() < 1e-8
    assert course.paid.min() == 0 if fixes_share else course.paid.min() > 0


def test_returns_have_the_given_moments_and_stay_above_minus_100_percent():
    excess = np.hstack(list(excess_returns(0.24, 0.4, 20, 20_000, seed=1)))
    assert (excess.mean(), excess.std()) == pytest.approx((0.24, 0.4), abs=0.002)
    assert excess.min() > -1


def test_more_years_or_scenarios_leave_the_earlier_draws_alone():
    small, large = (np.hstack(list(excess_returns(0.04, 0.2, *size, 7))) for size in [(3, BLOCK + 5), (9, 3 * BLOCK)])
    assert np.array_equal(small, large[:3, : BLOCK + 5])


@given(st.integers(1, 3000), st.sampled_from([0, 0.1, 5]), st.sampled_from([1, 12]))
def test_quantiles_are_those_of_numpy(count, spread, decimals):
    outcomes = np.random.default_rng(count).lognormal(0, spread, (2, count)).round(decimals)
    levels = (0.05, 0.5, 0.95)
    for level, estimate in zip(levels, quantiles(outcomes, levels), strict=True):
        assert estimate.value == pytest.approx(np.quantile(outcomes, level, axis=1))
        assert ((estimate.low <= estimate.value) & (estimate.value <= estimate.high)).all()


def test_the_bounds_hold_the_true_quantile_19_times_in_20():
    (estimate,) = quantiles(np.random.default_rng(1).random((1000, 2000)), [0.05])
    assert ((estimate.low < 0.05) & (estimate.high > 0.05)).mean() == pytest.approx(0.955, abs=0.02)
