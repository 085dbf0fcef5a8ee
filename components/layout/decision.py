"""The page Decision: its frame, and what stands in it before anything is computed."""

import re
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text
from wvp_core.declare.fields import Number

from ..decision.adding import SEARCHES, SOURCES
from ..decision.comparison import plans_in
from ..decision.desk import Desk
from ..decision.explanation import EXPLANATION
from ..decision.record import LONGEST_REASONS, PATH, Decision
from ..elements import Group, Native, Slot, attributes
from ..pages import PAGES
from . import decision_words as words
from . import fund_words, your_data
from .bits import button
from .control import control
from .explanation import explained
from .job import job_panel

DESK_SLOTS = ("decision_notices", "decision_reasons", "decision_terms")
COMPUTED_SLOTS = ("decision_answer", "decision_table", "decision_chart", "decision_more")


def decision_page(language: Language, footer: Component) -> Component:
    return html.Main(
        [
            job_panel(language),
            html.Div(Slot("decision_notices"), className="notices", role="status"),
            html.Div(
                [
                    Slot("decision_answer"),
                    Slot("decision_table"),
                    html.Div(
                        [*map(Slot, ("decision_chart", "decision_reasons", "decision_terms"))], className="beside"
                    ),
                ],
                className="sheet",
            ),
            Slot("decision_more"),
            explained(EXPLANATION, language),
            footer,
        ],
        className="decision",
    )


def add_button(study: str, language: Language) -> list[Component]:
    """For the header of a page whose plans a decision takes."""
    purpose = (words.ADD_BEST if study in SEARCHES else words.ADD_HELP).say(language)
    return [button(words.ADD.say(language), "add-to-decision", title=purpose, style="tool")] * (study in SOURCES)


def told(said: Text, language: Language, *, is_refusal: bool) -> Component:
    """What became of a plan that was added."""
    onward = html.A(words.TO_DECISION.say(language), href=f"{PATH}?lang={language}")
    return html.P([said.say(language), " ", onward], role="alert" if is_refusal else "status")


def notice(said: Text, language: Language, *buttons: tuple[Text, str, str]) -> Component:
    offered = [button(text.say(language), action, value) for text, action, value in buttons]
    return html.P([html.Span(said.say(language)), *offered], className="notice")


def desk_parts(desk: Desk, language: Language) -> dict[str, Any]:
    notices = [notice(desk.status, language, (words.UNDO, "undo-decision", ""))] if desk.status else []
    if not desk.is_own:
        choices = (words.KEEP, "keep-decision", ""), (words.TO_OWN, "own-decision", "")
        notices.append(notice(words.NOT_OWN, language, *choices))
    has_plans = bool(desk.decision.entries)
    return {
        "decision_notices": notices,
        "decision_reasons": [_reasons(desk, language)] if has_plans else [],
        "decision_terms": [_terms(desk.decision, desk.refusals, language)] if has_plans else [],
    }


def empty(language: Language, *, can_clear: bool) -> Component:
    pages = [(your_data.PATH, fund_words.TITLE), *((name, PAGES[name].entry) for name in ("scheme", "payout"))]
    links = {
        f"{{{number}}}": html.A(title.say(language), href=f"{path}?lang={language}")
        for number, (path, title) in enumerate(pages)
    }
    steps = [
        html.Li([links.get(part, part) for part in re.split(r"(\{\d\})", step.say(language))]) for step in words.STEPS
    ]
    clear = [button(words.CLEAR.say(language), "clear-decision")] if can_clear else []
    return html.Section([html.H1(words.EMPTY.say(language)), html.Ol(steps), *clear], className="answer empty")


def _reasons(desk: Desk, language: Language) -> Component:
    """decision.js gives the box the reply's `reasons`, unless the user is typing in it."""
    hint = words.REASONS_HINT if desk.is_own else words.REASONS_LOCKED
    settings = {"id": "reasons", "rows": 4, "maxLength": LONGEST_REASONS, "readOnly": not desk.is_own}
    return html.Section(
        [
            html.H2(html.Label(words.REASONS.say(language), htmlFor="reasons")),
            Native("textarea", settings | attributes(aria_describedby="reasons-hint")),
            html.P(hint.say(language), id="reasons-hint", className="quiet"),
        ],
        className="reasons",
    )


def _terms(decision: Decision, refusals: dict[str, Text], language: Language) -> Component:
    terms, controls = decision.kind.terms(**decision.terms), []
    idle = {name: reason for plan in plans_in(decision) for name, reason in plan.idle().items()}
    for name in (*decision.kind.limits.values(), "report_age", "real"):
        field, value = terms.declared()[name], getattr(terms, name)
        text = field.unit.exact(value).digits(language) if isinstance(field, Number) else ""
        state = {
            "value": value,
            "text": text,
            "hint": idle[name].say(language) if name in idle else "",
            "hidden": False,
        }
        refusal = refusals[name].say(language) if name in refusals else None
        controls.append(control(name, field, words.term_label(name), state, refusal, language))
    return html.Section([html.H2(words.TERMS.say(language)), Group(controls, decision.study)], className="terms")
