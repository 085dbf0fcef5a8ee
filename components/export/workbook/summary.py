"""The first sheet: what this is, its headlines, and the link that restores it."""

from collections.abc import Sequence

from wvp_core.base.language import Phrase, Text, joined

from ...state.link import write_link
from ...text import words
from ...text.dated import disclaimer
from ..captions import notes, plan_title, with_fund
from ..outline.conclusion import conclusion
from ..subject import Subject
from ..texts import CONCLUSION, HEADLINE, METHOD, REOPEN
from .sheet import Book, Sheet

_SUMMARY = Text("Summary", "Overzicht")
_REMARK = Text("Explanation", "Toelichting")
# A larger one may need an exponent to fit.
_LARGEST_CHANGE = 1e6


def write_summary(book: Book, subject: Subject, on_formulas: Sequence[Phrase]) -> None:
    page, state, plans = subject.page, subject.state, subject.plans
    sheet = book.sheet(_SUMMARY, [40, *[20] * len(plans), 56])
    sheet.cells.hide_gridlines(2)
    sheet.title(page.full_title)
    sheet.paragraph(with_fund(plan_title(page, state), state), "subtitle")
    for sentence in subject.kind_of_euros:
        sheet.paragraph(sentence)
    if sentences := conclusion(subject):
        sheet.heading(CONCLUSION)
        for said in sentences:
            sheet.paragraph(said)
    sheet.row += 1
    _headlines(sheet, subject)
    if remarks := notes(subject.results, book.language):
        sheet.heading(words.NOTES)
        for remark in remarks:
            sheet.paragraph(remark)
    sheet.heading(METHOD)
    for text in [*_told_apart(subject, [page.method(plan.result) for plan in plans]), *on_formulas]:
        sheet.paragraph(text)
    sheet.heading(REOPEN)
    sheet.link(f"{subject.site}{page.study.name}?{write_link(page, state)}")
    sheet.row += 1
    sheet.paragraph(disclaimer(book.language))


def _headlines(sheet: Sheet, subject: Subject) -> None:
    plans = subject.plans
    sheet.line((HEADLINE, "head"), *((plan.heading, "head_right") for plan in plans), (_REMARK, "head_remark"))
    for alike in zip(*map(subject.page.headlines, subject.results), strict=True):
        label, detail = (
            joined(_told_apart(subject, texts), "\n")
            for texts in ([each.label for each in alike], [each.detail for each in alike])
        )
        for column, headline in enumerate(alike, 1):
            if headline.value is None:
                sheet.text(sheet.row, column, headline.word or "–", "right")
            elif headline.signed and abs(headline.value) < _LARGEST_CHANGE:
                sheet.change(sheet.row, column, headline.value, headline.unit)
            else:
                sheet.number(sheet.row, column, headline.value, headline.unit)
        sheet.text(sheet.row, len(plans) + 1, detail, "remark")
        sheet.line((label, "strong"))


def _told_apart(subject: Subject, texts: Sequence[Phrase]) -> Sequence[Phrase]:
    """Said once if it holds for every plan."""
    if len({text.say(subject.state.language) for text in texts}) == 1:
        return texts[:1]
    return [plan.marked(text) for plan, text in zip(subject.plans, texts, strict=True)]
