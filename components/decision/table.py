"""The one table of a decision: a column for each plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from wvp_core.base.language import Phrase, Text, verbatim
from wvp_core.base.units import EURO, PERCENT, Unit, told_apart
from wvp_core.decision.figures import Figures, Outcome, Timeline
from wvp_core.decision.kinds import KINDS, differing
from wvp_core.declare.fields import Number
from wvp_core.declare.inputs import Inputs
from wvp_core.declare.results import Verdict
from wvp_core.scheme.scheme.result import SchemeResult

from ..pages.page import FileNames, Page
from ..pages.scheme.labels import METHODS
from ..pages.scheme.pension import REGISTER_AGE
from ..text.words import VERDICT_STATES
from . import words
from .sentences import when


@dataclass(frozen=True)
class Cell:
    """`value` is the number behind the `text`, if there is one."""

    text: Phrase
    value: float | None = None
    unit: Unit | None = None
    verdict: Verdict | None = None


@dataclass(frozen=True)
class Row:
    """`limit` reads "at most 5%"."""

    key: str
    label: Phrase
    cells: list[Cell]
    limit: Phrase | None = None


@dataclass(frozen=True)
class Section:
    """`key` is settings, pension, register, limits or law."""

    key: str
    title: Phrase
    rows: list[Row]


def sections(
    page: Page[Any, Any],
    results: Sequence[Outcome],
    figures: Sequence[Figures],
    timeline: Timeline,
    terms: Inputs,
    files: FileNames,
) -> list[Section]:
    kind, plans = KINDS[page.study.name], [result.inputs for result in results]
    settings = [
        Row(name, page.labels[name].name, [_setting(page, plan, name, files) for plan in plans])
        for name in differing(plans, [*kind.policy, *kind.basis])
    ]
    pension = [
        Row("first_payout", words.FIRST, [_euros(each.first_payout) for each in figures]),
        *(
            Row(name, label(when=when(timeline)), [_euros(each.reported[name]) for each in figures])
            for name, label in words.WEATHERS.items()
        ),
    ]
    limits = [_limit_row(measure, field, getattr(terms, field), figures) for measure, field in kind.limits.items()]
    every = [
        Section("settings", words.SETTINGS, settings),
        Section("pension", words.REAL if dict(terms)["real"] else words.NOMINAL, pension),
        Section("register", words.REGISTER, _register_rows(results)),
        Section("limits", words.LIMITS, limits),
        Section("law", page.verdicts["law"].title, _law_rows(page.verdicts["law"].names, figures)),
    ]
    return [section for section in every if section.rows]


def _setting(page: Page[Any, Any], plan: Inputs, name: str, files: FileNames) -> Cell:
    if name in plan.idle():
        return Cell(verbatim("–"))
    value, field = getattr(plan, name), plan.declared()[name]
    if name == "method":
        return Cell(METHODS[value])
    if not isinstance(field, Number):
        return Cell(page.written(name, value, files))
    return Cell(field.unit(value) if name in plan.followers() else page.written(name, value, files), value, field.unit)


def _euros(value: float) -> Cell:
    return Cell(EURO(value), value, EURO)


def _register_rows(results: Sequence[Outcome]) -> list[Row]:
    """What a scheme's own page leads with, so that a reader finds that number again."""
    amounts = [each.ten_year_p5 for each in results if isinstance(each, SchemeResult)]
    cells = [_euros(amount) for amount in amounts if amount is not None]
    return [Row("ten_year_p5", words.IN_REGISTER(age=REGISTER_AGE), cells)] if len(cells) == len(results) else []


def _limit_row(measure: str, field: str, limit: float, figures: Sequence[Figures]) -> Row:
    def cell(value: float, verdict: Verdict) -> Cell:
        return Cell(told_apart(value, limit, PERCENT, differ=not verdict.holds)[0], value, PERCENT, verdict)

    bound = words.AT_MOST if field.startswith("max") else words.AT_LEAST
    cells = [cell(each.measures[measure], each.limits[measure]) for each in figures]
    return Row(measure, words.MEASURES[measure], cells, bound(limit=PERCENT.exact(limit)))


def _law_rows(names: Mapping[str, Text], figures: Sequence[Figures]) -> list[Row]:
    return [
        Row(name, label, [Cell(VERDICT_STATES[each.law[name].state], verdict=each.law[name]) for each in figures])
        for name, label in names.items()
    ]
