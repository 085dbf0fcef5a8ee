"""Hypothesis strategies that follow from a study's declared inputs."""

from dataclasses import replace

from hypothesis import reject
from hypothesis import strategies as st

from wvp_core import InputError
from wvp_core.declare.fields import Choice, File, Number, Switch


def values_of(field):
    """Any allowed value. The ends of a range and zero come up often, since that is where formulas break."""
    match field:
        case Switch():
            return st.booleans()
        case Choice(options=options) | File(options=options):
            return st.sampled_from(options)
        case Number(optional=True):
            return values_of(replace(field, optional=False)) | st.none()
        case Number(low=low, high=high, whole=True):
            return st.sampled_from([int(low), int(high)]) | st.integers(int(low), int(high))
        case Number(low=low, high=high):
            edges = [float(low), float(high), float(field.clamp(0))]
            # Adding zero turns -0.0 into 0.0.
            return st.sampled_from(edges) | st.floats(low, high, allow_subnormal=False).map(lambda value: value + 0.0)
    raise TypeError(f"No strategy draws values for {field!r}")


def inputs_of(model, **fixed):
    """Valid instances of `model`, with the `fixed` values as given. Followers rest at their defaults."""

    def build(values):
        followers = model(**values).followers()
        return model(**{name: value for name, value in values.items() if name not in followers})

    drawn = {name: values_of(field) for name, field in model.declared().items()}
    return st.fixed_dictionaries(drawn | {name: st.just(value) for name, value in fixed.items()}).map(build)


def plans_of(study, **fixed):
    """Inputs that the study accepts as a whole, with as few scenarios as it allows."""
    if scenarios := study.model.declared().get("scenarios"):
        fixed = {"scenarios": int(scenarios.low), **fixed}

    def settle(inputs):
        try:
            return study.amend(study.defaults(), {n: v for n, v in inputs if n not in inputs.followers()})[0]
        except InputError:
            return reject()

    return inputs_of(study.model, **fixed).map(settle)
