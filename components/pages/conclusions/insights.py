"""The conclusions of Collective, Inflation and Lifecycle."""

from wvp_core.base.language import Text, joined
from wvp_core.base.units import EURO, FINE_PERCENT, PERCENT
from wvp_core.collective.fund import FundResult
from wvp_core.collective.funding.result import FundingResult
from wvp_core.collective.redistribution.result import RedistributionResult
from wvp_core.inflation import IndexationResult, InflationShockResult, VariantsResult
from wvp_core.inflation.solidarity import SolidarityResult
from wvp_core.lifecycle import LifecycleResult
from wvp_core.lifecycle.one_life import OneLifeResult

from ..fund.course import room_if_closed
from ..inflation_shock.texts import NAMES
from ..variants.names import names_of

_FUND = Text(
    "The pool has room for {room} in equities, and its pensions swing by {swing} a year. If nobody joins any more, "
    "the room is {closed} in year {year}.",
    "Het collectief heeft ruimte voor {room} in aandelen, en de pensioenen schommelen {swing} per jaar. Als er niemand "
    "meer bij komt, is die ruimte {closed} in jaar {year}.",
)
_REDISTRIBUTION = Text(
    "Against the capital that it brings in, the first generation gets {first} and the last {last}. Of the {count} "
    "generations, {losing} lose.",
    "Ten opzichte van het ingebrachte kapitaal krijgt de eerste generatie {first} en de laatste {last}. Van de {count} "
    "generaties verliezen er {losing}.",
)
_FUNDING = Text(
    "In year {year} the funding ratio is {ratio}. The last pension then differs by {gap} from what adjusting at once "
    "would give.",
    "In jaar {year} is de dekkingsgraad {ratio}. Het laatste pensioen wijkt dan {gap} af van wat direct aanpassen zou "
    "geven.",
)
_INFLATION_SHOCK = Text(
    "In year {year} after the shock, “{best}” has the most purchasing power ({most}) and “{worst}” the least "
    "({least}). They start at {best_start} and {worst_start}.",
    "In jaar {year} na de schok heeft “{best}” de meeste koopkracht ({most}) en “{worst}” de minste ({least}). Ze "
    "beginnen op {best_start} en {worst_start}.",
)
_INDEXATION = Text(
    "Under the FTK this fund may index by {ftk}, and in full from a funding ratio of {full}. Under the transition FTK "
    "it may index by {transition}.",
    "Onder het FTK mag dit fonds {ftk} indexeren, en volledig vanaf een dekkingsgraad van {full}. Onder het "
    "transitie-FTK mag het {transition} indexeren.",
)
_ABOVE = Text(
    "The first pension is {gap} above a pension of 70% of salary.",
    "De aanvangsuitkering ligt {gap} boven een pensioen van 70% van het loon.",
)
_BELOW = Text(
    "The first pension is {gap} below a pension of 70% of salary.",
    "De aanvangsuitkering ligt {gap} onder een pensioen van 70% van het loon.",
)
_KEPT = Text(
    "In year 20 it has kept {p50} of its purchasing power at the median, and {p5} in bad weather.",
    "In jaar 20 is bij verwacht weer {p50} van de koopkracht behouden, en bij slecht weer {p5}.",
)
_CUT = Text("The chance of a cut is {chance} a year.", "De kans op verlaging is {chance} per jaar.")
_HIGHEST = Text(
    "Of the variants that fail no legal check, “{name}” starts highest.",
    "Van de varianten die op geen wettelijke toets afvallen, begint “{name}” het hoogst.",
)
_KEEPS_MOST = Text(
    "At the median, “{name}” keeps the most purchasing power: {kept}.",
    "Bij verwacht weer behoudt “{name}” de meeste koopkracht: {kept}.",
)
_NONE_LEGAL = Text("Every variant fails a legal check.", "Elke variant valt af op een wettelijke toets.")
_LIFECYCLE = Text(
    "The pension is {p50} of the pension base at the median, and {p5} in bad weather.",
    "Het pensioen is {p50} van de pensioengrondslag bij verwacht weer, en {p5} bij slecht weer.",
)
_TRADITIONAL = Text(
    "A traditional lifecycle gives {p50} and {p5}. The floor is no guarantee.",
    "Een traditionele lifecycle geeft {p50} en {p5}. De ondergrens is geen garantie.",
)
_ONE_LIFE = Text(
    "The first pension is {first} a month at the median. In bad weather, the pension averages {p5} a month for life; "
    "the floor adds {saving} to that, and the payout plan {payout}.",
    "De aanvangsuitkering is {first} per maand bij verwacht weer. Bij slecht weer is het pensioen levenslang gemiddeld "
    "{p5} per maand; de ondergrens draagt daar {saving} aan bij, en het uitkeringsplan {payout}.",
)


def fund(result: FundResult) -> Text:
    year, closed = room_if_closed(result)
    now = _FUND(room=PERCENT(result.sustainable_equity_share[0]), swing=FINE_PERCENT(result.adjustment_volatility[0]))
    return now(closed=PERCENT(closed), year=year)


def redistribution(result: RedistributionResult) -> Text:
    first, last = (FINE_PERCENT(gain, signed=True) for gain in (result.first_gain, result.last_gain))
    return _REDISTRIBUTION(first=first, last=last, count=result.inputs.generations, losing=result.losing_generations)


def funding(result: FundingResult) -> Text:
    gap = PERCENT(result.last_payment_gap, signed=True)
    return _FUNDING(year=result.inputs.years, ratio=PERCENT(result.funding_ratio[-1]), gap=gap)


def inflation_shock(result: InflationShockResult) -> Text:
    year, paths = result.measured_year, {way: result.payments(way) for way in NAMES}
    worst, *_, best = sorted(paths, key=lambda way: paths[way][year])
    named = _INFLATION_SHOCK(year=year, best=NAMES[best], worst=NAMES[worst])
    ends = named(most=PERCENT(paths[best][year]), least=PERCENT(paths[worst][year]))
    return ends(best_start=PERCENT(paths[best][0], 0), worst_start=PERCENT(paths[worst][0], 0))


def indexation(result: IndexationResult) -> Text:
    return _INDEXATION(
        ftk=PERCENT(result.ftk), full=PERCENT(result.full_from), transition=PERCENT(result.transition_ftk)
    )


def solidarity(result: SolidarityResult) -> Text:
    said = [(_BELOW if result.start_change < 0 else _ABOVE)(gap=PERCENT(abs(result.start_change)))]
    if result.inflation_kept_p50 is not None and result.inflation_kept_p5 is not None:
        said.append(_KEPT(p50=PERCENT(result.inflation_kept_p50), p5=PERCENT(result.inflation_kept_p5, 0)))
    if result.nominal_cut_chance is not None:
        said.append(_CUT(chance=PERCENT(result.nominal_cut_chance)))
    return joined(said)


def variants(result: VariantsResult) -> Text:
    table = result.to_frame()
    legal = table[table["legal"] == 1]
    if legal.empty:
        return _NONE_LEGAL
    names, kept = [names_of(result.inputs)[number] for number in legal.index], legal["inflation_kept_p50"]
    said = [_HIGHEST(name=names[int(legal["start_change"].argmax())])]
    if kept.notna().any():
        said.append(_KEEPS_MOST(name=names[int(kept.argmax())], kept=PERCENT(kept.max())))
    return joined(said)


def lifecycle(result: LifecycleResult) -> Text:
    own, usual = _LIFECYCLE(p50=PERCENT(result.p50), p5=PERCENT(result.p5)), result.traditional
    if result.inputs.floor is None:
        return own
    return joined([own, _TRADITIONAL(p50=PERCENT(usual.p50), p5=PERCENT(usual.p5))])


def one_life(result: OneLifeResult) -> Text:
    saving, payout = (EURO(result.monthly(each), signed=True) for each in (result.saving_effect, result.payout_effect))
    first, p5 = EURO(result.monthly(result.p50)[0]), EURO(result.monthly(result.lifetime_p5))
    return _ONE_LIFE(first=first, p5=p5, saving=saving, payout=payout)
