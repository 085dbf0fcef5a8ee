"""Sentences that exist in both of the product's languages."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, Protocol, get_args

Language = Literal["en", "nl"]
LANGUAGES: tuple[Language, ...] = get_args(Language)


class Phrase(Protocol):
    def say(self, language: Language) -> str: ...


@dataclass(frozen=True)
class Text:
    """A template in English and Dutch. Calling it fills its `{gaps}`; `say` picks the language."""

    en: str
    nl: str
    values: Mapping[str, Phrase | str | int] = field(default_factory=dict)

    def __call__(self, **values: Phrase | str | int) -> "Text":
        return Text(self.en, self.nl, {**self.values, **values})

    def say(self, language: Language) -> str:
        template = self.nl if language == "nl" else self.en
        if not self.values:
            return template
        return template.format_map({name: say(value, language) for name, value in self.values.items()})

    def __str__(self) -> str:
        return self.say("en")


def say(value: Phrase | str | int, language: Language) -> str:
    return str(value) if isinstance(value, str | int) else value.say(language)


def joined(parts: Iterable[Phrase | str | int], separator: str = " ") -> Text:
    values = {f"part{position}": part for position, part in enumerate(parts)}
    template = separator.join(f"{{{name}}}" for name in values)
    return Text(template, template, values)


def verbatim(text: str) -> Text:
    return Text(text, text)


def distinct(texts: Iterable[Text]) -> tuple[Text, ...]:
    """In their order, without those that say what an earlier one says."""
    return tuple({str(text): text for text in texts}.values())
