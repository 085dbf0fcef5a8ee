"""The scenarios of the years of saving, a chunk at a time where they are too many to hold."""

from collections.abc import Iterator

from ..base import store, work
from .inputs import SavingInputs
from .market import Market, market_of

# Scenarios × years that take about half a second. A market of this size takes 29 MB.
_LONG = 600_000
_CHUNK = 5000
_NOT_OF_THE_MARKET = {
    *("floor", "never_more_risk", "contribution", "accrued"),
    *("young_exposure", "derisk_age", "retired_exposure"),
}


def is_long(inputs: SavingInputs) -> bool:
    return inputs.scenarios * inputs.working_years > _LONG


def whole_market(inputs: SavingInputs) -> Market:
    return _kept_market(without(inputs, _NOT_OF_THE_MARKET))


def markets(inputs: SavingInputs) -> Iterator[Market]:
    """All scenarios: at once and kept for the next call if they are few, and otherwise a chunk at a time."""
    if not is_long(inputs):
        yield whole_market(inputs)
        return
    years, alive = inputs.working_years, inputs.survival().alive
    scenarios = inputs.scenarios_over(years)
    starts = range(0, scenarios.count, _CHUNK)
    for start in work.counted(starts, len(starts)):
        yield market_of(alive, years, scenarios.chunk(start, start + _CHUNK))


def without(inputs: SavingInputs, names: set[str]) -> SavingInputs:
    """With these inputs at their defaults, to serve as a key."""
    return SavingInputs(**inputs.model_dump(exclude=names))


# Two, for a plan and its comparison.
@store.derived(maxsize=2)
def _kept_market(inputs: SavingInputs) -> Market:
    years = inputs.working_years
    return market_of(inputs.survival().alive, years, inputs.scenarios_over(years))
