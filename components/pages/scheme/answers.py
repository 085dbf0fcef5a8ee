"""A board's four questions, answered in words."""

from collections.abc import Mapping

from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import EURO, PERCENT, PLAIN
from wvp_core.basis.membership import RETIREMENT_AGE
from wvp_core.scheme.attitude import LimitVerdict
from wvp_core.scheme.scheme.result import SchemeResult

from ...charts.spec import Gist
from ..page import Headline
from .labels import CHECKS
from .lines import with_error

_START = Text("What do I start with?", "Waar begin ik mee?")
_A_MONTH = Text("a month before tax, from {capital} at {age}.", "bruto per maand, uit {capital} op {age} jaar.")
_WITHOUT = Text("Without reserve {value}.", "Zonder reserve {value}.")
_CAPITAL = Text("A month, from", "Per maand, uit")

_CUT = Text("How likely is a cut, how large?", "Hoe vaak omlaag, en hoeveel?")
_CUTS = Text("of years (± {error}), by {size} on average.", "van de jaren (± {error}), gemiddeld met {size}.")
_NO_CUTS = Text("No scenario has a cut in the first 15 years.", "Geen scenario verlaagt in de eerste 15 jaar.")
_SIZE = Text("Average cut", "Gemiddelde verlaging")

_LEFT = Text("What is left in bad weather?", "Wat blijft er over bij slecht weer?")
_AFTER_TEN = Text(
    "a month at {age}, in today's prices. The median is {median}.",
    "per maand op {age} jaar, in prijzen van nu. Bij verwacht weer {median}.",
)
_TOO_SHORT = Text("The pool dies out within ten years.", "De groep sterft binnen tien jaar uit.")
_MEDIAN = Text("Real, at {age}; median", "Reëel, op {age}; mediaan")

_ALLOWED = Text("Is it allowed?", "Mag het?")
# By the gravest state among the legal checks: the answer, and what it rests on.
_ANSWERS = {
    "fails": (Text("No", "Nee"), Text("Against the law: {checks}.", "In strijd met de wet: {checks}.")),
    "unknown": (
        Text("Doubtful", "Twijfel"),
        Text("The law is unclear on {checks}.", "De wet is onduidelijk over {checks}."),
    ),
    "caution": (Text("Yes, but", "Ja, mits"), Text("With a duty on {checks}.", "Met een plicht bij {checks}.")),
    "holds": (Text("Yes", "Ja"), Text("Every legal check holds.", "Elke wettelijke toets is gehaald.")),
}
_SUBJECTS = {
    "spreading": Text("spreading", "spreiding"),
    "projection": Text("the projection return", "het projectierendement"),
    "reserve_size": Text("the reserve's size", "de omvang van de reserve"),
    "reserve_fill": Text("the reserve's filling", "de vulling van de reserve"),
    "balance": Text("balance", "evenwicht"),
}
_SEVERAL = Text("{count} of the {total} checks", "{count} van de {total} toetsen")
_LIMITS = Text("The board's limits", "Grenzen van het bestuur")
_WITHIN = Text("Within the board's limits.", "Binnen de eigen grenzen.")
_JUST_WITHIN = Text("Only just within the board's limits.", "Maar net binnen de eigen grenzen.")
_JUST_OUTSIDE = Text("Just outside the board's limits.", "Net buiten de eigen grenzen.")
_OUTSIDE = Text("Outside the board's limits.", "Buiten de eigen grenzen.")
_MET = Text("{count} of {total} met", "{count} van {total} gehaald")
_CLOSE = Text("{value}, close", "{value}, nipt")


def answers(result: SchemeResult) -> list[Headline]:
    return [_start(result), _cut(result), _left(result), _allowed(result)]


def figures(result: SchemeResult) -> Mapping[str, Phrase]:
    """Each measure where it is worst, for the strip of verdicts."""
    return {
        name: _CLOSE(value=PERCENT(verdict.value)) if verdict.close else with_error(verdict.value, verdict.error)
        for name, verdict in result.attitude.items()
    }


def _and_without(result: SchemeResult, detail: Text, value: Phrase) -> Text:
    return joined([detail, _WITHOUT(value=value)]) if result.inputs.has_reserve else detail


def _start(result: SchemeResult) -> Headline:
    capital = EURO(result.inputs.capital)
    detail = _and_without(
        result, _A_MONTH(capital=capital, age=RETIREMENT_AGE), EURO(result.without_reserve.first_payout)
    )
    return Headline("first_payout", _START, result.first_payout, EURO, detail, aside=Gist(_CAPITAL, capital))


def _cut(result: SchemeResult) -> Headline:
    size = PERCENT(result.cut_size)
    cuts = _CUTS(error=PERCENT.bare(result.sampling_error.cut_chance), size=size) if result.cut_chance else _NO_CUTS
    detail = _and_without(result, cuts, PERCENT(result.without_reserve.cut_chance))
    return Headline("cut_chance", _CUT, result.cut_chance, PERCENT, detail, aside=Gist(_SIZE, size))


def _left(result: SchemeResult) -> Headline:
    if result.ten_year_p50 is None:
        return Headline("ten_year_p5", _LEFT, None, EURO, _TOO_SHORT)
    age, median = RETIREMENT_AGE + 10, EURO(result.ten_year_p50)
    aside = Gist(_MEDIAN(age=age), median)
    return Headline("ten_year_p5", _LEFT, result.ten_year_p5, EURO, _AFTER_TEN(age=age, median=median), aside=aside)


def _allowed(result: SchemeResult) -> Headline:
    states = {name: result.law[name].state for name in CHECKS}
    state = next(each for each in _ANSWERS if each in states.values())
    word, reason = _ANSWERS[state]
    subjects = [_SUBJECTS[name] for name in states if states[name] == state]
    checks = subjects[0] if len(subjects) == 1 else _SEVERAL(count=len(subjects), total=len(states))
    limits = list(result.attitude.values())
    met = _MET(count=sum(bool(verdict.holds) for verdict in limits), total=len(limits))
    detail = joined([reason(checks=checks), _about_limits(limits)])
    return Headline("allowed", _ALLOWED, None, PLAIN, detail, word=word, state=state, aside=Gist(_LIMITS, met))


def _about_limits(limits: list[LimitVerdict]) -> Text:
    if broken := [verdict for verdict in limits if not verdict.holds]:
        return _JUST_OUTSIDE if all(verdict.close for verdict in broken) else _OUTSIDE
    return _JUST_WITHIN if any(verdict.close for verdict in limits) else _WITHIN
