import math

import pytest

from wvp_core.base.typed_numbers import read_number
from wvp_core.base.units import EURO, PERCENT, PLAIN, RATIO


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("0,5", RATIO, 0.5),
        ("0.5", RATIO, 0.5),
        (",5", RATIO, 0.5),
        ("0,125", RATIO, 0.125),
        ("1.250", RATIO, 1.25),
        ("0,2", PERCENT, 0.2),
        ("20%", PERCENT, 0.2),
        (" 1,37 % ", PERCENT, 0.0137),
        ("−0,5%", PERCENT, -0.005),
        ("+1e-3", PERCENT, 0.001),
        ("45.000", EURO, 45_000),
        ("45,000", EURO, 45_000),
        ("45 000", EURO, 45_000),
        ("45\N{NO-BREAK SPACE}000", EURO, 45_000),
        ("€ 45.000,-", EURO, 45_000),
        ("1.234.567,89", EURO, 1_234_567.89),
        ("1,234,567.89", EURO, 1_234_567.89),
        ("45,50", EURO, 45.5),
        ("45000.125", EURO, 45_000.125),
        ("10", PLAIN, 10),
    ],
)
def test_numbers_as_people_type_them(text, unit, value):
    assert read_number(text, unit) == value


@pytest.mark.parametrize(("text", "value"), [("20", 0.2), ("0,5", 0.005), ("1.37", 0.0137), ("20%", 0.2)])
def test_a_percent_box_is_read_in_percent(text, value):
    assert read_number(text, PERCENT, as_shown=True) == value


@pytest.mark.parametrize("unit", [EURO, PERCENT, PLAIN, RATIO])
@pytest.mark.parametrize(
    "text", ["", " ", "-", ",", "%", "five", "nan", "inf", "1_000", "0x10", "1,2,3", "1.23.456", "4 5", "٥", "9" * 61]
)
def test_what_is_no_number(text, unit):
    assert read_number(text, unit) is None


@pytest.mark.parametrize(("text", "unit"), [("20%", EURO), ("500%", PLAIN), ("€5", PERCENT), ("1.000,5", RATIO)])
def test_a_number_in_another_unit_is_refused(text, unit):
    assert read_number(text, unit) is None


def test_zero_has_no_sign():
    assert math.copysign(1, read_number("-0", PERCENT)) == 1
