"""The four numbers of an event."""

from wvp_core.base.language import Text
from wvp_core.base.units import COUNT, EURO, PERCENT
from wvp_core.payout.what_if.result import WhatIfResult

from ...charts.spec import Gist
from ..page import Headline
from ..payout.axes import when

_FIRST = Text("First cut", "Eerste verlaging")
_UNSPREAD = Text("without spreading {cut}", "zonder spreiding {cut}")
_NOT_SPREAD = Text("a shock is passed on at once", "een schok telt meteen volledig")
_CUTS = Text("Number of cuts", "Aantal verlagingen")
_NONE = Text("the pension does not fall", "het pensioen daalt niet")
_ONCE = Text("in year {first}", "in jaar {first}")
_BETWEEN = Text("from year {first} to {last}", "van jaar {first} tot en met {last}")
_LOWEST = Text("Lowest point", "Dieptepunt")
_REAL = Text("{label} (real)", "{label} (reëel)")
_OTHERWISE = Text("in year {year}, instead of {expected}", "in jaar {year}, in plaats van {expected}")
_AND_ON = Text("up to year {year}, instead of {expected}", "tot jaar {year}, in plaats van {expected}")
_YEAR = Text("Year", "Jaar")
_EFFECT = Text("Effect {when}", "Effect {when}")
_INSTEAD = Text("{payout} instead of {expected}", "{payout} in plaats van {expected}")
_COMES_LATER = Text("the event comes later", "de gebeurtenis komt later")


def headlines(result: WhatIfResult) -> list[Headline]:
    unspread = _NOT_SPREAD if result.inputs.smoothing == 1 else _UNSPREAD(cut=PERCENT(result.unsmoothed_first_cut))
    span = _BETWEEN if result.cuts > 1 else _ONCE
    years = span(first=result.first_cut_year or 0, last=result.last_cut_year or 0) if result.cuts else _NONE
    return [
        _lowest(result),
        Headline("first_cut", _FIRST, result.first_cut, PERCENT, unspread),
        Headline("cuts", _CUTS, result.cuts, COUNT, years),
        _effect(result),
    ]


def _lowest(result: WhatIfResult) -> Headline:
    year = result.lowest_year
    label = _REAL(label=_LOWEST) if result.inputs.real else _LOWEST
    if year is None:
        return Headline("lowest_payout", label, None, EURO, _COMES_LATER)
    detail = (_AND_ON if result.falls_further else _OTHERWISE)(year=year, expected=EURO(result.expected_path[year]))
    return Headline("lowest_payout", label, result.lowest_payout, EURO, detail, aside=Gist(_YEAR, COUNT(year)))


def _effect(result: WhatIfResult) -> Headline:
    name = "final_against_expected" if result.is_last_year else "reported_against_expected"
    label = _EFFECT(when=when(result))
    if result.inputs.event_year > result.reported_year:
        return Headline(name, label, None, PERCENT, _COMES_LATER)
    detail = _INSTEAD(payout=EURO(result.reported_payout), expected=EURO(result.expected_path[result.reported_year]))
    return Headline(name, label, result.reported_against_expected, PERCENT, detail, signed=True)
