"""The plans of a decision: the answer with a line for each, and their table."""

from collections.abc import Sequence
from urllib.parse import urlencode

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text, joined

from ..charts.theme import PLAN_STYLES
from ..decision.comparison import Comparison
from ..decision.desk import NAME_FIELD
from ..decision.record import LETTERS, Decision
from ..decision.table import Cell, Row
from ..elements import Native, attributes, truth
from ..state.link import VERSION
from ..state.names import LONGEST_NAME
from ..text.words import VERDICT_STATES
from . import decision_words as words
from .bits import button
from .decision import notice
from .verdicts import marks

_FIT_A_PHONE = 3


def answer(decision: Decision, comparison: Comparison | None, language: Language) -> Component:
    """Without a `comparison` it waits for the figures, and the plans can already be changed."""
    parts: list[Component] = [html.H1(words.WAITING.say(language))]
    sentences = [""] * len(decision.entries)
    if comparison:
        funds = {each.state.fund for each in comparison.candidates}
        basis = [words.BASIS(fund=fund) for fund in funds if fund and len(funds) == 1]
        parts = [
            html.H1(comparison.conclusion.say(language)),
            html.P(joined([*comparison.findings, *basis]).say(language), className="findings"),
            *(html.P(fault.say(language), className="notice", role="alert") for fault in comparison.faults),
        ]
        if comparison.unaligned:
            model = decision.choice or 0
            offer = words.ALIGN(name=decision.entries[model].name), "align-plans", LETTERS[model]
            parts.append(notice(comparison.unaligned, language, offer))
        sentences = [
            (words.THE_CHOICE if each is comparison.chosen else each.trade_off or each.summary).say(language)
            for each in comparison.candidates
        ]
    lines = [_line(decision, position, said, language) for position, said in enumerate(sentences)]
    more = [html.A(words.ADD_MORE.say(language), href=f"{decision.study}?lang={language}")] * (
        len(lines) < len(LETTERS)
    )
    last = html.P([*more, button(words.CLEAR.say(language), "clear-decision")], className="onward")
    return html.Section([*parts, html.Ul(lines), last], className="answer")


def table(comparison: Comparison) -> Component:
    language, choice = comparison.language, comparison.decision.choice
    styles = ["chosen" if position == choice else None for position in range(len(comparison.candidates))]
    names = [
        html.Th([_letter(position), each.name], scope="col", className=styles[position])
        for position, each in enumerate(comparison.candidates)
    ]
    bodies = [
        html.Tbody(
            [
                html.Tr(html.Th(section.title.say(language), scope="rowgroup", colSpan=len(names) + 1)),
                *(_row(row, styles, language) for row in section.rows),
            ]
        )
        for section in comparison.sections
    ]
    head = html.Thead(html.Tr([html.Th(words.PLAN.say(language), scope="col"), *names]))
    named = attributes(aria_label=words.TABLE.say(language))
    whole = html.Table([head, *bodies], className="few" if len(names) <= _FIT_A_PHONE else None)
    return html.Section(
        [html.Div(whole, role="group", tabIndex=0, **named), *_why(comparison)], className="side-by-side"
    )


def _why(comparison: Comparison) -> list[Component]:
    """The reason of each check that is not simply met, once for all plans that share it."""
    letters: dict[str, list[Component]] = {}
    for row in (row for section in comparison.sections for row in section.rows):
        for position, verdict in enumerate(cell.verdict for cell in row.cells):
            if verdict and (verdict.state != "holds" or getattr(verdict, "close", False)):
                said = joined([row.label, verdict.text], ": ").say(comparison.language)
                letters.setdefault(said, []).append(_letter(position))
    reasons = html.Ul([html.Li([*plans, reason]) for reason, plans in letters.items()])
    return [html.Details([html.Summary(words.WHY.say(comparison.language)), reasons])] if letters else []


def _line(decision: Decision, position: int, sentence: str, language: Language) -> Component:
    letter, entry, is_chosen = LETTERS[position], decision.entries[position], position == decision.choice

    def spoken(text: Text) -> str:
        return f"{text.say(language)}: {entry.name}"

    named = attributes(aria_label=words.NAME_OF(letter=letter).say(language), data_shown=entry.name)
    box = Native(
        "input", {"type": "text", "maxLength": LONGEST_NAME, "autoComplete": "off", "title": entry.name, **named}
    )
    query = urlencode({"v": VERSION, **entry.values, **decision.terms, "name": entry.name, "lang": language})
    choose = words.CHOSEN if is_chosen else words.CHOOSE
    actions = [
        html.Button(
            choose.say(language),
            **attributes(
                data_action="choose-plan", data_value=letter, aria_label=spoken(choose), aria_pressed=truth(is_chosen)
            ),
        ),
        html.A(words.OPEN.say(language), href=f"{decision.study}?{query}", **attributes(aria_label=spoken(words.OPEN))),
        html.Button(
            "\N{MULTIPLICATION SIGN}",
            title=words.REMOVE.say(language),
            **attributes(data_action="remove-plan", data_value=letter, aria_label=spoken(words.REMOVE)),
        ),
    ]
    return html.Li(
        [
            html.Div([_letter(position), box], **attributes(data_field=NAME_FIELD + letter)),
            html.P(sentence),
            html.Div(actions),
        ],
        className="chosen" if is_chosen else None,
        **attributes(data_plan=letter),
    )


def _letter(position: int) -> Component:
    return html.I(LETTERS[position], className="letter", style={"background": PLAN_STYLES[position]["color"]})


def _row(row: Row, styles: Sequence[str | None], language: Language) -> Component:
    label: list[str | Component] = [row.label.say(language)]
    if row.limit:
        label += [" ", html.Span(row.limit.say(language), className="quiet")]
    cells = [_cell(cell, style, language) for cell, style in zip(row.cells, styles, strict=True)]
    return html.Tr([html.Th(label, scope="row"), *cells], **attributes(data_row=row.key))


def _cell(cell: Cell, style: str | None, language: Language) -> Component:
    if not (verdict := cell.verdict):
        return html.Td(cell.text.say(language), className=style)
    mark = marks([{"state": verdict.state, "word": VERDICT_STATES[verdict.state].say(language)}])
    return html.Td([cell.text.say(language), *mark], className=style, title=verdict.text.say(language))
