"""The sheets of verdicts and results. Compared plans stand side by side."""

from collections.abc import Sequence

import pandas as pd

from wvp_core.base.language import Text, joined
from wvp_core.declare.results import Verdict

from ...pages.glossary import Glossary
from ...text import words
from ..parts import Parts, parts_of
from ..subject import Subject
from ..texts import CHECK, OUTCOME, REASON
from .sheet import Book, Sheet

RESULT = Text("Result", "Uitkomst")
_CODE_NAME = Text("Name in scripts", "Naam in scripts")
_RESULTS = Text("Results", "Uitkomsten")
_VERDICTS = Text("Verdicts", "Toetsen")
_NOT_APPLICABLE = Text("n/a", "n.v.t.")
_COLUMN_WIDTH = 18


def write_results(book: Book, subject: Subject) -> None:
    parts, glossary = [parts_of(result) for result in subject.results], subject.page.full_glossary
    if any(own.verdicts for own in parts):
        _verdicts(book, subject, parts, glossary)
    if any(own.figures for own in parts):
        _figures(book, subject, parts, glossary)
    for name in dict.fromkeys(name for own in parts for name in own.tables):
        _table(book, subject, name, [own.tables.get(name, pd.DataFrame()) for own in parts], glossary)


def _verdicts(book: Book, subject: Subject, parts: Sequence[Parts], glossary: Glossary) -> None:
    plans = subject.plans
    sheet = book.sheet(_VERDICTS, [46, *[25, 80 if len(plans) == 1 else 48] * len(plans)])
    sheet.title(_VERDICTS)
    headings = (((plan.heading if plan.letter else OUTCOME, "head_remark"), (REASON, "head")) for plan in plans)
    sheet.line((CHECK, "head"), *(cell for pair in headings for cell in pair))
    sheet.freeze()
    for name in dict.fromkeys(name for own in parts for name in own.verdicts):
        for position, own in enumerate(parts):
            if verdict := own.verdicts.get(name):
                _verdict(sheet, 1 + 2 * position, verdict)
        sheet.line((glossary.term(name).label, "plain"))


def _verdict(sheet: Sheet, column: int, verdict: Verdict) -> None:
    state = verdict.state
    sheet.text(sheet.row, column, words.VERDICT_STATES[state], "alarm" if state == "fails" else "verdict")
    sheet.text(sheet.row, column + 1, verdict.text)


def _figures(book: Book, subject: Subject, parts: Sequence[Parts], glossary: Glossary) -> None:
    plans = subject.plans
    sheet = book.sheet(_RESULTS, [72, *[20] * len(plans), 44])
    sheet.title(_RESULTS)
    for text in subject.kind_of_euros:
        sheet.paragraph(text)
    sheet.line((RESULT, "head"), *((plan.heading, "head_right") for plan in plans), (_CODE_NAME, "head_remark"))
    sheet.freeze()
    for name in glossary.in_order(name for own in parts for name, value in own.figures.items() if value is not None):
        term = glossary.term(name)
        for column, own in enumerate(parts, 1):
            value = own.figures.get(name)
            if value is None or isinstance(value, str | bool):
                sheet.text(sheet.row, column, _NOT_APPLICABLE if value is None else term.worded(str(value)), "right")
            else:
                sheet.number(sheet.row, column, value, term.unit)
        sheet.text(sheet.row, len(plans) + 1, name, "remark")
        sheet.line((term.label, "plain"))


def _table(book: Book, subject: Subject, name: str, tables: Sequence[pd.DataFrame], glossary: Glossary) -> None:
    about = glossary.table(name)
    rows = sorted({row for table in tables for row in table.index})
    columns = [
        (key, plan, table[key].reindex(rows))
        for key in dict.fromkeys(key for table in tables for key in table.columns)
        for plan, table in zip(subject.plans, tables, strict=True)
        if key in table
    ]
    widths = [max(_COLUMN_WIDTH, len(key) + 1) for key, _, _ in columns]
    sheet = book.sheet(
        about.name, [50 if about.row_names else _COLUMN_WIDTH, *widths, *[_COLUMN_WIDTH] * (4 - len(widths))]
    )
    sheet.caption(about.name, joined([*filter(None, [about.note]), *subject.kind_of_euros]))
    labels = (plan.marked(glossary.column(name, key).label) for key, plan, _ in columns)
    sheet.line(
        (about.index.label, "head" if about.row_names else "head_right"), *((label, "head_right") for label in labels)
    )
    index_name = next(str(table.index.name) for table in tables if not table.empty)
    sheet.line((index_name, "under_head"), *((key, "under_head") for key, _, _ in columns))
    sheet.freeze(header_rows=2, columns=1)
    for row, key in enumerate(rows, sheet.row):
        if key in about.row_names:
            sheet.text(row, 0, about.row_names[key])
        else:
            sheet.number(row, 0, key, about.index.unit)
    for column, (key, _, values) in enumerate(columns, 1):
        unit = glossary.column(name, key).unit
        for row, value in enumerate(values, sheet.row):
            sheet.number(row, column, value, unit)
