"""The outline of a decision."""

from collections.abc import Sequence
from dataclasses import replace

from wvp_core.base.language import Text, joined, verbatim

from ...decision import table, words
from ...decision.comparison import Candidate, Comparison
from ...decision.explanation import EXPLANATION
from ...pages.page import FileNames
from ...text.words import VERDICT_STATES
from .. import texts
from ..captions import as_typed, fund_named
from ..subject import Subject
from . import sections
from .blocks import Cell, Figure, Outline, Prose, Section, Table
from .once import said_once

_AGAINST = Text("The other plans, against the choice", "De andere plannen, tegenover de keuze")
_REASONS = Text("The board's reasons", "De motivering van het bestuur")
_OF_THE_CHOICE = Text("{title}: plan {letter}", "{title}: plan {letter}")
_OTHERS = Text("What to know of the other plans", "Aandachtspunten bij de andere plannen")
_EVERY = Text("Limits and legal checks: what to know", "Grenzen en wettelijke toetsen: aandachtspunten")
_CHOSEN = Text("{plan} (chosen)", "{plan} (gekozen)")
_ALL_CHECKS = Text("All {count} checks", "Alle {count} toetsen")
_OTHER_CHECKS = Text("The other {count} checks", "De overige {count} toetsen")
_WITH_A_DUTY = Text("with a duty", "met een plicht")
_MARKS = {"holds": "✓", "caution": "!", "fails": "✗", "unknown": "?"}


def subject_of(comparison: Comparison, files: FileNames, site: str) -> Subject:
    candidates = comparison.candidates
    state = (comparison.chosen or candidates[0]).state
    return Subject(
        comparison.page, state, [each.result for each in candidates], files, site, [each.name for each in candidates]
    )


def subtitle(comparison: Comparison) -> Text:
    return joined([comparison.page.full_title, *filter(None, [funds(comparison)])], " · ")


def decision_file_name(comparison: Comparison, topic: Text) -> str:
    """Without its suffix."""
    of_funds = dict.fromkeys(each.state.fund for each in comparison.candidates)
    about = as_typed(each.say(comparison.language).lower() for each in (words.TITLE, topic))
    chosen = as_typed([comparison.chosen.name]) if comparison.chosen else ""
    return "-".join(filter(None, ["wvp", as_typed(of_funds), about, chosen]))


def decision_outline(comparison: Comparison, subject: Subject, drawn: sections.Drawn, link: str) -> Outline:
    language = comparison.language
    every = [
        conclusion(comparison, subject),
        Section(texts.SIDE_BY_SIDE.say(language), [_table(comparison, subject)]),
        Section(texts.CHARTS.say(language), _figures(comparison, drawn)),
        *_checks(comparison),
        sections.basis(subject, funds(comparison)),
        sections.method([comparison.page.explanation, EXPLANATION], language),
        *sections.record(subject, link),
    ]
    filled = [section for section in every if section.blocks]
    return Outline(
        language, words.TITLE.say(language), subtitle(comparison).say(language), sections.today(language), filled
    )


def conclusion(comparison: Comparison, subject: Subject) -> Section:
    language = comparison.language
    blocks = [Prose(comparison.conclusion.say(language), "lead")]
    for said in (comparison.findings, comparison.warnings):
        blocks += [Prose(joined(said).say(language))] if said else []
    trade_offs = [f"{_named(each)}. {each.trade_off.say(language)}" for each in comparison.candidates if each.trade_off]
    blocks += [*sections.listed(_AGAINST.say(language), trade_offs), *sections.small_print(subject)]
    if reasons := [line.strip() for line in comparison.decision.reasons.splitlines() if line.strip()]:
        blocks += [Prose(_REASONS.say(language), "heading"), *(Prose(line, "quote") for line in reasons)]
    return Section(texts.CONCLUSION.say(language), blocks)


def _figures(comparison: Comparison, drawn: sections.Drawn) -> list[Figure]:
    """All but the first are of the choice, and say so."""
    plans, *own = sections.figures(drawn, comparison.language)
    whose = _named(comparison.chosen) if comparison.chosen else ""
    return [plans, *(replace(each, measure=f"{whose} · {each.measure}") for each in own)]


def _row_label(row: table.Row) -> Text:
    return joined([row.label, verbatim("({limit})")(limit=row.limit)] if row.limit else [row.label])


def _checks(comparison: Comparison) -> list[Section]:
    """Those of the choice in full. Of another plan, only what it does not simply meet."""
    language, choice, candidates = comparison.language, comparison.decision.choice, comparison.candidates
    groups = [group for group in comparison.sections if group.key in ("limits", "law")]
    found = []
    if choice is not None:
        own = [
            (_OF_THE_CHOICE(title=group.title, letter=candidates[choice].letter), _of_one(group, choice))
            for group in groups
        ]
        found = sections.checked(own, [texts.OUTCOME.say(language)], language)
    points = [point for group in groups for row in group.rows for point in _exceptions(comparison, row)]
    return [*found, Section((_EVERY if choice is None else _OTHERS).say(language), points)]


def _of_one(group: table.Section, position: int) -> list[sections.Check]:
    return [
        sections.Check(row.label, {"": verdict}, {}) for row in group.rows if (verdict := row.cells[position].verdict)
    ]


def _exceptions(comparison: Comparison, row: table.Row) -> list[Prose]:
    """What was said of the choice is not said again, and once there is a choice only its duties count."""
    language, choice = comparison.language, comparison.decision.choice
    told = None if choice is None else row.cells[choice].verdict
    passed = ("holds",) if choice is None else ("holds", "caution")
    by_state: dict[str, dict[str, str]] = {}
    for candidate, cell in zip(comparison.candidates, row.cells, strict=True):
        if (verdict := cell.verdict) and verdict.state not in passed and not (told and told.reason == verdict.reason):
            by_state.setdefault(verdict.state, {})[candidate.letter] = verdict.text.say(language)
    named = {state: f"{', '.join(of)}: {VERDICT_STATES[state].say(language)}" for state, of in by_state.items()}
    return [
        Prose(f"{row.label.say(language)} ({named[state]}). {said_once(of)}", "point") for state, of in by_state.items()
    ]


def _table(comparison: Comparison, subject: Subject) -> Table:
    language, choice = comparison.language, comparison.decision.choice

    def cell(own: table.Cell) -> Cell:
        state = own.verdict.state if own.verdict else ""
        # A paper may be printed without colour.
        mark = f" {_MARKS[state]}" if state and own.value is not None else ""
        return Cell((_WITH_A_DUTY if state == "caution" and not mark else own.text).say(language) + mark, state)

    rows: list[Sequence[Cell]] = []
    for group in comparison.sections:
        rows.append([Cell(group.title.say(language))])
        rows += [[Cell(_row_label(row).say(language)), *map(cell, row.cells)] for row in _in_short(group)]
    header = [texts.PLAN.say(language), *column_names(comparison, subject)]
    return Table(header, rows, "figures", None if choice is None else choice + 1)


def column_names(comparison: Comparison, subject: Subject) -> list[str]:
    return [
        _CHOSEN(plan=name).say(comparison.language) if position == comparison.decision.choice else name
        for position, name in enumerate(sections.headings(subject))
    ]


def _in_short(group: table.Section) -> list[table.Row]:
    """The legal checks that every plan meets share a row."""
    met = [row for row in group.rows if all(cell.verdict and cell.verdict.state == "holds" for cell in row.cells)]
    if group.key != "law" or len(met) < 2:
        return group.rows
    rest = [row for row in group.rows if row.key not in {each.key for each in met}]
    return [*rest, table.Row("met", (_OTHER_CHECKS if rest else _ALL_CHECKS)(count=len(met)), met[0].cells)]


def _named(candidate: Candidate) -> str:
    return f"{candidate.letter}: {candidate.name}"


def funds(comparison: Comparison) -> Text | None:
    """Each with its plans, if they do not all have the same."""
    letters: dict[str, list[str]] = {}
    for each in comparison.candidates:
        if each.state.fund:
            letters.setdefault(fund_named(each.state).say(comparison.language), []).append(each.letter)
    named = [
        fund if len(own) == len(comparison.candidates) else f"{', '.join(own)}: {fund}" for fund, own in letters.items()
    ]
    return joined(named, "; ") if named else None
