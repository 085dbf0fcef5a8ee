"""A decision with its results: all that its page and its paper say."""

from dataclasses import dataclass, replace
from typing import Any
from urllib.parse import urlencode

from wvp_core.base.language import Language, Text, distinct
from wvp_core.decision.figures import Figures, Timeline, side_by_side
from wvp_core.declare.inputs import Inputs
from wvp_core.payout.best_plan.study import STRICTER_WHEN_REAL

from ..charts.spec import Chart
from ..pages import PAGES
from ..pages.page import FileNames, Page
from ..pages.scheme import pension
from ..state.actions import Compute
from ..state.bases import basis_warning
from ..state.link import VERSION, read_link
from ..state.state import State
from . import sentences, words
from .chart import plans_chart
from .record import LETTERS, Decision, Entry
from .table import Section, sections

# Of the choice's own charts, the first few.
_CHARTS_OF_THE_CHOICE = 3


@dataclass(frozen=True)
class Candidate:
    """`state` is the plan alone, as its own page has it. `trade_off` is None for the choice, and without one."""

    letter: str
    name: str
    state: State
    result: Any
    figures: Figures
    trade_off: Text | None
    summary: Text


@dataclass(frozen=True)
class Comparison:
    """`page` is that of the plans' study. `conclusion` is a heading, and `findings` the sentences under it.

    `unaligned` says in what the bases differ. `faults` are the values that could not be used.
    """

    decision: Decision
    page: Page[Any, Any]
    language: Language
    candidates: list[Candidate]
    timeline: Timeline
    conclusion: Text
    findings: list[Text]
    sections: list[Section]
    chart: Chart
    unaligned: Text | None
    faults: list[Text]

    @property
    def chosen(self) -> Candidate | None:
        return None if self.decision.choice is None else self.candidates[self.decision.choice]

    @property
    def warnings(self) -> list[Text]:
        return [*filter(None, [self.unaligned]), *self.faults]

    @property
    def notes(self) -> tuple[Text, ...]:
        is_stricter = self.decision.study == "payout" and self.candidates[0].result.inputs.real
        own = [remark for each in self.candidates for remark in each.result.remarks]
        return distinct([*([STRICTER_WHEN_REAL] if is_stricter else []), *own])

    def charts(self) -> dict[str, tuple[Text, Chart]]:
        """With their topics: that of all plans, and then those of the choice."""
        charts = {"plans": (words.PLANS_TOPIC, self.chart)}
        if chosen := self.chosen:
            cards = list(self.page.cards.items())[:_CHARTS_OF_THE_CHOICE]
            charts |= {name: (card.topic, card.chart(chosen.result)) for name, card in cards}
            if self.decision.study == "scheme" and self.timeline.by_age:
                # A scheme has no reporting age among its inputs, so its fan is told the table's.
                charts["income"] = charts["income"][0], pension.income(chosen.result, self.timeline.reported)
        return charts


def opened(decision: Decision, entry: Entry, language: Language) -> tuple[State, list[Text]]:
    """The plan under the decision's terms, and what could not be used of it."""
    kind = decision.kind
    state, messages = read_link(PAGES[decision.study], urlencode({"v": VERSION, **entry.values}), language)
    name = words.INCOMPLETE(name=entry.name).say(language) if messages else entry.name
    plan = kind.under(state.plan, kind.terms(**decision.terms))
    return replace(state, plan=plan, name=name), [words.OF_PLAN(name=entry.name, said=each) for each in messages]


def plans_in(decision: Decision) -> list[Inputs]:
    """All that `compared` computes."""
    return [opened(decision, entry, "en")[0].plan for entry in decision.entries]


def compared(decision: Decision, language: Language, compute: Compute, files: FileNames) -> Comparison:
    """Of at least one plan. `compute` may raise `PostponedError`."""
    page, terms = PAGES[decision.study], decision.kind.terms(**decision.terms)
    states, faults = zip(*(opened(decision, entry, language) for entry in decision.entries), strict=True)
    results = [compute(page.study, state.plan) for state in states]
    timeline, figures = side_by_side(results, terms)
    names, choice = [state.name for state in states], decision.choice
    trade_offs = [
        None if choice in (None, position) else sentences.trade_off(each, figures[choice or 0], timeline)
        for position, each in enumerate(figures)
    ]
    summaries = [sentences.summary(each, timeline) for each in figures]
    conclusion, *findings = sentences.conclusion(page, names, figures, choice, timeline)
    return Comparison(
        decision=decision,
        page=page,
        language=language,
        candidates=[
            Candidate(*each)
            for each in zip(LETTERS, names, states, results, figures, trade_offs, summaries, strict=False)
        ],
        timeline=timeline,
        conclusion=conclusion,
        findings=findings,
        sections=sections(page, results, figures, timeline, terms, files),
        chart=plans_chart(names, figures, timeline, terms),
        unaligned=basis_warning(page, [state.plan for state in states], files),
        faults=[fault for own in faults for fault in own],
    )
