"""What one event on the markets does to a payout plan: a single path through the yearly mechanism."""

from typing import cast

import numpy as np

from ...base.arrays import Floats
from ...base.language import Text
from ...declare.fields import NONE
from ...declare.study import Preset, Study
from ...pension.mechanism import Investment, run_pots
from ..payout.basis import Basis, basis_of
from ..payout.plan import solve_plan
from ..payout.study import PAYOUT, settle_plan
from .inputs import LEAN_YEARS, WhatIfInputs
from .result import SMALLEST_CUT, WhatIfResult

LEAN_RETURN = -0.02
_TOO_LATE = Text(
    "Year {year} comes after the last payment, so the event changes nothing.",
    "Jaar {year} valt na de laatste uitkering, dus de gebeurtenis verandert niets.",
)
_TWO_METHODS = Text(
    "The path is computed year by year and the fan by the formulas, so they start slightly apart.",
    "Het pad is jaar voor jaar berekend en de waaier met de formules, dus ze beginnen net iets anders.",
)


def what_if(inputs: WhatIfInputs | None = None) -> WhatIfResult:
    """The typed form of `run("what-if", ...)`."""
    return WHAT_IF.run({} if inputs is None else inputs.model_dump(exclude_unset=True))


def _excess(inputs: WhatIfInputs, basis: Basis) -> Floats:
    """ε as (years, 2): with the event, and without it."""
    excess = np.full((len(basis.prices) - 1, 2), basis.premium)
    start = inputs.crash_year - 1
    match inputs.event:
        case "crash":
            excess[start : start + 1, 0] = inputs.crash_size
        case "lean":
            excess[start : start + LEAN_YEARS, 0] = LEAN_RETURN
        case "premium":
            excess[:, 0] = inputs.earned_sharpe * basis.volatility
    return excess


def _paths(inputs: WhatIfInputs, basis: Basis) -> Floats:
    """The nominal payments as (2, payments): with the event, and without it."""
    plan = solve_plan(inputs, basis)
    # Another premium changes the gain alone, so ω_t stays as it was planned.
    fixes_share = inputs.policy != "sustainable" and inputs.event != "premium"
    investment = Investment(plan.equity_share if fixes_share else plan.exposure, fixes_share)
    opening = plan.first_payout * np.exp(-plan.drop) * basis.prices
    return run_pots(opening, plan.absorbed[:, 0], investment, _excess(inputs, basis)).paid.T / basis.prices


def _change(path: Floats) -> Floats:
    """A payment that was already nil does not change."""
    return np.divide(path[1:], path[:-1], out=np.ones(len(path) - 1), where=path[:-1] > 0) - 1


def _cuts(path: Floats, first_year: int, last_year: int) -> dict[int, float]:
    """Each cut's size, by year."""
    falls = enumerate((-_change(path)).tolist(), 1)
    return {year: fall for year, fall in falls if first_year <= year <= last_year and fall >= SMALLEST_CUT}


def _compute(inputs: WhatIfInputs) -> WhatIfResult:
    fan = PAYOUT.compute(inputs)
    annual = inputs if inputs.simulated else inputs.model_copy(update={"compounding": "annual", "scenario_set": NONE})
    basis, last = basis_of(annual), fan.years_with_many_alive - 1
    nominal = _paths(annual, basis)
    path, expected = nominal / basis.median_price_level
    cuts = _cuts(nominal[0], inputs.event_year, last)
    unsmoothed = _cuts(_paths(annual.model_copy(update={"smoothing": 1}), basis)[0], inputs.event_year, last)
    remarks = [
        (inputs.event_year >= len(path), _TOO_LATE(year=inputs.event_year)),
        (not inputs.simulated, _TWO_METHODS),
    ]
    return WhatIfResult(
        inputs=cast(WhatIfInputs, fan.inputs),
        remarks=(*fan.remarks, *(remark for applies, remark in remarks if applies)),
        first_payout=float(path[0]),
        first_cut=next(iter(cuts.values()), 0.0),
        first_cut_year=min(cuts, default=None),
        unsmoothed_first_cut=next(iter(unsmoothed.values()), 0.0),
        cuts=len(cuts),
        last_cut_year=max(cuts, default=None),
        last_year=last,
        final_payout=float(path[last]),
        final_against_expected=float(path[last] / expected[last] - 1) if expected[last] > 0 else 0.0,
        path=path,
        expected_path=expected,
        change=_change(nominal[0]),
        p5=fan.p5,
        p50=fan.p50,
        p95=fan.p95,
        law=fan.law,
        **fan.span.moment(fan.reported_year),
    )


_PRESETS: dict[str, Preset[WhatIfInputs]] = {
    "with-and-without": Preset({}, against=lambda _: {"smoothing": 1}),
    "more-risk": Preset({}, against=lambda _: {"exposure": 0.7}),
    "netherlands-today": Preset(PAYOUT.presets["netherlands-today"].values),
}
WHAT_IF = Study("what-if", WhatIfInputs, _compute, _PRESETS, settle_plan, PAYOUT.is_long)
