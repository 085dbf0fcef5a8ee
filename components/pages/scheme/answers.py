"""A board's four questions, answered in words."""

from collections.abc import Mapping, Sequence

from wvp_core.base.language import Phrase, Text, joined
from wvp_core.base.units import EURO, PERCENT, PLAIN
from wvp_core.basis.membership import RETIREMENT_AGE
from wvp_core.scheme.attitude import LIMITS, LimitVerdict
from wvp_core.scheme.scheme.result import SchemeResult

from ...charts.combine import FIRST, SECOND
from ...charts.spec import Gist
from ..page import Headline
from .labels import CHECKS
from .lines import with_error
from .pension import REGISTER_AGE

_START = Text("What do I start with?", "Waar begin ik mee?")
_A_MONTH = Text("a month before tax, from {capital} at {age}.", "bruto per maand, uit {capital} op {age} jaar.")
_WITHOUT = Text("Without reserve {value}.", "Zonder reserve {value}.")
_CAPITAL = Text("Capital", "Kapitaal")

_CUT = Text("How likely is a cut, how large?", "Kans op verlaging, en hoe groot?")
_CUTS = Text("of years (± {error}), by {size} on average.", "van de jaren (± {error}), gemiddeld met {size}.")
_NO_CUTS = Text("No scenario has a cut in the first 15 years.", "Geen scenario verlaagt in de eerste 15 jaar.")
_SIZE = Text("Size of a cut", "Omvang")

_LEFT = Text("What is left in bad weather?", "Wat blijft over bij slecht weer?")
_REAL = Text(
    "a month at {age}, in today's prices. The median is {median}.",
    "per maand op {age} jaar, in prijzen van nu. Bij verwacht weer {median}.",
)
# The fan beside it has the other amount.
_REAL_AND_NOMINAL = Text(
    "a month at {age}, in today's prices ({nominal} nominal). Median {median}.",
    "per maand op {age}, in prijzen van nu (nominaal {nominal}). Verwacht {median}.",
)
_TOO_SHORT = Text("The pool dies out within ten years.", "De groep sterft binnen tien jaar uit.")
_MEDIAN = Text("Real, at {age}; median", "Reëel, op {age}; verwacht")

_ALLOWED = Text("Is it allowed?", "Mag het?")
# By the gravest state among the legal checks: the answer, and what it rests on.
_ANSWERS = {
    "fails": (Text("No", "Nee"), Text("Unlawful: {checks}.", "Onwettig: {checks}.")),
    "unknown": (
        Text("Doubtful", "Twijfel"),
        Text("about {checks}.", "over {checks}."),
    ),
    "caution": (Text("Yes, if", "Ja, mits"), Text("the fund {duties}.", "het fonds {duties}.")),
    "holds": (Text("Yes", "Ja"), Text("by our indicative legal checks.", "volgens onze indicatieve toetsen.")),
}
_SUBJECTS = {
    "spreading": Text("spreading", "spreiding"),
    "projection": Text("the projection return", "het projectierendement"),
    "reserve_size": Text("the reserve's size", "de omvang van de reserve"),
    "reserve_fill": Text("the reserve's filling", "de vulling van de reserve"),
    "balance": Text("balance", "evenwicht"),
}
# By the checks that bring them.
_DUTIES: dict[tuple[str, ...], Text] = {
    ("spreading",): Text("meets its duties on spreading", "zijn plichten bij spreiden nakomt"),
    ("balance",): Text("justifies its reserve", "zijn reserve verantwoordt"),
}
_ALL_DUTIES = Text("meets its legal duties", "zijn wettelijke plichten nakomt")
_SEVERAL = Text("{count} of the {total} checks", "{count} van de {total} toetsen")
_LIMITS = Text("See the checks. Own limits met", "Zie de toetsen. Eigen grenzen gehaald")
_WITHIN = Text("Within the board's limits.", "Binnen de eigen grenzen.")
_JUST_WITHIN = Text("Just within the board's limits.", "Nipt binnen de eigen grenzen.")
_JUST_OUTSIDE = Text("Just outside the board's limits.", "Nipt buiten de eigen grenzen.")
_OUTSIDE = Text("Outside the board's limits.", "Buiten de eigen grenzen.")
_MET = Text("{count} of {total}", "{count} van {total}")
_CLOSE = Text("close", "nipt")


def answers(result: SchemeResult) -> list[Headline]:
    return [_start(result), _cut(result), _left(result), _allowed(result)]


def figures(results: Sequence[SchemeResult]) -> Mapping[str, Phrase]:
    """Each measure where it is worst. Two plans leave room only to say which verdict is close."""

    def figure(first: LimitVerdict, second: LimitVerdict | None = None) -> Text:
        if second is None:
            return joined([PERCENT(first.value), _CLOSE], ", ") if first.close else with_error(first.value, first.error)
        close = [letter for letter, verdict in ((FIRST, first), (SECOND, second)) if verdict.close]
        return joined([*close, _CLOSE] if len(close) == 1 else [_CLOSE] if close else [])

    return {name: figure(*(result.attitude[name] for result in results)) for name in LIMITS}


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
    age, median = REGISTER_AGE, EURO(result.ten_year_p50)
    detail = (_REAL if result.inputs.real else _REAL_AND_NOMINAL)(age=age, median=median, nominal=EURO(result.p5[10]))
    aside = Gist(_MEDIAN(age=age), median)
    return Headline("ten_year_p5", _LEFT, result.ten_year_p5, EURO, detail, aside=aside)


def _allowed(result: SchemeResult) -> Headline:
    states = {name: result.law[name].state for name in CHECKS}
    state = next(each for each in _ANSWERS if each in states.values())
    word, reason = _ANSWERS[state]
    gravest = tuple(name for name in states if states[name] == state)
    checks = _SUBJECTS[gravest[0]] if len(gravest) == 1 else _SEVERAL(count=len(gravest), total=len(states))
    limits = list(result.attitude.values())
    met = _MET(count=sum(bool(verdict.holds) for verdict in limits), total=len(limits))
    detail = joined([reason(checks=checks, duties=_DUTIES.get(gravest, _ALL_DUTIES)), _about_limits(limits)])
    return Headline("allowed", _ALLOWED, None, PLAIN, detail, word=word, state=state, aside=Gist(_LIMITS, met))


def _about_limits(limits: list[LimitVerdict]) -> Text:
    if broken := [verdict for verdict in limits if not verdict.holds]:
        return _JUST_OUTSIDE if all(verdict.close for verdict in broken) else _OUTSIDE
    return _JUST_WITHIN if any(verdict.close for verdict in limits) else _WITHIN
