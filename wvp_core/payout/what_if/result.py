"""The result of one event."""

from dataclasses import dataclass

from ...base.arrays import Floats
from ...declare.results import Result, Verdict
from .inputs import WhatIfInputs


@dataclass(frozen=True, kw_only=True, eq=False)
class WhatIfResult(Result[WhatIfInputs]):
    """Amounts are euros a month. A cut is a fall in nominal euros, from the event's year up to `last_year`."""

    study = "what-if"
    from_year_one = frozenset({"change"})

    first_payout: float
    # The size of the first cut as a positive fraction, and the year whose payment it lowers. 0 and None without one.
    first_cut: float
    first_cut_year: int | None
    unsmoothed_first_cut: float
    cuts: int
    last_cut_year: int | None
    # The last payment's year; with a life table, the last that at least 2% live to see.
    last_year: int
    final_payout: float
    final_against_expected: float
    path: Floats
    # The path if equities earn λσ every year.
    expected_path: Floats
    change: Floats
    p5: Floats
    p50: Floats
    p95: Floats
    # Of the plan as it was set, before the event.
    law: dict[str, Verdict]
