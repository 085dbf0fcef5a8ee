"""A decision as a workbook: its conclusion and table, then each plan's inputs and results."""

import math
from dataclasses import replace

from wvp_core.base.language import Text

from ...decision import words
from ...decision.comparison import Comparison
from ...text.dated import disclaimer
from .. import texts
from ..outline import decision, sections
from ..outline.blocks import Prose, Section
from ..subject import Subject
from .inputs import write_inputs
from .results import write_results
from .sheet import Book, Sheet

_LIMIT = Text("Limit", "Grens")
_STYLES = {"lead": "subtitle", "heading": "strong"}
# A row cannot be tall enough for more.
_LONGEST_ROW = 1500


def decision_workbook(comparison: Comparison, subject: Subject, link: str) -> bytes:
    language = comparison.language
    book = Book(language, words.TITLE.say(language))
    sheet = book.sheet(words.TITLE, [48, *[22] * (len(subject.plans) + 1)])
    sheet.cells.hide_gridlines(2)
    sheet.title(words.TITLE)
    sheet.paragraph(decision.subtitle(comparison), "subtitle")
    _prose(sheet, decision.conclusion(comparison, subject))
    sheet.heading(texts.SIDE_BY_SIDE)
    _table(sheet, comparison, subject)
    _prose(sheet, sections.basis(subject, decision.funds(comparison)))
    sheet.heading(texts.REOPEN)
    sheet.link(link)
    sheet.paragraph(disclaimer(language))
    write_inputs(book, subject)
    write_results(book, subject)
    return book.finish()


def _prose(sheet: Sheet, section: Section) -> None:
    sheet.heading(section.title)
    for block in section.blocks:
        if isinstance(block, Prose):
            for start in range(0, len(block.text), _LONGEST_ROW):
                sheet.paragraph(block.text[start : start + _LONGEST_ROW], _STYLES.get(block.kind, "plain"))


def _table(sheet: Sheet, comparison: Comparison, subject: Subject) -> None:
    names = decision.column_names(comparison, subject)
    sheet.line((texts.PLAN, "head"), *((name, "head_right") for name in names), (_LIMIT, "head_remark"))
    for group in comparison.sections:
        sheet.line((group.title, "strong"))
        for row in group.rows:
            for column, cell in enumerate(row.cells, 1):
                style = "broken" if cell.verdict and cell.verdict.state == "fails" else ""
                if cell.unit and cell.value is not None and math.isfinite(cell.value):
                    unit = cell.unit.exact(cell.value) if group.key == "settings" else cell.unit(cell.value)
                    sheet.number(
                        sheet.row, column, cell.value, replace(cell.unit, decimals=unit.decimals), style or "number"
                    )
                else:
                    sheet.text(sheet.row, column, cell.text, style or "right")
            sheet.text(sheet.row, len(names) + 1, row.limit or "", "remark")
            sheet.line((row.label, "plain"))
