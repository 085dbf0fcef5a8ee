"""The map of schemes: the user's scheme at every spreading period and share in equities, on the same scenarios."""

from copy import deepcopy
from functools import partial

import numpy as np

from ...base import store
from ...declare.study import Judging, Study
from ..inputs import JUDGING
from ..market import rate_move
from ..notes import scheme_notes
from ..pool import pool_of
from ..presets import PRESETS
from ..refusals import settle
from ..simulation import measure_designs
from .choosing import judged
from .inputs import SchemeMapInputs
from .result import SchemeMapResult

DESIGNS = [(period, tenths / 10) for period in range(1, 11) for tenths in range(11)]
_NOT_SIMULATED = (*JUDGING, "capital", "real", "measure", "smoothing", "equity_share")
_WORST_OVER_AGES = ("yearly_risk", "long_term_risk", "cut_chance", "cut_size")


def scheme_map(inputs: SchemeMapInputs | None = None) -> SchemeMapResult:
    """The typed form of `run("scheme-map", ...)`."""
    return SCHEME_MAP.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _compute(inputs: SchemeMapInputs) -> SchemeMapResult:
    kept = _measured(SchemeMapInputs(**inputs.model_dump(exclude=set(_NOT_SIMULATED))))
    # The caller may change its arrays, and the cache must not notice.
    return judged(deepcopy(kept), inputs)


@store.derived(maxsize=4)
def _measured(inputs: SchemeMapInputs) -> SchemeMapResult:
    """Not yet judged."""
    measures, pool = measure_designs(inputs, DESIGNS), pool_of(inputs)
    count = inputs.scenarios_over(1).count
    notes = scheme_notes(inputs, rate_move=rate_move(inputs), died_out=pool.died_out, scenarios=count)
    periods, shares = zip(*DESIGNS, strict=True)
    worst = {name: np.array([getattr(each, name).value.max() for each in measures]) for name in _WORST_OVER_AGES}
    undecided = np.zeros(len(DESIGNS), dtype=bool)
    return SchemeMapResult(
        inputs=inputs,
        remarks=(*pool.remarks, *notes),
        smoothing=np.array(periods),
        equity_share=np.array(shares),
        expectation=np.array([each.expectation.value[0] for each in measures]),
        yearly_risk=worst["yearly_risk"],
        long_term_risk=worst["long_term_risk"],
        cut_chance=worst["cut_chance"],
        cut_size=worst["cut_size"],
        scenario_count=count,
        within_limits=undecided,
        legal=undecided,
        equally_good=undecided,
        breaks_limit={},
        breaks_law={},
        best=None,
        needed=None,
    )


SCHEME_MAP = Study(
    "scheme-map",
    SchemeMapInputs,
    _compute,
    PRESETS,
    partial(settle, young=False),
    lambda _: True,
    Judging(_NOT_SIMULATED, judged),
)
