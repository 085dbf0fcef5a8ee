"""The story, the headlines and the verdicts."""

from typing import Any

from wvp_core.base.language import Phrase, Text, joined, verbatim
from wvp_core.declare.results import Verdict

from ..charts.combine import both
from ..charts.naming import abbreviated
from ..export.captions import plan_title
from ..pages.page import Headline
from ..pages.panels import Passage
from ..state.link import plan_link
from ..state.on_fund import example_chosen
from ..state.state import example_shown
from ..text import words
from .pointers import passage
from .scene import Scene

# The number comes first, because the page cuts long names short.
_NAMED_DIFFERENCE = Text("{difference} ({second} vs {first})", "{difference} ({second} t.o.v. {first})")


def story(scene: Scene) -> dict[str, Any]:
    page, state = scene.page, scene.state
    example = example_shown(page, state)
    own = page.story if state.other is None else words.OWN_COMPARISON
    return {
        "example": example_chosen(page, state),
        "names": state.names,
        "links": [plan_link(page, plan, state) for plan in state.plans],
        "title": plan_title(page, state).say(state.language),
        "text": (own if example is None else page.examples[example].story).say(state.language),
    }


def headlines(scene: Scene) -> list[dict[str, Any]]:
    language, against = scene.state.language, _against(scene.state.names)
    return [
        {
            "name": first.name,
            "label": first.label.say(language),
            "values": [_number(each).say(language) for each in (first, *second)],
            "states": [each.state for each in (first, *second)],
            "detail": (_comparison(against, first, *second) if second else first.detail).say(language),
        }
        for first, *second in zip(*map(scene.page.headlines, scene.results), strict=True)
    ]


def _number(headline: Headline) -> Phrase:
    if headline.word:
        return headline.word
    return verbatim("–") if headline.value is None else headline.unit(headline.value, signed=headline.signed)


def _against(names: list[str]) -> Text:
    """By name, if that tells the plans apart."""
    first, second = abbreviated(names[0]), abbreviated(names[-1])
    return words.DIFFERENCE if first == second else _NAMED_DIFFERENCE(first=first or "A", second=second or "B")


def _comparison(against: Text, first: Headline, second: Headline) -> Phrase:
    if not (first.aside and second.aside):
        return _difference(against, first, second)
    is_alike = first.aside.value.say("en") == second.aside.value.say("en")
    asides = joined([first.aside.subject, first.aside.value], ": ") if is_alike else both(first.aside, second.aside)
    # There is no room for the plans' names.
    return asides if first.word else joined([_difference(words.DIFFERENCE, first, second), asides], ". ")


def _difference(against: Text, first: Headline, second: Headline) -> Phrase:
    """Of the numbers as shown, so that a reader's own subtraction comes out."""
    if first.value is None or second.value is None:
        return first.detail if first.value is None else second.detail
    unit = first.unit
    gap = (unit.rounded(second.value) - unit.rounded(first.value)) / unit.scale
    if gap == 0:
        return against(difference=words.NO_DIFFERENCE)
    if unit.symbol == "%":
        return against(difference=words.POINTS(number=unit.bare(gap, signed=True)))
    return against(difference=unit(gap, signed=True))


def verdicts(scene: Scene) -> list[dict[str, Any]]:
    language = scene.state.language

    details = [scene.page.verdict_details(result) for result in scene.results]
    figures = scene.page.verdict_figures(scene.results)

    def judged(verdict: Verdict, detail: Passage | None) -> dict[str, Any]:
        return {
            "state": verdict.state,
            "word": words.VERDICT_STATES[verdict.state].say(language),
            "why": verdict.text.say(language),
            "detail": detail and passage(detail, scene),
        }

    return [
        {
            "short_title": group.short_title.say(language),
            "title": group.title.say(language),
            "checks": [
                {
                    "key": name,
                    "name": short_name.say(language),
                    "figures": figures[name].say(language) if name in figures else None,
                    "plans": [
                        judged(getattr(result, attribute)[name], own.get(name))
                        for result, own in zip(scene.results, details, strict=True)
                    ],
                }
                for name, short_name in group.names.items()
            ],
        }
        for attribute, group in scene.page.verdicts.items()
    ]
