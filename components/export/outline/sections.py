"""The sections that a study's paper and a decision's have in common."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from ipaddress import ip_address
from typing import NamedTuple
from urllib.parse import urlsplit

from wvp_core.base.language import Language, Phrase
from wvp_core.declare.fields import NONE, File
from wvp_core.declare.results import Verdict
from wvp_core.scenarios.cp2022.model_set import NOT_DNBS_SET

from ...charts.spec import Chart
from ...pages import explanation
from ...text import words
from ...text.dated import disclaimer, written_date
from .. import texts
from ..captions import remarks
from ..pictures import Picture
from ..subject import Subject
from .blocks import Block, Cell, Figure, Prose, Section, Table
from .inputs import written_inputs
from .once import said_once

Drawn = Sequence[tuple[Chart, Picture]]
_LOCAL_NAME = re.compile(r"(.+\.)?localhost|localhost\.localdomain|127(\.\d+){1,2}")


class Check(NamedTuple):
    """By the plans' letters: their verdicts, and what some add to the reason."""

    label: Phrase
    verdicts: Mapping[str, Verdict]
    details: Mapping[str, Phrase]


def today(language: Language) -> str:
    return written_date(date.today(), language)


def headings(subject: Subject) -> list[str]:
    """Of the plans' columns."""
    return [plan.heading.say(subject.state.language) for plan in subject.plans]


def small_print(subject: Subject) -> list[Prose]:
    """What a reader of the conclusion alone must still know."""
    said = [*subject.kind_of_euros]
    if subject.state.other is not None and not subject.is_overview:
        said.insert(0, texts.IN_BRACKETS)
    if any(NOT_DNBS_SET in result.remarks for result in subject.results):
        said.append(texts.NOT_DNBS_SET)
    return [Prose(" ".join(each.say(subject.state.language) for each in said), "small")] if said else []


def figures(drawn: Drawn, language: Language) -> list[Figure]:
    return [
        Figure(
            chart.title.say(language),
            chart.measure.say(language),
            note.say(language) if (note := chart.caveat or chart.note) else "",
            texts.PICTURE(title=chart.title, measure=chart.measure, x=chart.x_name).say(language),
            picture,
        )
        for chart, picture in drawn
    ]


def checked(
    groups: Iterable[tuple[Phrase, Sequence[Check]]], outcomes: Sequence[str], language: Language
) -> list[Section]:
    """A section for each group of checks, and then one with their duties. `outcomes` head the plans' columns."""
    found, duties = [], []
    for title, checks in groups:
        table, own = _judged(checks, outcomes, language)
        found.append(Section(title.say(language), [table]))
        duties += [Prose(duty, "point") for duty in own]
    return [*found, Section(texts.DUTIES.say(language), duties)]


def _judged(checks: Sequence[Check], outcomes: Sequence[str], language: Language) -> tuple[Table, list[str]]:
    """The reason of a check that brings a duty stands once, among the duties."""
    rows, duties = [], []
    for label, verdicts, details in checks:
        reasons: dict[bool, dict[str, str]] = {True: {}, False: {}}
        for letter, verdict in verdicts.items():
            said = _said([verdict.text, *filter(None, [details.get(letter)])], language)
            reasons[verdict.state == "caution"][letter] = " ".join(said)
        if reasons[True]:
            duties.append(f"{label.say(language)}. {said_once(reasons[True], list(verdicts))}")
        why = said_once(reasons[False], list(verdicts)) or texts.SEE_DUTIES.say(language)
        judged = (_verdict_cell(verdict.state, language) for verdict in verdicts.values())
        rows.append([Cell(label.say(language), strong=True), *judged, Cell(why)])
    return Table([texts.CHECK.say(language), *outcomes, texts.REASON.say(language)], rows), duties


def _verdict_cell(state: str, language: Language) -> Cell:
    return Cell(words.VERDICT_STATES[state].say(language).capitalize(), state)


def basis(subject: Subject, fund: Phrase | None) -> Section:
    """The fund, each file, and what the reader should know of them."""
    language, plans = subject.state.language, subject.plans
    declared, letters = subject.page.study.model.declared(), [plan.letter for plan in plans]
    named = [(texts.FUND.say(language), fund.say(language))] if fund else []
    for row in written_inputs(subject):
        if isinstance(declared[row.key], File) and any(
            getattr(each.inputs, row.key) != NONE for each in subject.results
        ):
            each_own = "; ".join(map("{}: {}".format, letters, row.values))
            named.append((row.name, each_own if row.differs else row.value))
    method = said_once({plan.letter: subject.page.method(plan.result).say(language) for plan in plans})
    blocks = [Prose(method), *(Prose(f"{name}: {value}", "point") for name, value in named)]
    own = {plan.letter: _said(remarks(plan.result), language) for plan in plans}
    holders = {note: [letter for letter in own if note in own[letter]] for said in own.values() for note in said}
    notes = [note if len(of) == len(plans) else f"{', '.join(of)}: {note}" for note, of in holders.items()]
    return Section(texts.BASIS.say(language), [*blocks, *listed(words.NOTES.say(language), notes)])


def method(explanations: Sequence[explanation.Explanation], language: Language) -> Section:
    blocks = [Prose(step) for each in explanations for step in _said(each.steps, language)]
    lists: dict[str, list[str]] = {}
    for heading, items in (section for each in explanations for section in each.sections):
        lists.setdefault(heading.say(language), []).extend(_said(items, language))
    blocks += [block for heading, said in lists.items() for block in listed(heading, list(dict.fromkeys(said)))]
    return Section(explanation.TITLE.say(language), blocks)


def record(subject: Subject, link: str) -> list[Section]:
    """The date, the version, every input and the link."""
    language, written = subject.state.language, written_inputs(subject)
    name, value, differences, in_common = _said(
        [texts.INPUT, texts.VALUE, texts.DIFFERENCES, texts.IN_COMMON], language
    )
    blocks: list[Block] = [Prose(f"{texts.MADE(date=today(language)).say(language)} {disclaimer(language)}")]
    if differing := [[Cell(row.full_name), *map(Cell, row.values)] for row in written if row.differs]:
        blocks.append(Table([differences, *headings(subject)], differing))
    if alike := [[Cell(row.full_name), Cell(row.value)] for row in written if not row.differs]:
        blocks.append(Table([in_common if differing else name, value], alike, "list"))
    linked = [] if is_to_this_machine(link) else [Prose(f"{texts.REOPEN.say(language)}:"), Prose(link, "link")]
    return [Section(texts.RECORD.say(language), blocks), Section(texts.LINK.say(language), linked)]


def is_to_this_machine(link: str) -> bool:
    """Such a link is of no use to whoever gets the paper, and neither is one that cannot be read."""
    try:
        host = (urlsplit(link).hostname or "localhost").rstrip(".")
    except ValueError:
        return True
    try:
        address = ip_address(host)
    except ValueError:
        return bool(_LOCAL_NAME.fullmatch(host))
    address = getattr(address, "ipv4_mapped", None) or address
    return address.is_loopback or address.is_unspecified


def _said(phrases: Iterable[Phrase], language: Language) -> list[str]:
    return [phrase.say(language) for phrase in phrases]


def listed(heading: str, items: Sequence[str]) -> list[Prose]:
    return [Prose(heading, "heading"), *(Prose(item, "point") for item in items)] if items else []
