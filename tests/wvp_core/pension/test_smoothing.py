import numpy as np
import pytest

from wvp_core.pension.smoothing import absorption, absorption_by_year, recovery_capacity


@pytest.mark.parametrize(
    ("period", "shape", "shares"),
    [
        (2, "linear", [0, 0.5, 1, 1]),
        (10, "linear", [0, 0.1, 0.2, 0.3]),
        (2, "geometric", [0, 0.5, 0.75, 0.875]),
        (1, "linear", [0, 1, 1, 1]),
        (1, "geometric", [0, 1, 1, 1]),
    ],
)
def test_absorption(period, shape, shares):
    assert absorption(period, shape, 4) == pytest.approx(shares)


def test_a_payment_takes_less_as_it_nears_and_nothing_once_made():
    assert absorption_by_year(np.array([0, 0.5, 1])).tolist() == [[0, 0], [0.5, 0], [1, 0.5]]


def test_recovery_capacity_weighs_by_the_pots():
    assert recovery_capacity(np.array([3.0, 1.0]), np.array([0.5, 1])) == 0.625
