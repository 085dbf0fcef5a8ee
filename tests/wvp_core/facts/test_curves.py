import numpy as np
import pytest

from wvp_core.facts.curves import Curve

CURVE = Curve(np.array([1.0, 3.0]), np.array([-0.01, 0.02]))


def test_given_maturities_are_discounted_annually():
    assert CURVE.prices(4)[[0, 1, 3]] == pytest.approx([1, 1 / 0.99, 1.02**-3])
    assert CURVE.rate(3) == pytest.approx(0.02)


def test_the_forward_rate_is_constant_over_a_gap_and_beyond_the_end():
    prices = CURVE.prices(10)
    assert prices[2:] / prices[1:-1] == pytest.approx((1.02**-3 * 0.99) ** 0.5)


def test_one_rate_makes_a_flat_curve():
    assert Curve(np.array([10.0]), np.array([0.03])).prices(30) == pytest.approx(1.03 ** -np.arange(30.0))
