import numpy as np
import pytest
from hypothesis import given

from tests.strategies import inputs_of
from wvp_core import run
from wvp_core.fields import Choice, Number
from wvp_core.payout import PayoutInputs, payout
from wvp_core.payout.study import PAYOUT


def outcome(inputs):
    """All that the plan shows, in one array."""
    result = PAYOUT.compute(inputs)
    return np.append(result.to_frame().fillna(0).to_numpy(), result.ceiling)


def another_value(field, value):
    if isinstance(field, Number):
        return field.high if value < (field.low + field.high) / 2 else field.low
    return next(other for other in (field.options if isinstance(field, Choice) else (True, False)) if other != value)


@given(inputs_of(PayoutInputs))
def test_idle_inputs_have_no_effect(inputs):
    before = outcome(inputs)
    for name in inputs.idle():
        other = another_value(inputs.declared()[name], getattr(inputs, name))
        np.testing.assert_allclose(outcome(inputs.changed(**{name: other})), before, atol=1e-12, err_msg=name)


@pytest.mark.parametrize("plan", [{}, {"policy": "glide", "decline_rule": "fixed", "real": True}, {"smoothing": 1}])
def test_every_other_input_has_an_effect(plan):
    inputs = PayoutInputs(**plan)
    for name in inputs.declared().keys() - inputs.idle() - inputs.followers():
        other = "glide" if (name, inputs.policy) == ("policy", "sustainable") else None
        other = other or another_value(inputs.declared()[name], getattr(inputs, name))
        assert not np.array_equal(outcome(inputs.changed(**{name: other})), outcome(inputs)), name


def test_a_fixed_decline_selects_its_rule_even_when_it_is_zero():
    assert run("payout", fixed_decline=0).inputs.decline_rule == "fixed"


def test_a_given_rule_wins_over_a_fixed_decline_with_a_note():
    result = run("payout", fixed_decline=0.02, decline_rule="level")
    assert result.first_payout == run("payout").first_payout
    assert result.notes == ["fixed_decline is not used. Only the rule 'fixed' takes a percentage."]


@pytest.mark.parametrize("values", [{}, {"smoothing": 5}, {"equity_share": 0.2}, {"fixed_decline": 0.01}])
def test_the_typed_function_agrees_with_run(values):
    assert payout(PayoutInputs(**values)).to_dict() == run("payout", **values).to_dict()
