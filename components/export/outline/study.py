"""The outline of a study's page."""

from collections.abc import Sequence

from wvp_core.base.language import Phrase, say

from ...pages.panels import Panel
from ...state.bases import state_warning
from ...text import words
from .. import texts
from ..captions import fund_named, plan_title, with_fund
from ..subject import Subject
from . import sections
from .blocks import Block, Cell, Outline, Prose, Section, Table, Tile, Tiles
from .conclusion import conclusion, written_value
from .inputs import written_inputs
from .once import said_once

# With more, the table would not leave the third slide to a chart. All of them stand among the inputs.
_MOST_SETTINGS = 4


def study_outline(subject: Subject, drawn: sections.Drawn, link: str) -> Outline:
    page, state, language = subject.page, subject.state, subject.state.language
    title = plan_title(page, state)
    title = texts.COMPARISON if title is words.OWN_PLAN and state.other else title
    said = [Prose(text, "point" if position else "lead") for position, text in enumerate(conclusion(subject))]
    if warning := state_warning(page, state, subject.files):
        said.append(Prose(warning.say(language), "point"))
    every = [
        Section(texts.CONCLUSION.say(language), [*said, *sections.small_print(subject)]),
        *([] if subject.is_overview else [_table(subject)]),
        Section(texts.CHARTS.say(language), sections.figures(drawn, language)),
        *([] if subject.is_overview else [*_panels(subject), *_checks(subject)]),
        sections.basis(subject, fund_named(state) if state.fund else None),
        sections.method([page.explanation], language),
        *sections.record(subject, link),
    ]
    filled = [section for section in every if section.blocks]
    subtitle = with_fund(title, state).say(language)
    return Outline(language, page.full_title.say(language), subtitle, sections.today(language), filled)


def _table(subject: Subject) -> Section:
    language, letters = subject.state.language, [plan.letter for plan in subject.plans]
    headlines = list(zip(*map(subject.page.headlines, subject.results), strict=True))
    if len(letters) == 1:
        tiles = [
            Tile(each.label.say(language), written_value(each, language), each.detail.say(language), each.state)
            for (each,) in headlines
        ]
        return Section(texts.HEADLINES.say(language), [Tiles(tiles)])
    rows = [[Cell(row.full_name), *map(Cell, row.values)] for row in written_inputs(subject) if row.differs]
    del rows[_MOST_SETTINGS:]
    for alike in headlines:
        label = said_once({letter: each.label.say(language) for letter, each in zip(letters, alike, strict=True)})
        detail = said_once({letter: each.detail.say(language) for letter, each in zip(letters, alike, strict=True)})
        values = (Cell(written_value(each, language), each.state, strong=True) for each in alike)
        rows.append([Cell(label, detail=detail, strong=True), *values])
    header = [texts.HEADLINE.say(language), *sections.headings(subject)]
    return Section(texts.SIDE_BY_SIDE.say(language), [Table(header, rows, "figures")])


def _panels(subject: Subject) -> list[Section]:
    """A panel of which each passage leads to another page is a signpost, and stays behind."""
    language, letters = subject.state.language, [plan.letter for plan in subject.plans]
    by_title: dict[str, dict[str, Panel]] = {}
    for plan in subject.plans:
        for panel in subject.page.panels(plan.result):
            if panel.table or not all(passage.link for passage in panel.passages):
                by_title.setdefault(panel.title.say(language), {})[plan.letter] = panel
    found = []
    for title, own in by_title.items():
        passages = (
            {letter: each.passages[at].text.say(language) for letter, each in own.items() if at < len(each.passages)}
            for at in range(max(len(each.passages) for each in own.values()))
        )
        tables = {letter: [[say(cell, language) for cell in row] for row in each.table] for letter, each in own.items()}
        prose = [Prose(said_once(passage, letters)) for passage in passages]
        found.append(Section(title, [*prose, *_tables({key: rows for key, rows in tables.items() if rows}, letters)]))
    return found


def _checks(subject: Subject) -> list[Section]:
    page, language, plans = subject.page, subject.state.language, subject.plans
    details = {plan.letter: page.verdict_details(plan.result) for plan in plans}
    outcomes = sections.headings(subject) if len(plans) > 1 else [texts.OUTCOME.say(language)]

    def check(group: str, key: str, label: Phrase) -> sections.Check:
        verdicts = {plan.letter: getattr(plan.result, group)[key] for plan in plans}
        return sections.Check(label, verdicts, {letter: own[key].text for letter, own in details.items() if key in own})

    groups = [
        (group.title, [check(name, *each) for each in group.names.items()]) for name, group in page.verdicts.items()
    ]
    return sections.checked(groups, outcomes, language)


def _tables(tables: dict[str, list[list[str]]], letters: Sequence[str]) -> list[Block]:
    """One for all plans if it is the same for each."""
    every = list(tables.values())
    if every == every[:1] * len(letters):
        tables = dict.fromkeys([""], every[0]) if every else {}
    return [
        Table([f"{letter}: {corner}" if letter else corner, *header], [[*map(Cell, row)] for row in rows], "figures")
        for letter, ((corner, *header), *rows) in tables.items()
    ]
