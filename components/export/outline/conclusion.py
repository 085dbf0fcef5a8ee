"""A study's outcome in a few sentences."""

from collections.abc import Mapping, Sequence
from typing import Any

from wvp_core.base.language import Language, Phrase, Text, joined

from ...pages.conclusions import CONCLUSIONS
from ...pages.page import Headline, Page
from ..subject import Subject
from .inputs import written_inputs
from .once import said_once

_DIFFERS = Text("Plan B differs from plan A in {changes}.", "Plan B verschilt van plan A in {changes}.")
_CHANGE = Text("{name} ({second} instead of {first})", "{name} ({second} in plaats van {first})")
_MORE = Text("{count} more inputs", "nog {count} instellingen")
_ALIKE = Text("Plan A and plan B have the same inputs.", "Plan A en plan B hebben dezelfde invoer.")
_AND = Text("{first} and {last}", "{first} en {last}")
_ALL_MET = Text("All {count} are met.", "Aan alle {count} is voldaan.")
_SOME_MET = Text("The plan meets {met} of the {count}.", "Het plan voldoet aan {met} van de {count}.")
# The gravest comes first.
_EXCEPTIONS = {
    "fails": Text("Not met: {names}.", "Niet voldaan: {names}."),
    "unknown": Text("Cannot be told: {names}.", "Niet te zeggen: {names}."),
    "caution": Text("A duty follows from: {names}.", "Er volgt een plicht uit: {names}."),
}
_MOST_CHANGES = 3


def conclusion(subject: Subject) -> list[str]:
    """What comes out; how the plans differ; and how they fare in each group of checks."""
    language = subject.state.language
    if subject.is_overview:
        examples = (each for each in subject.page.examples.values() if each.view == subject.state.view)
        return [example.story.say(language) for example in examples]
    outcome = CONCLUSIONS[subject.page.study.name]
    said = [said_once({plan.letter: outcome(plan.result).say(language) for plan in subject.plans})]
    if len(subject.results) > 1:
        said.append(_difference(subject).say(language))
    return [*said, *_standing(subject.page, {plan.letter: plan.result for plan in subject.plans}, language)]


def _standing(page: Page[Any, Any], results: Mapping[str, Any], language: Language) -> list[str]:
    """A line for each group of checks. `results` go by their plan's letter."""
    return [
        f"{group.title.say(language)}: "
        + _within(
            said_once({plan: _tally(getattr(each, key), group.names, language) for plan, each in results.items()})
        )
        for key, group in page.verdicts.items()
    ]


def written_value(headline: Headline, language: Language) -> str:
    if headline.word:
        return headline.word.say(language)
    return "–" if headline.value is None else headline.unit(headline.value, signed=headline.signed).say(language)


def _tally(verdicts: Mapping[str, Any], names: Mapping[str, Text], language: Language) -> str:
    met = sum(bool(verdicts[name].holds) for name in names)
    sentences = [_ALL_MET(count=met) if met == len(names) else _SOME_MET(met=met, count=len(names))]
    for state, sentence in _EXCEPTIONS.items():
        if found := [_within(label.say(language)) for name, label in names.items() if verdicts[name].state == state]:
            sentences.append(sentence(names=", ".join(found)))
    return joined(sentences).say(language)


def _difference(subject: Subject) -> Phrase:
    changes: list[Phrase] = [
        _CHANGE(name=_within(row.name), first=row.values[0], second=row.values[1])
        for row in written_inputs(subject)
        if row.differs
    ]
    if len(changes) > _MOST_CHANGES + 1:
        changes[_MOST_CHANGES:] = [_MORE(count=len(changes) - _MOST_CHANGES)]
    return _DIFFERS(changes=_listed(changes)) if changes else _ALIKE


def _listed(parts: Sequence[Phrase]) -> Phrase:
    return parts[0] if len(parts) == 1 else _AND(first=joined(parts[:-1], ", "), last=parts[-1])


def _within(name: str) -> str:
    """As it stands inside a sentence. An abbreviation keeps its capitals."""
    return name[0].lower() + name[1:] if name[1:2].islower() else name
