"""The four numbers of an event."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, EURO, PERCENT
from wvp_core.payout.what_if.result import WhatIfResult

from ..page import Headline

_FIRST = Text("First cut", "Eerste verlaging")
_UNSPREAD = Text("without spreading {cut}", "zonder spreiding {cut}")
_NOT_SPREAD = Text("a shock is passed on at once", "een schok telt meteen volledig")
_CUTS = Text("Number of cuts", "Aantal verlagingen")
_NONE = Text("the pension does not fall", "het pensioen daalt niet")
_ONCE = Text("in year {first}", "in jaar {first}")
_BETWEEN = Text("from year {first} to {last}", "van jaar {first} tot en met {last}")
_END = Text("Pension in the end", "Pensioen aan het eind")
_END_REAL = Text("Pension in the end (real)", "Pensioen aan het eind (reëel)")
_START = Text("a month; it began at {first}", "per maand; het begon op {first}")
_EFFECT = Text("Lasting effect", "Blijvend effect")
_OTHERWISE = Text("against {expected} as expected", "tegenover de verwachte {expected}")


def headlines(result: WhatIfResult) -> list[Headline]:
    inputs = result.inputs
    unspread = _NOT_SPREAD if inputs.smoothing == 1 else _UNSPREAD(cut=PERCENT(result.unsmoothed_first_cut))
    when = _BETWEEN if result.cuts > 1 else _ONCE
    years = when(first=result.first_cut_year or 0, last=result.last_cut_year or 0) if result.cuts else _NONE
    start = _START(first=EURO(result.first_payout))
    otherwise = _OTHERWISE(expected=EURO(result.expected_path[result.last_year]))
    return [
        Headline("first_cut", _FIRST, result.first_cut, PERCENT, unspread),
        Headline("cuts", _CUTS, result.cuts, COUNT, years),
        Headline("final_payout", _END_REAL if inputs.real else _END, result.final_payout, EURO, start),
        Headline("final_against_expected", _EFFECT, result.final_against_expected, PERCENT, otherwise, signed=True),
    ]
