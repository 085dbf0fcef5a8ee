"""What goes into a deck."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...charts.spec import Chart
from ...pages.page import FileNames, Page
from ...state.state import State
from ...text import words
from ..pictures import Picture


@dataclass(frozen=True, kw_only=True)
class Contents:
    """`results` are those of the plans, or of an overview's panels. `headlines` and `verdicts` are the view's."""

    page: Page[Any, Any]
    state: State
    results: Sequence[Any]
    headlines: Sequence[dict[str, Any]]
    verdicts: Sequence[dict[str, Any]]
    charts: Sequence[tuple[Chart, Picture]]
    files: FileNames
    link: str

    @property
    def is_overview(self) -> bool:
        return self.page.overview(self.state.view) is not None

    @property
    def plan_names(self) -> list[str]:
        """One for each result."""
        language = self.state.language
        if overview := self.page.overview(self.state.view):
            tags = {example.preset: example.tag for example in self.page.examples.values() if not example.view}
            return [tags[preset].say(language) if preset in tags else preset for preset in overview.presets]
        lettered = (words.PLAN(letter=letter).say(language) for letter in "AB")
        return [f"{plan}: {name}" if name else plan for plan, name in zip(lettered, self.state.names, strict=False)]

    @property
    def inputs(self) -> list[tuple[str, list[str]]]:
        """Each label with each plan's value, as it was used. An input without effect has a dash, or no row."""
        page, language = self.page, self.state.language
        plans = [(result.inputs, result.inputs.idle()) for result in self.results]

        def values(name: str) -> list[str]:
            return [
                "–" if name in idle else page.written(name, getattr(plan, name), self.files).say(language)
                for plan, idle in plans
            ]

        used = (name for name in page.fields if not all(name in idle for _, idle in plans))
        return [(page.labels[name].full_name.say(language), values(name)) for name in used]
