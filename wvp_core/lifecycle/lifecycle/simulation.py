"""Runs the chosen floor, the traditional lifecycle and the sweep, and keeps what a slider leaves as it was."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base import store, work
from ...base.arrays import Floats
from .inputs import SavingInputs
from .market import Market, market_of
from .outcomes import SWEPT_FLOORS, Sweep, sweep_of
from .saving import replacement_ratio_in, save_in

# Scenarios × years that take about half a second. A market of this size takes 29 MB.
_LONG = 600_000
_CHUNK = 5000
_NOT_OF_THE_MARKET = {
    *("floor", "never_more_risk", "contribution", "accrued"),
    *("young_exposure", "derisk_age", "retired_exposure"),
}


@dataclass(frozen=True)
class Simulation:
    """`ratios` and `traditional` are (scenarios,), `exposure` is (T, scenarios) and `active_chance` (T,)."""

    ratios: Floats
    exposure: Floats
    active_chance: Floats
    opening_ratio: float
    traditional: Floats
    sweep: Sweep


def is_long(inputs: SavingInputs) -> bool:
    return inputs.scenarios * inputs.working_years > _LONG


def simulate(inputs: SavingInputs) -> Simulation:
    if is_long(inputs):
        return _in_chunks(inputs)
    saving = save_in(_kept_market(_without(inputs, _NOT_OF_THE_MARKET)), inputs, inputs.floor)
    return Simulation(
        saving.replacement_ratio,
        saving.exposure,
        saving.active.mean(axis=1),
        float(saving.opening_ratio.mean()),
        *_kept_alternatives(_without(inputs, {"floor"})),
    )


def markets(inputs: SavingInputs) -> Iterator[Market]:
    """All scenarios: at once and kept for the next call if they are few, and otherwise a chunk at a time."""
    if not is_long(inputs):
        yield _kept_market(_without(inputs, _NOT_OF_THE_MARKET))
        return
    years, alive = inputs.working_years, inputs.survival().alive
    scenarios = inputs.scenarios_over(years)
    starts = range(0, scenarios.count, _CHUNK)
    for start in work.counted(starts, len(starts)):
        yield market_of(alive, years, scenarios.chunk(start, start + _CHUNK))


def _without(inputs: SavingInputs, names: set[str]) -> SavingInputs:
    """With these inputs at their defaults, to serve as a key."""
    return SavingInputs(**inputs.model_dump(exclude=names))


# Two, for a plan and its comparison.
@store.derived(maxsize=2)
def _kept_market(inputs: SavingInputs) -> Market:
    years = inputs.working_years
    return market_of(inputs.survival().alive, years, inputs.scenarios_over(years))


@store.derived(maxsize=8)
def _kept_alternatives(inputs: SavingInputs) -> tuple[Floats, Sweep]:
    ratios = _alternatives(_kept_market(_without(inputs, _NOT_OF_THE_MARKET)), inputs)
    return ratios[0].copy(), sweep_of(ratios[1:])


def _alternatives(market: Market, inputs: SavingInputs) -> Floats:
    """(1 + floors, scenarios): the replacement ratios of the traditional lifecycle, and then of the sweep."""
    return np.array([replacement_ratio_in(market, inputs, floor) for floor in (None, *SWEPT_FLOORS)])


def _in_chunks(inputs: SavingInputs) -> Simulation:
    years, alive = inputs.working_years, inputs.survival().alive
    scenarios = inputs.scenarios_over(years)
    count = scenarios.count
    ratios, opening, active = np.empty(count), np.empty(count), np.zeros(years)
    exposure, others = np.empty((years, count)), np.empty((1 + len(SWEPT_FLOORS), count))
    starts = range(0, count, _CHUNK)
    for start in work.counted(starts, len(starts)):
        market, columns = market_of(alive, years, scenarios.chunk(start, start + _CHUNK)), slice(start, start + _CHUNK)
        saving = save_in(market, inputs, inputs.floor)
        ratios[columns], opening[columns] = saving.replacement_ratio, saving.opening_ratio
        exposure[:, columns], others[:, columns] = saving.exposure, _alternatives(market, inputs)
        active += saving.active.sum(axis=1)
    return Simulation(ratios, exposure, active / count, float(opening.mean()), others[0], sweep_of(others[1:]))
