"""Refuses inputs that are each allowed, but cannot be computed together."""

from collections.abc import Collection

from ...base.errors import InputError
from ...base.language import Text
from ...base.units import COUNT, PERCENT
from ...basis.sets import require
from ...declare.fields import BUILT_IN
from .basis import basis_of, survival_of
from .inputs import PayoutInputs

# No pot's exposure exceeds 20, so above this premium every pot is expected to stay positive.
_LOWEST_PREMIUM = -0.045
# Scenarios × years that the model takes about a second to draw, the first time.
MANY_FROM_THE_MODEL = 1_000_000
_SAMPLE = 2000
_LENGTH = ("years", "age", "life_table")

_TOO_FEW = Text("the scenario set has {count} scenarios", "de scenarioset heeft {count} scenario's")
_LOSING = Text(
    "in these scenarios equities trail the risk-free rate by {loss} a year, which no plan can count on; use more "
    "scenarios or another set",
    "in deze scenario's blijven aandelen {loss} per jaar achter bij de rente, waar geen plan op kan rekenen; gebruik "
    "meer scenario's of een andere set",
)


def check_limits(inputs: PayoutInputs, given: Collection[str]) -> None:
    """A refusal names an input that was given, where one of them is among the causes."""

    def refusal(causes: tuple[str, ...], allowed: Text, nearest: float | None = None) -> InputError:
        name = next((name for name in causes if name in given), causes[0])
        return InputError(name, getattr(inputs, name), allowed, nearest if name == causes[0] else None)

    years = len(survival_of(inputs).alive) - 1
    if not inputs.simulated:
        return
    try:
        require(inputs.scenario_set if inputs.uses_set else BUILT_IN, ["equity"], years, inputs.scenarios)
    except InputError as error:
        raise refusal((error.field, *_LENGTH, "scenario_set"), error.allowed, error.nearest) from None
    if (file := inputs.scenario_file()) and inputs.scenarios > file.count:
        raise refusal(("scenarios", "scenario_set"), _TOO_FEW(count=COUNT(file.count)), file.count)
    if inputs.source == "model" and inputs.scenarios * years > MANY_FROM_THE_MODEL:
        # The whole draw is long work, and a check must not wait for it.
        inputs = inputs.model_copy(update={"scenarios": _SAMPLE})
    if inputs.uses_set and (premium := basis_of(inputs).premium) < _LOWEST_PREMIUM:
        raise refusal(("scenarios", "scenario_set", "seed"), _LOSING(loss=PERCENT(-premium)))
