"""The page Decision, and the button that adds a plan to it. The callback in page.py passes these on."""

from collections.abc import Mapping
from typing import Any, Literal, Protocol

from dash import html
from pydantic import BaseModel, ConfigDict

from wvp_core.base.language import Language
from wvp_core.base.work import PostponedError

from ..decision import words
from ..decision.adding import added
from ..decision.comparison import compared
from ..decision.desk import Desk
from ..decision.kept import KEY, read_kept, write_kept
from ..decision.record import PATH, Decision, DecisionError
from ..export.footer import decision_footer
from ..layout import decision, decision_plans, decision_words, shell, summary
from ..layout.bits import button
from ..layout.cards import card
from ..pages.page import FileNames, Page
from ..state import own_fund
from ..state.actions import Compute
from ..text.words import SAVE_PNG
from ..view.answer import Question
from ..view.decision import charts
from .wiring import Services

SLOTS = (*decision.DESK_SLOTS, *decision.COMPUTED_SLOTS)


class Action(Protocol):
    """Any that the page's callback takes."""

    @property
    def kind(self) -> str: ...

    @property
    def value(self) -> str: ...


class DecisionAction(BaseModel):
    """`value` is a plan's letter, or the reasons. Names and limits come as the actions of any control."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    kind: Literal[
        "add-to-decision", "choose-plan", "remove-plan", "align-plans", "reasons", "clear-decision", "keep-decision",
        "own-decision", "undo-decision",
    ]  # fmt: skip
    value: str = ""


def decision_page(
    link: str, language: Language, action: Action | None, memory: Mapping[str, str], services: Services
) -> tuple[dict[str, Any], dict[str, Any]]:
    """The reply and the parts."""
    desk = Desk(link, memory)
    if action:
        desk.perform(action.kind, getattr(action, "field", ""), action.value)
    shown = desk.decision
    reply: dict[str, Any] = {
        "link": "&".join(filter(None, [shown.link, f"lang={language}"])),
        "marks": ["no-plans"] if not shown.entries else [] if desk.is_own else ["not-own"],
        "editing": "",
        "order": None,
        "keep": desk.remembered,
        "reasons": shown.reasons,
    }
    messages = [*desk.messages, *([words.UNREADABLE] if desk.is_damaged else [])]
    parts: dict[str, Any] = {name: [] for name in decision.COMPUTED_SLOTS} | decision.desk_parts(desk, language)
    parts["messages"] = shell.messages([message.say(language) for message in messages])
    if not shown.entries:
        parts["decision_answer"] = decision.empty(language, can_clear=desk.is_damaged or bool(shown.reasons))
        return reply, parts
    try:
        more, computed = outcome(shown, language, services.compute, services.shelf().names)
    except PostponedError:
        more = {"order": {"study": PATH, "question": Question(link=reply["link"]).model_dump()}}
        computed = {"decision_answer": decision_plans.answer(shown, None, language)}
    # A key that is typed changes none of the figures.
    is_typed = action is not None and action.kind == "reasons"
    kept = {
        name: part for name, part in (parts | computed).items() if not (is_typed and name in decision.COMPUTED_SLOTS)
    }
    return reply | more | {"keep": desk.remembered}, kept


def outcome(
    decided: Decision, language: Language, compute: Compute, files: FileNames
) -> tuple[dict[str, Any], dict[str, Any]]:
    """What the figures add to the reply and to the parts. A background job gives the same."""
    comparison = compared(decided, language, compute, files)
    first, *others = (
        card(chart, f"title-{chart['name']}", button("PNG", "export-png", chart["name"], title=SAVE_PNG.say(language)))
        for chart in charts(comparison)
    )
    more = [summary.notes([note.say(language) for note in comparison.notes], language)]
    if chosen := comparison.chosen:
        heading = html.H2(decision_words.OF_THE_CHOICE(name=chosen.name).say(language))
        more.insert(0, html.Div([heading, *others], className="of-the-choice"))
    parts = {
        "decision_answer": decision_plans.answer(comparison.decision, comparison, language),
        "decision_table": decision_plans.table(comparison),
        "decision_chart": first,
        "decision_more": more,
    }
    return {"order": None, "keep": {}, "footer": decision_footer(comparison, files)}, parts


def add_plans(
    page: Page[Any, Any], link: str, language: Language, memory: Mapping[str, str], compute: Compute
) -> tuple[dict[str, str | None], Any]:
    """What the browser must keep, and the message."""
    own = own_fund.read_own(memory.get(own_fund.KEY)).in_use
    try:
        fuller, said = added(read_kept(memory.get(KEY)), page, link, language, compute, own)
    except DecisionError as error:
        return {}, decision.told(error.cause, language, is_refusal=True)
    return {KEY: write_kept(fuller)}, decision.told(said, language, is_refusal=False)
