"""The parts of one life that the payout plan does not touch, kept so that its sliders need not redo them."""

from dataclasses import dataclass

import numpy as np

from ...base import store, work
from ...base.arrays import Floats
from ...base.language import Text
from ...basis.economy import EconomyInputs
from ...basis.sets import stored_set
from ...facts.mortality import Survival
from ...pension.mechanism import BLOCK
from ...pension.sampling import quantiles
from ..chunks import markets
from ..inputs import SavingInputs
from ..saving import replacement_ratio_in, save_in
from .retirement import Retirement, retirement_in

WEATHERS = (0.05, 0.5, 0.95)

_OF_THE_WORLD = (
    *EconomyInputs.model_fields,
    "age",
    "retirement_age",
    "life_table",
    "life_table_female",
    "sex",
    "start_year",
)


@dataclass(frozen=True)
class Saved:
    """The replacement ratios are (scenarios,). The real capital is (T+1,), in each of `WEATHERS` and on average."""

    ratio: Floats
    traditional_ratio: Floats
    capital: list[Floats]
    mean_capital: Floats


@dataclass(frozen=True)
class Retired:
    """`premium` is the mean of ε over all blocks of scenarios."""

    blocks: list[Retirement]
    premium: float
    remarks: tuple[Text, ...]


def retired_survival(inputs: SavingInputs) -> Survival:
    """Given that the member retires."""
    alive = inputs.survival().alive[inputs.working_years :]
    return Survival(alive / alive[0])


def years_followed(inputs: SavingInputs) -> int:
    """From today to the last payment, or to the end of a file that is shorter."""
    years = len(inputs.survival().alive) - 1
    return min(years, stored_set(inputs.scenario_set).years) if inputs.source == "file" else years


def saved(inputs: SavingInputs) -> Saved:
    return _saved(_only(inputs, *SavingInputs.model_fields))


def retired(inputs: SavingInputs) -> Retired:
    return _retired(_only(inputs, *_OF_THE_WORLD))


def _only(inputs: SavingInputs, *names: str) -> SavingInputs:
    return SavingInputs(**{name: getattr(inputs, name) for name in names})


# Two, here and below, for a plan and its comparison.
@store.derived(maxsize=2)
def _saved(inputs: SavingInputs) -> Saved:
    ratios, traditional, capitals = [], [], []
    for market in markets(inputs):
        saving = save_in(market, inputs, inputs.floor)
        ratios.append(saving.replacement_ratio)
        traditional.append(replacement_ratio_in(market, inputs, None))
        capitals.append(saving.capital / saving.prices)
    capital = np.hstack(capitals)
    weathers = [estimate.value for estimate in quantiles(capital, WEATHERS)]
    return Saved(np.concatenate(ratios), np.concatenate(traditional), weathers, capital.mean(axis=1))


@store.derived(maxsize=2)
def _retired(world: SavingInputs) -> Retired:
    alive, end = retired_survival(world).alive, years_followed(world)
    scenarios = world.scenarios_over(end)
    starts = range(0, scenarios.count, BLOCK)
    chunks = (scenarios.chunk(start, start + BLOCK) for start in work.counted(starts, len(starts)))
    blocks = [retirement_in(chunk, world.working_years, end, alive) for chunk in chunks]
    premium = sum(block.excess.sum() for block in blocks) / sum(block.excess.size for block in blocks)
    return Retired(blocks, float(premium), scenarios.remarks)
