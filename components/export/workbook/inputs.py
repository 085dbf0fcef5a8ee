"""The sheet of inputs, as they were used."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.declare.fields import Number
from wvp_core.declare.inputs import Inputs

from ..subject import Subject
from ..texts import INPUT, INPUTS
from .sheet import Book, Sheet

_CODE_NAME = Text("Name in links and scripts", "Naam in links en scripts")
_MEANING = Text("Meaning", "Betekenis")
_RECORD = Text(
    "A record of what was used: changing it here changes no result. What is grey and in italics has no effect.",
    "Dit legt vast wat is gebruikt: hier wijzigen verandert geen uitkomst. Wat grijs en cursief is, heeft geen effect.",
)


def write_inputs(book: Book, subject: Subject) -> None:
    page, plans = subject.page, subject.plans
    sheet = book.sheet(INPUTS, [34, *[26] * len(plans), 84, 30])
    sheet.title(INPUTS)
    sheet.paragraph(_RECORD)
    headings = ((plan.heading, "head_right") for plan in plans)
    sheet.line((INPUT, "head"), *headings, (_MEANING, "head_remark"), (_CODE_NAME, "head_remark"))
    sheet.freeze()
    used = [(result.inputs, result.inputs.idle()) for result in subject.results]
    for name in page.fields:
        for column, (inputs, idle) in enumerate(used, 1):
            write_input(sheet, column, subject, inputs, name, "idle" if name in idle else "right")
        reasons = [idle.get(name) for _, idle in used]
        sheet.text(sheet.row, len(plans) + 1, (all(reasons) and reasons[0]) or page.labels[name].help, "remark")
        sheet.text(sheet.row, len(plans) + 2, name, "remark")
        sheet.line((page.labels[name].full_name, "plain"))


def write_input(sheet: Sheet, column: int, subject: Subject, inputs: Inputs, name: str, style: str) -> None:
    """A number with all the decimals that it was given; anything else in words."""
    field, value, suffix = inputs.declared()[name], getattr(inputs, name), subject.page.labels[name].suffix
    if isinstance(field, Number) and value is not None:
        unit = replace(field.unit, decimals=max(field.unit.decimals, field.unit.exact(value).decimals))
        sheet.number(sheet.row, column, value, unit, style, suffix.say(sheet.book.language) if suffix else "")
    else:
        sheet.text(sheet.row, column, subject.page.written(name, value, subject.files), style)
