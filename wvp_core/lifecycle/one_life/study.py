"""One life, from inputs to result."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...base import work
from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.language import Text
from ...base.units import COUNT
from ...basis.sets import require
from ...declare.refusals import naming_given
from ...declare.study import Judging, Preset, Study
from ...pension.sampling import quantiles
from ...scenarios.interface import PARTS
from ..chunks import is_long
from ..inputs import settle
from . import phases
from .inputs import SALARY_FIELDS, OneLifeInputs
from .legal_checks import judged
from .result import OneLifeResult
from .retirement import payments

_MANY_SCENARIO_YEARS = 1_200_000
_ENOUGH_SCENARIOS = 2000

_ONE_PAYMENT = Text(
    "in this life table nobody lives beyond the retirement age of {age}",
    "in deze sterftetafel wordt niemand ouder dan de pensioenleeftijd van {age}",
)
_SET_ENDS = Text(
    "The scenario set ends at age {age}. Later payments are priced, but not followed.",
    "De scenarioset eindigt op leeftijd {age}. Latere uitkeringen tellen mee in de prijs, maar worden niet gevolgd.",
)
_ROUGH = Text(
    "With only {count} scenarios, bad and good weather are rough estimates.",
    "Met maar {count} scenario's zijn slecht en goed weer ruwe schattingen.",
)

_PRESETS: dict[str, Preset[OneLifeInputs]] = {
    "without-floor": Preset({}, against=lambda _: {"floor": None}),
    "fixed-pension": Preset({}, against=lambda _: {"exposure": 0}),
    "bold-payout": Preset({"exposure": 1.0}),
    "near-retirement": Preset({"age": 60, "accrued": 11}),
}


def one_life(inputs: OneLifeInputs | None = None) -> OneLifeResult:
    """The typed form of `run("one-life", ...)`."""
    return ONE_LIFE.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _settle(inputs: OneLifeInputs, given: Collection[str]) -> tuple[OneLifeInputs, list[Text]]:
    """A file must last for as long as many retirees live."""
    inputs, notes = settle(inputs, given)
    survival = phases.retired_survival(inputs)
    try:
        if len(survival.alive) < 2:
            raise InputError("life_table", inputs.life_table, _ONE_PAYMENT(age=inputs.retirement_age))
        years = max(inputs.working_years + survival.years_with_many_alive - 1, phases.years_followed(inputs))
        require(inputs.scenario_set, PARTS, years, inputs.scenarios)
    except InputError as error:
        raise naming_given(error, inputs, given, "age", "retirement_age", "life_table") from None
    return inputs, notes


def _compute(inputs: OneLifeInputs) -> OneLifeResult:
    with work.step(0, 3):
        saved = phases.saved(inputs)
    with work.step(1, 3):
        retired = phases.retired(inputs)
    with work.step(2, 3):
        # Real pensions for a replacement ratio of 1. The plan is linear in the capital, so both saving rules use them.
        blocks = work.counted(retired.blocks, len(retired.blocks))
        variable = np.hstack([payments(inputs, block, retired.premium) * block.purchasing_power for block in blocks])
        fixed = np.hstack([block.purchasing_power for block in retired.blocks])
        alive = phases.retired_survival(inputs).alive[: len(variable)]
        traditional_p5, traditional_lifetime = _bad_weather(variable * saved.traditional_ratio, alive)
        fixed_p5, fixed_lifetime = _bad_weather(fixed * saved.ratio, alive)
        pension = variable * saved.ratio
        bad, median, good = quantiles(_with_lifetime(pension, alive), phases.WEATHERS)
    return OneLifeResult(
        inputs=inputs,
        remarks=(*inputs.survival().remarks, *retired.remarks, *_remarks(inputs, *pension.shape)),
        lifetime_p5=float(bad.value[-1]),
        lifetime_p50=float(median.value[-1]),
        saving_effect=float(bad.value[-1]) - traditional_lifetime,
        payout_effect=float(bad.value[-1]) - fixed_lifetime,
        estimated_premium=retired.premium,
        capital_p5=saved.capital[0].copy(),
        capital_p50=saved.capital[1].copy(),
        capital_p95=saved.capital[2].copy(),
        capital_mean=saved.mean_capital.copy(),
        p5=bad.value[:-1],
        p50=median.value[:-1],
        p95=good.value[:-1],
        mean=pension.mean(axis=1),
        p5_low=bad.low[:-1],
        p5_high=bad.high[:-1],
        traditional_p5=traditional_p5,
        fixed_pension_p5=fixed_p5,
        survival=alive,
        scenarios_used=len(saved.ratio),
        pension_base=inputs.pension_base,
        **vars(judged(inputs, retired)),
    )


def _with_lifetime(pension: Floats, alive: Floats) -> Floats:
    """`pension` is (years, scenarios). One more row holds Σ p_h pension_h / Σ p_h."""
    return np.vstack([pension, alive @ pension / alive.sum()])


def _bad_weather(pension: Floats, alive: Floats) -> tuple[Floats, float]:
    """The 5% quantile in each year, and that of the lifetime pension."""
    (bad,) = quantiles(_with_lifetime(pension, alive), phases.WEATHERS[:1])
    return bad.value[:-1], float(bad.value[-1])


def _remarks(inputs: OneLifeInputs, paid: int, scenarios: int) -> list[Text]:
    cases = [
        (paid < len(phases.retired_survival(inputs).alive), _SET_ENDS(age=inputs.retirement_age + paid - 1)),
        (scenarios < _ENOUGH_SCENARIOS, _ROUGH(count=COUNT(scenarios))),
    ]
    return [remark for applies, remark in cases if applies]


def _is_long(inputs: OneLifeInputs) -> bool:
    return is_long(inputs) or inputs.scenarios * phases.years_followed(inputs) > _MANY_SCENARIO_YEARS


def _on_salary(result: OneLifeResult, inputs: OneLifeInputs) -> OneLifeResult:
    return replace(result, inputs=inputs, pension_base=inputs.pension_base)


ONE_LIFE = Study("one-life", OneLifeInputs, _compute, _PRESETS, _settle, _is_long, Judging(SALARY_FIELDS, _on_salary))
