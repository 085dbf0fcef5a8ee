"""The story, the headlines and the verdicts."""

from typing import Any

from wvp_core.language import Phrase, verbatim
from wvp_core.results import Verdict

from ..export.captions import plan_title
from ..pages.page import Headline
from ..pages.panels import Passage
from ..state.state import example_shown
from ..text import words
from .pointers import passage
from .scene import Scene


def story(scene: Scene) -> dict[str, Any]:
    page, state = scene.page, scene.state
    example = example_shown(page, state)
    own = page.story if state.other is None else words.OWN_COMPARISON
    return {
        "example": example,
        "names": state.names,
        "title": plan_title(page, state).say(state.language),
        "text": (own if example is None else page.examples[example].story).say(state.language),
    }


def headlines(scene: Scene) -> list[dict[str, Any]]:
    language = scene.state.language
    return [
        {
            "name": first.name,
            "label": first.label.say(language),
            "values": [_number(each).say(language) for each in (first, *second)],
            "detail": (_difference(first, *second) if second else first.detail).say(language),
        }
        for first, *second in zip(*map(scene.page.headlines, scene.results), strict=True)
    ]


def _number(headline: Headline) -> Phrase:
    return verbatim("–") if headline.value is None else headline.unit(headline.value, signed=headline.signed)


def _difference(first: Headline, second: Headline) -> Phrase:
    """Of the numbers as shown, so that a reader's own subtraction comes out."""
    if first.value is None or second.value is None:
        return first.detail if first.value is None else second.detail
    unit = first.unit
    gap = (unit.rounded(second.value) - unit.rounded(first.value)) / unit.scale
    if gap == 0:
        return words.DIFFERENCE(difference=words.NO_DIFFERENCE)
    if unit.symbol == "%":
        return words.DIFFERENCE(difference=words.POINTS(number=unit.bare(gap, signed=True)))
    return words.DIFFERENCE(difference=unit(gap, signed=True))


def verdicts(scene: Scene) -> list[dict[str, Any]]:
    language = scene.state.language

    details = [scene.page.verdict_details(result) for result in scene.results]

    def judged(verdict: Verdict, detail: Passage | None) -> dict[str, Any]:
        state = {True: "caution" if verdict.caution else "holds", False: "fails", None: "unknown"}[verdict.holds]
        return {
            "state": state,
            "word": words.VERDICT_STATES[state].say(language),
            "why": verdict.text.say(language),
            "detail": detail and passage(detail, language),
        }

    return [
        {
            "short_title": group.short_title.say(language),
            "title": group.title.say(language),
            "checks": [
                {
                    "key": name,
                    "name": short_name.say(language),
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
