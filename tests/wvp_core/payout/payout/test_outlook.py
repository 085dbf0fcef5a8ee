import numpy as np
import pytest

from wvp_core import run


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"policy": "glide", "smoothing": 3, "markup": 0.004, "real": True},
        {"policy": "constant", "smoothing_shape": "geometric", "decline_rule": "fund_cap"},
    ],
)
def test_the_closed_form_matches_simulated_pots(inputs):
    result = run("payout", years=12, **inputs)
    plan, paths = result.inputs, 100_000
    generator = np.random.default_rng(86)
    pots = np.exp(-np.append(0, np.cumsum(result.decline + plan.markup + plan.rate)))
    pots = np.outer(plan.capital * pots / pots.sum(), np.ones(paths))
    for year, exposure in enumerate(result.equity_share / result.recovery_capacity):
        risk = result.absorption[: 11 - year, None] * exposure * plan.volatility
        pots[year + 1 :] *= np.exp(plan.rate + risk * (plan.sharpe + generator.standard_normal(paths)) - risk**2 / 2)
    paid = pots / 12 / (1 + plan.inflation * plan.real) ** np.arange(12)[:, None]
    change = paid[1:] / paid[:-1]

    assert paid.mean(axis=1) == pytest.approx(result.mean, rel=0.005)
    for name, level in [("p5", 0.05), ("p50", 0.5), ("p95", 0.95)]:
        assert np.quantile(paid, level, axis=1) == pytest.approx(getattr(result, name), rel=0.01)
    below = (paid < result.guaranteed[:, None]).mean(axis=1)
    assert below == pytest.approx(result.below_guaranteed_chance, abs=0.007)
    assert np.log(change).std(axis=1) == pytest.approx(result.change_volatility, rel=0.01)
    assert np.quantile(change, 0.05, axis=1) - 1 == pytest.approx(result.bad_weather_change, abs=0.005)
    assert (change < 1).mean(axis=1) == pytest.approx(result.cut_chance, abs=0.007)


@pytest.mark.parametrize(("smoothing", "change"), [(10, -0.011), (1, -0.111)])
def test_smoothing_softens_next_years_cut(smoothing, change):
    assert run("payout", smoothing=smoothing).bad_weather_change[0] == pytest.approx(change, abs=0.0005)


@pytest.mark.parametrize("riskless", [{"volatility": 0}, {"exposure": 0}])
def test_without_risk_the_plan_is_the_guaranteed_payout(riskless):
    result = run("payout", **riskless)
    assert result.p5 == pytest.approx(result.guaranteed)
    assert result.p95 == pytest.approx(result.guaranteed)
    assert result.gain_over_guaranteed == pytest.approx(0)
    assert not result.cut_chance.any()
    assert not result.below_guaranteed_chance.any()


@pytest.mark.parametrize("erosion", [{"markup": 0.01}, {"real": True}])
def test_without_risk_a_fall_is_certain(erosion):
    assert (run("payout", volatility=0, **erosion).cut_chance == 1).all()


def test_risk_without_a_premium_buys_nothing():
    result = run("payout", sharpe=0)
    assert result.first_payout == pytest.approx(result.guaranteed_payout)
    assert (result.below_guaranteed_chance[1:] > 0.5).all()
