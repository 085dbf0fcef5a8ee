from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

from tests.wvp_core.payout.plans import any_plans
from wvp_core import run
from wvp_core.declare.fields import Number, Switch
from wvp_core.payout import PayoutInputs, payout
from wvp_core.payout.payout.study import PAYOUT
from wvp_core.pension.sampling import MOST_SCENARIOS


def outcome(inputs):
    """All that the plan shows, in one array."""
    result = PAYOUT.compute(inputs)
    # Two scenarios are the fewest, so only two sample paths are always there.
    frame = result.to_frame().drop(columns=[f"sample_path_{number}" for number in (3, 4, 5)], errors="ignore")
    return np.append(frame.fillna(0).to_numpy(), [result.ceiling, result.reported_p5])


def another_value(field, value):
    if isinstance(field, Number):
        if field.high == MOST_SCENARIOS:
            return value + 1
        return field.high if value < (field.low + field.high) / 2 else field.low
    if field == PayoutInputs.declared()["life_table_female"]:
        return Path(__file__).parents[3] / "made-up-table.csv"
    return next(other for other in ((True, False) if isinstance(field, Switch) else field.options) if other != value)


@settings(max_examples=30)
@given(any_plans())
def test_idle_inputs_have_no_effect(inputs):
    before = outcome(inputs)
    for name in inputs.idle():
        other = another_value(inputs.declared()[name], getattr(inputs, name))
        np.testing.assert_allclose(outcome(inputs.changed(**{name: other})), before, atol=1e-12, err_msg=name)


@pytest.mark.parametrize(
    "plan",
    [
        {},
        {"policy": "glide", "decline_rule": "fixed", "real": True},
        {"smoothing": 1, "life_table": "built-in"},
        {"compounding": "annual", "scenarios": 50},
        {"compounding": "annual", "scenario_set": "built-in", "scenarios": 50, "real": True},
    ],
)
def test_every_other_input_has_an_effect(plan):
    inputs = PayoutInputs(**plan)
    for name in inputs.declared().keys() - inputs.idle() - inputs.followers() - {"curve"}:
        other = "glide" if (name, inputs.policy) == ("policy", "sustainable") else None
        other = other or another_value(inputs.declared()[name], getattr(inputs, name))
        assert not np.array_equal(outcome(PAYOUT.amend(inputs, {name: other})[0]), outcome(inputs)), name


def test_a_fixed_decline_selects_its_rule_even_when_it_is_zero():
    assert run("payout", fixed_decline=0).inputs.decline_rule == "fixed"


def test_a_given_rule_wins_over_a_fixed_decline_with_a_note():
    result = run("payout", fixed_decline=0.02, decline_rule="level")
    assert result.first_payout == run("payout").first_payout
    assert result.notes == ["fixed_decline is not used. Only the rule 'fixed' takes a percentage."]


@pytest.mark.parametrize("values", [{}, {"smoothing": 5}, {"equity_share": 0.2}, {"fixed_decline": 0.01}])
def test_the_typed_function_agrees_with_run(values):
    assert payout(PayoutInputs(**values)).to_dict() == run("payout", **values).to_dict()
