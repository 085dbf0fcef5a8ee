"""The scheme study, from inputs to result."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...basis.membership import RETIREMENT_AGE
from ...declare.study import Judging, Study
from .. import outcomes
from ..attitude import attitude
from ..inputs import JUDGING, SchemeInputs
from ..legal_checks import balance, design_checks
from ..notes import OVERDRAWN, scheme_notes
from ..pool import pool_of
from ..presets import PRESETS
from ..refusals import settle
from ..simulation import is_long, simulate
from .result import ByAge, Measures, MeasuresByAge, SchemeResult, WithoutReserve

_MEASURES = [each.name for each in fields(Measures)]
_LEVELS = outcomes.Fan._fields


def scheme(inputs: SchemeInputs | None = None) -> SchemeResult:
    """The typed form of `run("scheme", ...)`."""
    return SCHEME.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _by_age(measures: outcomes.Measures, part: str) -> dict[str, Floats]:
    """`part` is "value" or "error"."""
    lists = {name: np.array(getattr(getattr(measures, name), part)) for name in _MEASURES}
    return {"age": measures.ages.astype(np.float64), **lists}


def _at_retirement(by_age: dict[str, Floats]) -> dict[str, Any]:
    return {name: by_age[name][by_age["age"] == RETIREMENT_AGE].item() for name in _MEASURES}


def _fan(prefix: str, values: tuple[object, ...]) -> dict[str, Any]:
    return {prefix + level: value for level, value in zip(_LEVELS, values, strict=True)}


def _compute(inputs: SchemeInputs) -> SchemeResult:
    run = simulate(inputs)
    kept, bare = run.with_reserve, run.without_reserve
    values, errors = (_by_age(kept.measures, part) for part in ("value", "error"))
    bare_values = _by_age(bare.measures, "value")
    notes = scheme_notes(inputs, rate_move=run.rate_move, died_out=pool_of(inputs).died_out, scenarios=run.scenarios)
    unjudged = SchemeResult(
        inputs=inputs,
        remarks=(*run.remarks, *notes, *([OVERDRAWN] if run.overdrawn else [])),
        first_payout=kept.first_payout,
        **_at_retirement(values),
        **_fan("", kept.payment),
        **_fan("ten_year_", run.ten_year or (None, None, None)),
        **_fan("change_", run.change),
        **_fan("reserve_share_", run.reserve_share),
        **_fan("spreading_capital_", run.spreading_capital),
        mean=run.mean,
        after_crash=kept.after_crash,
        by_age=ByAge(**values, reserve_effect_p5=run.reserve_effect_p5, reserve_effect_p50=run.reserve_effect_p50),
        without_reserve=WithoutReserve(
            first_payout=bare.first_payout,
            **_at_retirement(bare_values),
            **_fan("", bare.payment),
            after_crash=bare.after_crash,
            by_age=MeasuresByAge(**bare_values),
        ),
        sampling_error=Measures(**_at_retirement(errors)),
        sampling_error_by_age=MeasuresByAge(**errors),
        scenario_count=run.scenarios,
        attitude={},
        law={},
    )
    return _judged(unjudged, inputs)


def _judged(result: SchemeResult, inputs: SchemeInputs) -> SchemeResult:
    pool, by_age = pool_of(inputs), result.by_age
    law = design_checks(inputs, pool.rate, pool.opening_capacity(inputs.smoothing))
    law["balance"] = balance(inputs, by_age.age, by_age.reserve_effect_p50, by_age.reserve_effect_p5)
    return replace(result, inputs=inputs, attitude=attitude(by_age, result.sampling_error_by_age, inputs), law=law)


SCHEME = Study("scheme", SchemeInputs, _compute, PRESETS, settle, is_long, Judging(JUDGING, _judged))
