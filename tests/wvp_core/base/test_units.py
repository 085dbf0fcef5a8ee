import pytest
from hypothesis import given
from hypothesis import strategies as st

from wvp_core.base.language import LANGUAGES
from wvp_core.base.typed_numbers import read_number
from wvp_core.base.units import COUNT, EURO, FINE_PERCENT, PERCENT, RATIO


@pytest.mark.parametrize(
    ("quantity", "english", "dutch"),
    [
        (EURO(1234.5, 2), "€1,234.50", "€\N{NO-BREAK SPACE}1.234,50"),
        (EURO(-36.4), "−€36", "−€\N{NO-BREAK SPACE}36"),
        (PERCENT(0.014), "1.4%", "1,4%"),
        (PERCENT(0.079, signed=True), "+7.9%", "+7,9%"),
        (PERCENT(-0.0001, signed=True), "0.0%", "0,0%"),
        (FINE_PERCENT(0.0154), "1.54%", "1,54%"),
        (RATIO(0.2), "0.20", "0,20"),
        (COUNT(2000), "2,000", "2.000"),
        (EURO(2.5e12), "€2.5E12", "€\N{NO-BREAK SPACE}2,5E12"),
        (PERCENT.exact(0.35), "35%", "35%"),
        (PERCENT.exact(0.01375), "1.375%", "1,375%"),
        (PERCENT.exact(0.255850971234), "25.59%", "25,59%"),
    ],
)
def test_numbers_in_both_languages(quantity, english, dutch):
    assert (quantity.say("en"), quantity.say("nl")) == (english, dutch)


def test_digits_are_what_a_keyboard_can_type():
    assert PERCENT(-0.005).digits("nl") == "-0,5"


@given(st.integers(100, 10**10), st.integers(-50_000, 1_500_000), st.sampled_from(LANGUAGES))
def test_what_a_box_shows_is_read_back_as_the_same_value(cents, millionths, language):
    for unit, value in [(EURO, cents / 100), (PERCENT, millionths / 10**6), (RATIO, millionths / 10**6)]:
        shown = unit.exact(value)
        assert read_number(shown.digits(language), unit, as_shown=True) == value
        assert read_number(shown.say(language), unit) == value
