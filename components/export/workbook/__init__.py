"""A study as an Excel workbook, for the page and for the command line."""

from ..captions import plan_title
from ..subject import Subject
from .formulas import on_formulas, write_formulas
from .inputs import write_inputs
from .results import write_results
from .sheet import Book
from .summary import write_summary

__all__ = ["Subject", "workbook_of"]


def workbook_of(subject: Subject) -> bytes:
    language = subject.state.language
    book = Book(language, plan_title(subject.page, subject.state).say(language))
    write_summary(book, subject, on_formulas(subject))
    write_inputs(book, subject)
    write_results(book, subject)
    write_formulas(book, subject)
    return book.finish()
