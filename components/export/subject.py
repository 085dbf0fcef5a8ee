"""What an export is about."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

from wvp_core.base.language import Phrase, Text, joined

from ..pages.page import FileNames, Page
from ..state.state import State
from ..text import words
from . import texts


@dataclass(frozen=True)
class Plan:
    """`letter` is empty for a plan that stands alone. `name` is the user's own."""

    result: Any
    letter: str = ""
    name: str = ""

    @property
    def heading(self) -> Phrase:
        if not self.letter:
            return texts.VALUE
        return self.marked(self.name) if self.name else words.PLAN(letter=self.letter)

    def marked(self, text: Phrase | str) -> Text:
        return joined([*filter(None, [self.letter]), text], ": ")


@dataclass(frozen=True)
class Subject:
    """`results` are those of the plans, or of the panels of an overview. `site` is the dashboard's address.

    A decision has more plans than a state holds, and gives their `names`.
    """

    page: Page[Any, Any]
    state: State
    results: Sequence[Any]
    files: FileNames
    site: str
    names: Sequence[str] = ()

    @property
    def plans(self) -> list[Plan]:
        if overview := self.page.overview(self.state.view):
            letters = overview.chart(dict(zip(overview.presets, self.results, strict=True))).panels or overview.presets
            return [Plan(result, letter) for result, letter in zip(self.results, letters, strict=True)]
        if len(self.results) == 1 and not self.names:
            return [Plan(self.results[0])]
        return [
            Plan(*each) for each in zip(self.results, ascii_uppercase, self.names or self.state.names, strict=False)
        ]

    @property
    def is_overview(self) -> bool:
        return self.page.overview(self.state.view) is not None

    @property
    def kind_of_euros(self) -> list[Text]:
        """Empty for a study without that switch, or without amounts."""
        real = getattr(self.state.plan, "real", None)
        return [] if real is None or "real" in self.state.plan.idle() else [texts.REAL if real else texts.NOMINAL]
