"""How a page's numbers are computed, as plain data for the page and its exports."""

from collections.abc import Sequence
from dataclasses import dataclass

from wvp_core.base.language import Language, Phrase, Text

TITLE = Text("How this is computed", "Hoe dit is berekend")
FORMULAS = Text("Formulas", "Formules")
SOURCES = Text("Sources", "Bronnen")
LEFT_OUT = Text("What the model leaves out", "Wat het model weglaat")


@dataclass(frozen=True)
class Formula:
    """`written` is one line of plain text, and `meaning` names its symbols."""

    written: Phrase
    meaning: Phrase

    def say(self, language: Language) -> str:
        return f"{self.written.say(language)} — {self.meaning.say(language)}"


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """`steps` are short paragraphs that need no formula. `sources` gives each by its title."""

    steps: Sequence[Phrase]
    formulas: Sequence[Formula]
    sources: Sequence[Phrase]
    left_out: Sequence[Phrase]

    @property
    def sections(self) -> list[tuple[Text, Sequence[Phrase]]]:
        """What follows the steps, each under its heading."""
        every: list[tuple[Text, Sequence[Phrase]]] = [
            (FORMULAS, self.formulas),
            (LEFT_OUT, self.left_out),
            (SOURCES, self.sources),
        ]
        return [(heading, items) for heading, items in every if items]
