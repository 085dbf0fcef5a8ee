import numpy as np
import pytest

from wvp_core import run

ABSORBED = np.minimum(np.arange(1, 20), 10) / 10


@pytest.mark.parametrize(
    ("inputs", "decline"),
    [
        ({"exposure": 0.6}, ABSORBED * 0.024),
        ({"decline_rule": "none"}, 0),
        ({"fixed_decline": -0.01}, -0.01),
        ({"decline_rule": "fund_cap", "policy": "constant", "equity_share": 0.2}, 0.008),
        ({"decline_rule": "fund_cap", "policy": "constant", "equity_share": 0.6}, 0.014),
        ({"decline_rule": "horizon_cap", "exposure": 0.2}, ABSORBED * 0.008),
        ({"decline_rule": "horizon_cap", "exposure": 0.6}, ABSORBED * 0.014),
        ({"decline_rule": "legal_max", "exposure": 0.6}, np.minimum(ABSORBED * 0.024, 0.0154)),
        ({"decline_rule": "legal_max", "markup": 0.004}, np.maximum(ABSORBED * 0.014 - 0.004, 0)),
        ({"decline_rule": "legal_max", "markup": -0.004}, ABSORBED * 0.014),
    ],
)
def test_decline_rules(inputs, decline):
    assert run("payout", **inputs).decline == pytest.approx(decline)


def test_the_sustainable_policy_keeps_the_yearly_surprise_constant_by_selling_equities():
    result = run("payout")
    assert result.adjustment_volatility == pytest.approx(0.1 * 0.35 * 0.2)
    assert (np.diff(result.equity_share) < 0).all()


def test_the_other_policies_fix_the_equity_share():
    assert run("payout", policy="constant", equity_share=0.4).equity_share == pytest.approx(0.4)
    glide = run("payout", policy="glide", years=5, equity_share=0.4, final_equity_share=0.1)
    assert glide.equity_share == pytest.approx([0.4, 0.3, 0.2, 0.1])


def test_for_one_person_a_markup_is_an_extra_decline():
    marked_up, declining = run("payout", fixed_decline=0.01, markup=0.004), run("payout", fixed_decline=0.014)
    assert marked_up.p5 == pytest.approx(declining.p5)
    assert marked_up.decline == pytest.approx(0.01)


def test_amounts_scale_with_the_capital():
    assert run("payout", capital=45_000).p5 == pytest.approx(0.45 * run("payout").p5)
