import pytest
from pydantic import ValidationError

from wvp_core import InputError
from wvp_core.declare.fields import Number
from wvp_core.studies import STUDIES

MODELS = [study.model for study in STUDIES.values()]
NUMBERS = [
    pytest.param(model, name, field, id=name)
    for model in MODELS
    for name, field in model.declared().items()
    if isinstance(field, Number) and name not in model().followers()
]


@pytest.mark.parametrize(("model", "name", "field"), NUMBERS)
def test_a_range_includes_its_ends_and_no_more(model, name, field):
    beyond = 1 if field.whole else 1e-6
    for end, outside in [(field.low, field.low - beyond), (field.high, field.high + beyond)]:
        assert getattr(model(**{name: end}), name) == end
        with pytest.raises(InputError, match=f"^{name}="):
            model(**{name: outside})


@pytest.mark.parametrize(("model", "name", "field"), [number for number in NUMBERS if not number.values[2].whole])
def test_a_value_between_two_steps_is_kept(model, name, field):
    between = field.low + 0.37 * field.step
    assert getattr(model(**{name: between}), name) == between


def test_inputs_are_frozen_and_a_change_is_checked():
    inputs = STUDIES["payout"].model()
    with pytest.raises(ValidationError, match="frozen"):
        inputs.smoothing = 5
    with pytest.raises(InputError, match="smoothing=0"):
        inputs.changed(smoothing=0)
    assert (inputs.changed(smoothing="5").smoothing, inputs.smoothing) == (5, 10)
