"""Runs the chosen floor, the traditional lifecycle and the sweep, and keeps what a slider leaves as it was."""

from dataclasses import dataclass

import numpy as np

from ...base import store
from ...base.arrays import Floats
from ..chunks import is_long, markets, whole_market, without
from ..inputs import SavingInputs
from ..market import Market
from ..saving import replacement_ratio_in, save_in
from .outcomes import SWEPT_FLOORS, Sweep, sweep_of


@dataclass(frozen=True)
class Simulation:
    """`ratios` and `traditional` are (scenarios,), `exposure` is (T, scenarios) and `active_chance` (T,)."""

    ratios: Floats
    exposure: Floats
    active_chance: Floats
    opening_ratio: float
    traditional: Floats
    sweep: Sweep


def simulate(inputs: SavingInputs) -> Simulation:
    if is_long(inputs):
        return _in_chunks(inputs)
    saving = save_in(whole_market(inputs), inputs, inputs.floor)
    return Simulation(
        saving.replacement_ratio,
        saving.exposure,
        saving.active.mean(axis=1),
        float(saving.opening_ratio.mean()),
        *_kept_alternatives(without(inputs, {"floor"})),
    )


@store.derived(maxsize=8)
def _kept_alternatives(inputs: SavingInputs) -> tuple[Floats, Sweep]:
    ratios = _alternatives(whole_market(inputs), inputs)
    return ratios[0].copy(), sweep_of(ratios[1:])


def _alternatives(market: Market, inputs: SavingInputs) -> Floats:
    """(1 + floors, scenarios): the replacement ratios of the traditional lifecycle, and then of the sweep."""
    return np.array([replacement_ratio_in(market, inputs, floor) for floor in (None, *SWEPT_FLOORS)])


def _in_chunks(inputs: SavingInputs) -> Simulation:
    years = inputs.working_years
    count = inputs.scenarios_over(years).count
    ratios, opening, active = np.empty(count), np.empty(count), np.zeros(years)
    exposure, others = np.empty((years, count)), np.empty((1 + len(SWEPT_FLOORS), count))
    done = 0
    for market in markets(inputs):
        saving = save_in(market, inputs, inputs.floor)
        columns = slice(done, done + len(saving.replacement_ratio))
        done = columns.stop
        ratios[columns], opening[columns] = saving.replacement_ratio, saving.opening_ratio
        exposure[:, columns], others[:, columns] = saving.exposure, _alternatives(market, inputs)
        active += saving.active.sum(axis=1)
    return Simulation(ratios, exposure, active / count, float(opening.mean()), others[0], sweep_of(others[1:]))
