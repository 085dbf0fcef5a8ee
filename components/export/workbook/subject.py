"""What a workbook is about."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from wvp_core.base.language import Phrase, Text, joined

from ...pages.page import FileNames, Page
from ...state.state import State
from ...text import words

_VALUE = Text("Value", "Waarde")
_REAL = Text(
    "Amounts are real: purchasing power in today's prices.", "Bedragen zijn reëel: koopkracht in prijzen van nu."
)
_NOMINAL = Text(
    "Amounts are nominal: not corrected for inflation.", "Bedragen zijn nominaal: zonder inflatiecorrectie."
)


@dataclass(frozen=True)
class Plan:
    """`letter` is empty for a plan that stands alone. `name` is the user's own."""

    result: Any
    letter: str = ""
    name: str = ""

    @property
    def heading(self) -> Phrase:
        if not self.letter:
            return _VALUE
        return self.marked(self.name) if self.name else words.PLAN(letter=self.letter)

    def marked(self, text: Phrase | str) -> Text:
        return joined([*filter(None, [self.letter]), text], ": ")


@dataclass(frozen=True)
class Subject:
    """`results` are those of the plans, or of the panels of an overview. `site` is the dashboard's address."""

    page: Page[Any, Any]
    state: State
    results: Sequence[Any]
    files: FileNames
    site: str

    @property
    def plans(self) -> list[Plan]:
        if overview := self.page.overview(self.state.view):
            letters = overview.chart(dict(zip(overview.presets, self.results, strict=True))).panels or overview.presets
            return [Plan(result, letter) for result, letter in zip(self.results, letters, strict=True)]
        if len(self.results) == 1:
            return [Plan(self.results[0])]
        return [Plan(*each) for each in zip(self.results, "AB", self.state.names, strict=True)]

    @property
    def kind_of_euros(self) -> list[Text]:
        """Empty for a study without that switch, or without amounts."""
        real = getattr(self.state.plan, "real", None)
        return [] if real is None or "real" in self.state.plan.idle() else [_REAL if real else _NOMINAL]
