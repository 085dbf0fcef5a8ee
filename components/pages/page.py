"""What a study declares to get a page."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic

from wvp_core.base.language import Phrase, Text, joined, verbatim
from wvp_core.base.units import Unit
from wvp_core.declare.fields import File, Number, Switch
from wvp_core.declare.results import InputsT
from wvp_core.declare.study import ResultT, Study

from ..charts.spec import Chart, Gist
from ..text import words
from .explanation import Explanation
from .glossary import Glossary, Term
from .panels import Panel, Passage

# For a kind of file: the names that this browser gave its files, by hash.
FileNames = Callable[[str], Mapping[str, str]]


@dataclass(frozen=True)
class Label:
    """An input in plain words. `suffix` follows its number where the unit has no symbol."""

    name: Text
    help: Text
    symbol: str = ""
    options: Mapping[str, Text] = field(default_factory=dict)
    suffix: Text | None = None
    slider: bool = True
    # Hidden on every page while it has no effect.
    rare: bool = False

    @property
    def full_name(self) -> Text:
        return joined([self.name, f"({self.symbol})"]) if self.symbol else self.name


@dataclass(frozen=True)
class Headline:
    """A number, or a `word` in its place, which is coloured as a verdict of that `state`.

    In a comparison the difference takes the place of `detail`, and is followed by each plan's `aside`.
    """

    name: str
    label: Phrase
    value: float | None
    unit: Unit
    detail: Phrase
    signed: bool = False
    word: Phrase | None = None
    state: str = ""
    aside: Gist | None = None


@dataclass(frozen=True)
class Card(Generic[ResultT]):
    """A chart of one plan. `topic` names it in file names."""

    topic: Text
    chart: Callable[[ResultT], Chart]


@dataclass(frozen=True)
class Overview(Generic[ResultT]):
    """A chart of several presets at once, which takes the place of the plan's own results."""

    topic: Text
    chart: Callable[[Mapping[str, ResultT]], Chart]
    presets: tuple[str, ...]


@dataclass(frozen=True)
class Example:
    """A button that loads a preset (None is the defaults), with what to see in it and the chart that shows it."""

    preset: str | None
    button: Text
    title: Text
    story: Text
    view: str | None = None
    # Stands once before a run of buttons that share it.
    heading: Text | None = None

    @property
    def tag(self) -> Text:
        return joined([*filter(None, [self.heading]), self.button])


@dataclass(frozen=True)
class VerdictGroup:
    """`names` maps each verdict in one of the result's groups to its short name."""

    short_title: Text
    title: Text
    names: Mapping[str, Text]


@dataclass(frozen=True, kw_only=True)
class Page(Generic[InputsT, ResultT]):
    study: Study[InputsT, ResultT]
    # Pages with the same entry in the navigation are tabs, under their titles.
    entry: Text
    title: Text
    # Said of a plan that is none of the examples.
    story: Text
    examples: Mapping[str, Example]
    # The steps of the guided tour while presenting: examples by name, each with one sentence.
    tour: Mapping[str, Text] = field(default_factory=dict)

    labels: Mapping[str, Label]
    main_fields: Sequence[str]
    folded_fields: Sequence[tuple[Text, Sequence[str]]]
    toolbar_fields: Sequence[str] = ()
    # Two plans on one axis must agree on these.
    shared_fields: frozenset[str] = frozenset()
    # These come along between two tabs that both list them.
    carried_fields: frozenset[str] = frozenset()
    # Other controls that have no effect stay, and say why.
    hidden_when_idle: frozenset[str] = frozenset()
    hints: Callable[[ResultT], Mapping[str, Phrase]] = lambda _: {}
    # What else changes when a user has just set the input of this name. A link or a script gets only what it says.
    follow_up: Callable[[InputsT, str], Mapping[str, object]] = lambda _plan, _name: {}

    headlines: Callable[[ResultT], Sequence[Headline]]
    # The lines that a headline's detail may take. With two, the story keeps to one.
    detail_lines: int = 1
    verdicts: Mapping[str, VerdictGroup] = field(default_factory=dict)
    # By verdict: what to add to its reason.
    verdict_details: Callable[[ResultT], Mapping[str, Passage]] = lambda _: {}
    # By verdict: what stands after its name in the strip, for the plans in view.
    verdict_figures: Callable[[Sequence[ResultT]], Mapping[str, Phrase]] = lambda _: {}
    panels: Callable[[ResultT], Sequence[Panel]] = lambda _: ()
    # Makes the results of two plans speak of the same moment, everywhere.
    together: Callable[[Sequence[ResultT]], Sequence[ResultT]] = lambda results: results
    # Makes the results of two plans fit one x axis, for the charts alone.
    aligned: Callable[[Sequence[ResultT]], Sequence[ResultT]] = lambda results: results
    cards: Mapping[str, Card[ResultT]]
    # Views for an example to name: the cards that then come first.
    pairings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    overviews: Mapping[str, Overview[ResultT]] = field(default_factory=dict)
    explanation: Explanation

    # For exports: the results' names, how the numbers were made, and a few words that tell two plans' files apart.
    glossary: Glossary
    method: Callable[[ResultT], Phrase]
    file_tag: Callable[[InputsT], Phrase]
    # What a picture's footer names, if not the main fields.
    telling_fields: frozenset[str] = frozenset()

    @property
    def full_title(self) -> Text:
        """With its entry, for places where the navigation does not show that."""
        return self.title if self.title == self.entry else joined([self.entry, self.title], ": ")

    @property
    def views(self) -> tuple[str, ...]:
        return (*self.cards, *self.overviews)

    @property
    def fields(self) -> list[str]:
        return [*self.main_fields, *(name for _, names in self.folded_fields for name in names), *self.toolbar_fields]

    @cached_property
    def example_plans(self) -> dict[str | None, tuple[InputsT, InputsT | None]]:
        """Each example's plan and its comparison, by preset."""
        plans = {example.preset: self.study.defaults(example.preset) for example in self.examples.values()}
        return {preset: (plan, self.study.comparison(preset, plan)) for preset, plan in plans.items()}

    @property
    def full_glossary(self) -> Glossary:
        """With the verdicts, under the names that they have on the page."""
        verdicts = {
            f"{attribute}.{name}": Term(joined([group.short_title, label], ": "))
            for attribute, group in self.verdicts.items()
            for name, label in group.names.items()
        }
        return Glossary({**verdicts, **self.glossary.terms}, self.glossary.tables)

    def written(self, name: str, value: Any, files: FileNames) -> Phrase:
        """An input's value as a reader sees it."""
        field, label = self.study.model.declared()[name], self.labels[name]
        if isinstance(field, Number):
            suffix = None if value is None else label.suffix
            return joined([field.shown(value), *filter(None, [suffix])], "\N{NO-BREAK SPACE}")
        if isinstance(field, File) and value not in field.options:
            own = files(field.kind.name).get(value)
            return words.OTHERS_FILE(start=value[:8]) if own is None else verbatim(own)
        return words.SWITCHED[value] if isinstance(field, Switch) else label.options[value]

    def hides_when_idle(self, name: str) -> bool:
        return name in self.hidden_when_idle or self.labels[name].rare

    def in_order(self, view: str | None) -> list[str]:
        """The names of the charts that are in this view."""
        if view and view in self.overviews:
            return [view]
        first = self.pairings.get(view or "", (view,))
        return sorted(self.cards, key=lambda name: name not in first)

    def overview(self, view: str | None) -> Overview[ResultT] | None:
        return self.overviews.get(view or "")
