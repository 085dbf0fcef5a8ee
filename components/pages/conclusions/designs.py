"""The conclusions of Payout and Scheme."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import EURO, PERCENT
from wvp_core.basis.membership import RETIREMENT_AGE
from wvp_core.payout.best_plan.result import BestPlanResult
from wvp_core.payout.payout.result import PayoutResult
from wvp_core.payout.plan_map.result import PlanMapResult
from wvp_core.payout.what_if.result import WhatIfResult
from wvp_core.scheme.scheme.result import SchemeResult
from wvp_core.scheme.scheme_map.result import SchemeMapResult

from ..payout.axes import when
from ..scheme_map.standing import fits

_PAYOUT = Text(
    "The pension starts at {first} a month, where a guaranteed pension would start at {fixed}. The median {when} is "
    "{p50}; in bad weather it is {p5}, and in good weather {p95}.",
    "Het pensioen begint op {first} per maand, waar een vaste uitkering op {fixed} zou beginnen. Bij verwacht weer is "
    "het {when} {p50}, bij slecht weer {p5} en bij goed weer {p95}.",
)
_PLAN_MAP = Text(
    "Of the {count} plans on the map, {legal} pass the legal checks. Your plan starts at {first} a month, and in bad "
    "weather pays {p5} {when}.",
    "Van de {count} plannen op de kaart doorstaan er {legal} de wettelijke toetsen. Uw plan begint op {first} per "
    "maand, en keert bij slecht weer {when} {p5} uit.",
)
_BEST_PLAN = Text(
    "Within the limits and the law, the best plan has a long-term exposure of {exposure} and a spreading period of "
    "{years} yr. It starts at {first} a month, against {own} for your own plan.",
    "Binnen de grenzen en de wet heeft het beste plan een risico op lange termijn van {exposure} en een "
    "spreidingsperiode van {years} jr. Het begint op {first} per maand, tegenover {own} voor uw eigen plan.",
)
_NO_PLAN = Text("No plan keeps within both the limits and the law.", "Geen plan blijft binnen de grenzen én de wet.")
_LOWEST = Text(
    "After this event the pension is at its lowest in year {year}: {lowest} a month instead of {expected}.",
    "Na deze gebeurtenis is het pensioen het laagst in jaar {year}: {lowest} per maand in plaats van {expected}.",
)
_REACHED = Text(
    "By year {year} this event brings the pension to {lowest} a month instead of {expected}, and it falls further.",
    "In jaar {year} brengt deze gebeurtenis het pensioen op {lowest} per maand in plaats van {expected}, en het daalt "
    "nog verder.",
)
_LATER = Text("The event comes after the years in view.", "De gebeurtenis valt na de jaren die in beeld zijn.")
_CUTS = Text(
    "The first cut is {first}; the number of cuts is {count}.",
    "De eerste verlaging is {first}; het aantal verlagingen is {count}.",
)
_NO_CUTS = Text("The pension is never cut.", "Het pensioen wordt nooit verlaagd.")
_SCHEME = Text(
    "A capital of {capital} at {age} gives a first pension of {first} a month, which is cut in {cuts} of the years.",
    "Een kapitaal van {capital} geeft op {age} jaar een aanvangsuitkering van {first} per maand, die in {cuts} van de "
    "jaren wordt verlaagd.",
)
_TEN_YEARS_ON = Text(
    "Ten years on, in today's prices, the median is {p50}, and bad weather leaves {p5}.",
    "Tien jaar later is dat, in prijzen van nu, {p50} bij verwacht weer en {p5} bij slecht weer.",
)
_BEST_DESIGN = Text(
    "Of the {count} designs, {fitting} keep within the board's limits and the law. The best has a spreading period of "
    "{years} yr and {share} in equities.",
    "Van de {count} ontwerpen blijven er {fitting} binnen de grenzen van het bestuur en de wet. Het beste heeft een "
    "spreidingsperiode van {years} jr en {share} in aandelen.",
)
_NO_DESIGN = Text(
    "None of the {count} designs keeps within both the board's limits and the law.",
    "Geen van de {count} ontwerpen blijft binnen de grenzen van het bestuur én de wet.",
)


def payout(result: PayoutResult) -> Text:
    weathers = {name: EURO(getattr(result, f"reported_{name}")) for name in ("p5", "p50", "p95")}
    return _PAYOUT(first=EURO(result.first_payout), fixed=EURO(result.guaranteed_payout), when=when(result), **weathers)


def plan_map(result: PlanMapResult) -> Text:
    counted = _PLAN_MAP(count=len(result.legal), legal=int(result.legal.sum()))
    return counted(first=EURO(result.own.first_payout), p5=EURO(result.own.reported_p5), when=when(result))


def best_plan(result: BestPlanResult) -> Text:
    if not (best := result.best):
        return _NO_PLAN
    design = _BEST_PLAN(exposure=PERCENT(best.exposure), years=best.smoothing)
    return design(first=EURO(best.first_payout), own=EURO(result.own.first_payout))


def what_if(result: WhatIfResult) -> Text:
    year, lowest = result.lowest_year, result.lowest_payout
    if year is None or lowest is None:
        return _LATER
    low = _REACHED if result.falls_further else _LOWEST
    cuts = _CUTS(first=PERCENT(result.first_cut), count=result.cuts) if result.cuts else _NO_CUTS
    return joined([low(year=year, lowest=EURO(lowest), expected=EURO(result.expected_path[year])), cuts])


def scheme(result: SchemeResult) -> Text:
    member = _SCHEME(capital=EURO(result.inputs.capital), age=RETIREMENT_AGE)
    start = member(first=EURO(result.first_payout), cuts=PERCENT(result.cut_chance))
    if result.ten_year_p50 is None or result.ten_year_p5 is None:
        return start
    return joined([start, _TEN_YEARS_ON(p50=EURO(result.ten_year_p50), p5=EURO(result.ten_year_p5))])


def scheme_map(result: SchemeMapResult) -> Text:
    fitting = fits(result)
    if not (best := result.best):
        return _NO_DESIGN(count=len(fitting))
    counted = _BEST_DESIGN(count=len(fitting), fitting=int(fitting.sum()))
    return counted(years=best.smoothing, share=PERCENT(best.equity_share, 0))
