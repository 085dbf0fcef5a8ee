"""The conclusion, and each other plan against the choice. Differences are of the numbers as the table shows them."""

from collections.abc import Mapping, Sequence
from typing import Any

from wvp_core.base.language import Text, joined
from wvp_core.base.units import EURO, PERCENT
from wvp_core.decision.figures import Figures, Timeline
from wvp_core.declare.results import Verdict

from ..pages.page import Page
from .words import MEASURES

_AT_AGE = Text("at {moment}", "op {moment} jaar")
_IN_YEAR = Text("in year {moment}", "in jaar {moment}")

_CHOSEN = Text("The choice is “{name}”", "De keuze is “{name}”")
_OPEN = Text("Which of these {count} plans does the board choose?", "Welk van deze {count} plannen kiest het bestuur?")
_ALONE = Text("One plan so far: add another to compare", "Tot nu toe één plan: voeg er nog een toe")
_PAYS = Text(
    "It starts at {first} a month; {when} the median is {p50}, and {p5} in bad weather.",
    "De uitkering begint op {first} per maand; {when} is ze {p50} bij verwacht weer en {p5} bij slecht weer.",
)
_WITHIN = Text("It meets all of the board's limits.", "Het plan voldoet aan alle grenzen van het bestuur.")
_OUTSIDE = Text("It breaks a limit of the board: {names}.", "Het plan breekt een grens van het bestuur: {names}.")
_CLOSE = Text("Too close to be sure: {names}.", "Te nipt om zeker te zijn: {names}.")
_LAWFUL = Text("It passes the legal checks.", "Het doorstaat de wettelijke toetsen.")
_BY_STATE = {
    "fails": Text("It fails a legal check: {names}.", "Het doorstaat een wettelijke toets niet: {names}."),
    "unknown": Text("A legal check cannot be told: {names}.", "Een wettelijke toets is niet te beoordelen: {names}."),
    "caution": Text("A duty follows from: {names}.", "Er volgt een plicht uit: {names}."),
}
_HIGHEST_START = Text("“{name}” starts highest, at {value} a month.", "“{name}” begint het hoogst: {value} per maand.")
_SAME_START = Text("All start at {value} a month.", "Alle beginnen op {value} per maand.")
_SAFEST = Text(
    "In bad weather “{name}” pays most {when}: {value}.", "Bij slecht weer geeft “{name}” {when} het meest: {value}."
)
_PASSING = Text(
    "Within the limits and the law: {passing} of {count}.", "Binnen de grenzen en de wet: {passing} van de {count}."
)

_SUMMARY = Text("Starts at {first}; {p5} in bad weather {when}", "Begint op {first}; {p5} bij slecht weer {when}")

# Lower, the same and higher.
_STARTS = (
    Text("Starts {gap} lower", "Begint {gap} lager"),
    Text("Starts the same", "Begint even hoog"),
    Text("Starts {gap} higher", "Begint {gap} hoger"),
)
_IN_BAD_WEATHER = (
    Text("in bad weather {gap} lower {when}", "bij slecht weer {gap} lager {when}"),
    Text("in bad weather the same {when}", "bij slecht weer even hoog {when}"),
    Text("in bad weather {gap} higher {when}", "bij slecht weer {gap} hoger {when}"),
)
# By measure: where it differs, and where it does not.
_RISKS = {
    "cut_chance": (
        Text("a cut in {own} of years instead of {other}", "een verlaging in {own} van de jaren in plaats van {other}"),
        Text("a cut just as often", "even vaak een verlaging"),
    ),
    "yearly_fall": (
        Text("a bad year costs {own} instead of {other}", "een slecht jaar kost {own} in plaats van {other}"),
        Text("a bad year costs the same", "een slecht jaar kost evenveel"),
    ),
}
_BREAKS_A_LIMIT = Text("breaks a limit", "breekt een grens")
_BREAKS_THE_LAW = Text("fails a legal check", "doorstaat een wettelijke toets niet")


def when(timeline: Timeline) -> Text:
    return (_AT_AGE if timeline.by_age else _IN_YEAR)(moment=timeline.reported)


def conclusion(
    page: Page[Any, Any], names: Sequence[str], figures: Sequence[Figures], choice: int | None, timeline: Timeline
) -> list[Text]:
    """A heading, and the sentences under it."""
    if choice is not None:
        return [_CHOSEN(name=names[choice]), *_standing(page, figures[choice], timeline)]
    if len(figures) == 1:
        return [_ALONE, *_standing(page, figures[0], timeline)]
    starts, worst = [each.first_payout for each in figures], [each.reported["p5"] for each in figures]
    start = _HIGHEST_START if len(set(map(EURO.rounded, starts))) > 1 else _SAME_START
    return [
        _OPEN(count=len(figures)),
        start(name=names[starts.index(max(starts))], value=EURO(max(starts))),
        _SAFEST(name=names[worst.index(max(worst))], when=when(timeline), value=EURO(max(worst))),
        _PASSING(passing=sum(each.passes for each in figures), count=len(figures)),
    ]


def trade_off(own: Figures, chosen: Figures, timeline: Timeline) -> Text:
    measure = next(name for name in _RISKS if name in own.measures)
    risks = own.measures[measure], chosen.measures[measure]
    risk = _RISKS[measure][PERCENT.rounded(risks[0]) == PERCENT.rounded(risks[1])]
    parts = [
        _gap(_STARTS, own.first_payout, chosen.first_payout),
        _gap(_IN_BAD_WEATHER, own.reported["p5"], chosen.reported["p5"])(when=when(timeline)),
        risk(own=PERCENT(risks[0]), other=PERCENT(risks[1])),
    ]
    return _with_faults(parts, own)


def summary(own: Figures, timeline: Timeline) -> Text:
    return _with_faults([_SUMMARY(first=EURO(own.first_payout), p5=EURO(own.reported["p5"]), when=when(timeline))], own)


def _with_faults(parts: Sequence[Text], own: Figures) -> Text:
    checks = [(own.limits, _BREAKS_A_LIMIT), (own.law, _BREAKS_THE_LAW)]
    faults = [said for verdicts, said in checks if any(each.holds is False for each in verdicts.values())]
    return joined([joined([*parts, *faults], "; "), "."], "")


def _standing(page: Page[Any, Any], figures: Figures, timeline: Timeline) -> list[Text]:
    amounts = {name: EURO(value) for name, value in figures.reported.items()}
    broken = _in_state("fails", figures.limits, MEASURES)
    close = [MEASURES[name] for name, verdict in figures.limits.items() if getattr(verdict, "close", False)]
    law = {state: _in_state(state, figures.law, page.verdicts["law"].names) for state in _BY_STATE}
    return [
        _PAYS(first=EURO(figures.first_payout), when=when(timeline), **amounts),
        _OUTSIDE(names=_listed(broken)) if broken else _WITHIN,
        *([_CLOSE(names=_listed(close))] if close else []),
        *([] if law["fails"] or law["unknown"] else [_LAWFUL]),
        *(_BY_STATE[state](names=_listed(names)) for state, names in law.items() if names),
    ]


def _in_state(state: str, verdicts: Mapping[str, Verdict], names: Mapping[str, Text]) -> list[Text]:
    return [names[name] for name, verdict in verdicts.items() if verdict.state == state]


def _listed(names: Sequence[Text]) -> Text:
    return joined([Text(name.en.lower(), name.nl.lower()) for name in names], ", ")


def _gap(texts: Sequence[Text], own: float, other: float) -> Text:
    gap = EURO.rounded(own) - EURO.rounded(other)
    return texts[(gap >= 0) + (gap > 0)](gap=EURO(abs(gap)))
