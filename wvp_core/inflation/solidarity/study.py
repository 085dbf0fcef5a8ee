"""The solidarity contract, from inputs to result."""

from collections.abc import Collection, Iterable

import numpy as np

from ...base.errors import InputError
from ...base.language import Text
from ...basis.lives import LIFE_FIELDS
from ...basis.sets import require
from ...declare.refusals import naming_given
from ...declare.study import Preset, Study
from ...scenarios.interface import PARTS
from .inputs import VARIANTS, SolidarityInputs
from .legal_checks import legal_checks
from .measures import fan_of, measures_of
from .population import population_of
from .records import Record
from .result import SolidarityResult
from .simulation import simulate

_SAMPLES = 8
# Contracts × scenarios × years that take about half a second.
LONG = 250_000

_INSOLVENT = Text(
    "In {count} of the scenarios the fund loses more than it owns. All capital is then set to zero, and the debt is "
    "left out.",
    "In {count} van de scenario's verliest het fonds meer dan het bezit. Alle vermogens gaan dan naar nul, en de "
    "schuld blijft buiten beeld.",
)
_OVER_THE_CAP = Text(
    "The reserve opens above its cap, so the surplus is shared out after the first year.",
    "De reserve begint boven haar maximum, dus het overschot wordt na het eerste jaar verdeeld.",
)
_PRESETS: dict[str, Preset[SolidarityInputs]] = {
    **{name: Preset(values) for name, values in VARIANTS.items()},
    "surprise": Preset({"economy": "inflation-surprise", "reserve": "all_payouts"}, lambda _: {"reserve": "none"}),
}


def solidarity(inputs: SolidarityInputs | None = None) -> SolidarityResult:
    """The typed form of `run("solidarity", ...)`."""
    return SOLIDARITY.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def settle(inputs: SolidarityInputs, given: Collection[str]) -> tuple[SolidarityInputs, list[Text]]:
    try:
        population_of(inputs)
        require(inputs.scenario_set, PARTS, inputs.years, inputs.scenarios)
    except InputError as error:
        causes = ("years",) if error.field.startswith("scenario") else LIFE_FIELDS
        raise naming_given(error, inputs, given, *causes) from None
    return inputs, []


def remarks_on(contracts: Iterable[SolidarityInputs], records: Iterable[Record]) -> list[Text]:
    insolvent = int(np.max([record["insolvent"] for record in records], axis=0).sum())
    over = any(each.has_reserve and each.reserve_start > each.reserve_cap for each in contracts)
    return [remark for remark, applies in [(_INSOLVENT(count=insolvent), insolvent), (_OVER_THE_CAP, over)] if applies]


def _compute(inputs: SolidarityInputs) -> SolidarityResult:
    population, scenarios = population_of(inputs), inputs.scenarios_over(inputs.years)
    (record,) = simulate([inputs], population, scenarios, detailed=True)
    return SolidarityResult(
        inputs=inputs,
        remarks=(*scenarios.remarks, *population.remarks, *remarks_on([inputs], [record])),
        **vars(measures_of(inputs, record)),
        real_payment=fan_of(record["real_payment"]),
        inflation=fan_of(record["inflation"]),
        reserve_share=fan_of(record["reserve"]),
        ages=population.ages,
        exposure=population.exposure(inputs),
        protection=population.protection(inputs),
        first_ratio=fan_of(record["first_ratio"]),
        mean_ratio=np.array([np.median(row) for row in record["mean_ratio"]]),
        adjustment=fan_of(record["adjustment"]),
        adjustment_samples=record["adjustment"][:, :_SAMPLES].T.copy(),
        adjustment_gap=float(record["gap"].mean()),
        scenario_count=scenarios.count,
        law=legal_checks(inputs, population, scenarios, record),
    )


SOLIDARITY = Study(
    "solidarity", SolidarityInputs, _compute, _PRESETS, settle, lambda inputs: inputs.scenarios * inputs.years > LONG
)
