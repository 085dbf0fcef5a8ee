from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import example, given

from tests.strategies import values_of
from wvp_core import InputError
from wvp_core.base.units import EURO, PERCENT, PLAIN
from wvp_core.declare.fields import Choice, Number, Switch

SHARE = Number(-0.5, 1.5, 0.01, PERCENT)
AMOUNT = Number(1, 1_000_000, 1000, EURO)
PERIOD = Number(1, 20, 1, PLAIN, whole=True)
SHAPE = Choice(("linear", "geometric"))


@pytest.mark.parametrize(
    ("field", "given_value", "value"),
    [
        (SHARE, "1,37%", 0.0137),
        (SHARE, np.float32(0.5), 0.5),
        (SHARE, Fraction(1, 4), 0.25),
        (SHARE, Decimal("0.2"), 0.2),
        (SHARE, -0.0, 0.0),
        (PERIOD, "5,0", 5),
        (PERIOD, np.int64(5), 5),
        (SHAPE, " Linear ", "linear"),
        (Switch(), "Ja", True),
        (Switch(), 0, False),
        (Switch(), np.True_, True),
    ],
)
def test_values_are_read_as_plain_python(field, given_value, value):
    assert repr(field.read("x", given_value)) == repr(value)


@pytest.mark.parametrize(
    ("field", "value", "allowed"),
    [
        *[
            (SHARE, value, "use a number from −50% to 150%")
            for value in ["", None, True, [0.2], 1j, float("nan"), float("inf"), "1e999", Decimal("sNaN")]
        ],
        pytest.param(SHARE, 10**400, "use a number from −50% to 150%", id="huge"),
        (PERIOD, 2.5, "use a whole number from 1 to 20"),
        (SHAPE, "straight", "choose from linear, geometric"),
        (SHAPE, 1, "choose from linear, geometric"),
        (Switch(), "maybe", "choose from true, false"),
        (Switch(), 2, "choose from true, false"),
    ],
)
def test_a_refusal_says_what_is_allowed(field, value, allowed):
    with pytest.raises(InputError) as refusal:
        field.read("x", value)
    assert (refusal.value.field, str(refusal.value.allowed)) == ("x", allowed)


@given(values_of(SHARE), values_of(AMOUNT), values_of(PERIOD), values_of(Switch()))
@example(1e-7, 123.456, 1, False)
def test_what_is_written_is_read_back(share, amount, period, switch):
    for field, value in [(SHARE, share), (AMOUNT, amount), (PERIOD, period), (Switch(), switch)]:
        assert field.read("x", field.write(value)) == value
