"""The callback behind every change to a page: a slider, a typed value, a button, another page or language, and Back."""

from typing import Any, Literal

from dash import Dash
from pydantic import BaseModel, ConfigDict, Field

from wvp_core.base.language import LANGUAGES, Language
from wvp_core.my_fund.basis import Fund

from ..decision.record import PATH as DECISION
from ..elements import Line, plain
from ..layout import shell
from ..layout.cautions import cautions
from ..layout.fund_strip import fund_strip
from ..layout.presenting import presenter
from ..pages import PAGES
from ..pages.page import Page
from ..state.actions import Action
from ..state.own_fund import KEY, read_own
from ..state.travel import as_left, remembered, through_tab
from ..view.answer import Question, answer
from . import decision, tour
from .parts import FIGURE_SLOTS, STATE_SLOTS, figure_parts, offer_key, reply_to, state_parts
from .wiring import Request, Services, outputs, read, wires

SLOTS = ("frame", "messages", "presenter", "fund_strip", "cautions", *STATE_SLOTS, *FIGURE_SLOTS, *decision.SLOTS)


class PageAction(BaseModel):
    """Opens or closes a chart's table, takes a step of the tour, or takes over what another page offered.

    `return` and `tab` say how the user came here: by an address that names no plan, or from another tab.
    """

    model_config = ConfigDict(frozen=True, extra="forbid")

    kind: Literal["table", "tour", "take-offer", "return", "tab"]
    value: str = ""


class Showing(BaseModel):
    """What the browser shows beyond its link. It comes with each reply, and goes back with the next request."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    page: str
    language: Language
    tables: tuple[str, ...] = ()
    # Where the tour stands. A moved slider leaves it there, so that the tour goes on from that step.
    step: int = Field(default=tour.NOT_TOURING, ge=tour.NOT_TOURING)


class PageRequest(Request):
    """`language` serves if the link names none. `memory` is what earlier replies asked the browser to `keep`.

    `known` has the digests of the remembered trees that the browser holds.
    """

    page: str
    link: str
    language: Language
    action: Action | PageAction | decision.DecisionAction | None = None
    showing: Showing | None = None
    memory: dict[str, str] = Field(default_factory=dict)
    known: frozenset[str] = Field(default=frozenset(), fail_fast=True)


def add(app: Dash, services: Services) -> Line:
    @app.callback(*wires("page", SLOTS), prevent_initial_call=True)
    def update_page(value: object) -> list[Any]:
        request = read(PageRequest, value)
        page = PAGES.get(request.page)
        showing, reply, parts = _study(page, request, services) if page else _other_page(request, services)
        if not _has_frame(request, showing.language):
            parts = dict.fromkeys(FIGURE_SLOTS, "") | parts
            parts["frame"] = shell.frame(request.page, showing.language, services.prefix)
        reply |= {"showing": showing.model_dump(), "title": shell.document_title(request.page, showing.language)}
        return outputs(request, reply, SLOTS, {name: plain(tree, request.known) for name, tree in parts.items()})

    return Line("page", SLOTS)


def _study(
    page: Page[Any, Any], request: PageRequest, services: Services
) -> tuple[Showing, dict[str, Any], dict[str, Any]]:
    own = read_own(request.memory.get(KEY))
    showing, link, action = _resolved(page, request, own.in_use)
    question = Question(link=link, language=request.language, action=action, tables=showing.tables)
    view = answer(page, question, services.compute, services.shelf().names, own.in_use)

    example, language, has_offer = view["story"]["example"], view["language"], offer_key(request.page) in request.memory
    parts: dict[str, Any] = state_parts(page, view) | {
        "messages": shell.messages([*(fault.say(language) for fault in own.faults), *view["messages"]]),
        "fund_strip": fund_strip(view["fund"], language),
        "cautions": cautions(view["cautions"]),
        "presenter": presenter(request.page, view["first"], example, showing.step, language),
    }
    touring = showing.step != tour.NOT_TOURING
    reply: dict[str, Any] = reply_to(view) | {"refused": bool(view["refusal"]), "touring": touring}
    reply["keep"][tour.KEY] = view["link"] if touring else None
    if not touring:
        reply["keep"] |= remembered(page, view["link"], request.memory, own.in_use)
    if request.action and request.action.kind == "add-to-decision":
        kept, message = decision.add_plans(page, view["link"], language, request.memory, services.compute)
        reply["keep"] |= kept
        parts["messages"].append(message)
    if view["pending"]:
        # The last figures stay, faded, while the background callback works on this order.
        question = Question(link=view["link"], tables=showing.tables)
        reply["order"] = {"study": request.page, "question": question.model_dump(), "has_offer": has_offer}
    else:
        parts |= figure_parts(page, view, has_offer)
    return showing.model_copy(update={"language": language}), reply, parts


def _resolved(page: Page[Any, Any], request: PageRequest, own: Fund | None) -> tuple[Showing, str, Action | None]:
    """A `PageAction` changes what is showing or which link is meant, or stands for an action on the plan."""
    showing, link, action, memory = request.showing, request.link, request.action, request.memory
    if showing is None or showing.page != request.page:
        showing = Showing(page=request.page, language=request.language)

    def left() -> str:
        return as_left(page, memory, request.language, own) or link

    if action is None and memory.get(tour.KEY) != link:
        # Back has left the tour, if there was one.
        return showing.model_copy(update={"step": tour.NOT_TOURING}), link, None
    if action is None and showing.step == tour.NOT_TOURING:
        # So has a reload, or a visit to another page.
        return showing, left(), None
    if not isinstance(action, PageAction):
        return showing, link, action if isinstance(action, Action) else None
    match action.kind:
        case "table":
            tables = tuple(name for name in page.views if (name in showing.tables) != (name == action.value))
            return showing.model_copy(update={"tables": tables}), link, None
        case "tour":
            step = tour.next_step(page, showing.step, action.value)
            moved = showing.model_copy(update={"step": step})
            if step == tour.NOT_TOURING:
                return moved, link if showing.step == step else left(), None
            return moved, link, Action(kind="example", value=list(page.tour)[step])
        case "take-offer":
            return showing, link, Action(kind="set", value=memory.get(offer_key(request.page), ""))
        case "return":
            return showing, left(), None
        case "tab":
            return showing, through_tab(page, link, memory, request.language, own), None


def _other_page(request: PageRequest, services: Services) -> tuple[Showing, dict[str, Any], dict[str, Any]]:
    """Decision, or a page whose link holds only the language."""
    asked = request.action.value if request.action and request.action.kind == "language" else None
    language = next((code for code in LANGUAGES if code == asked), request.language)
    if request.page == DECISION:
        shown = decision.decision_page(request.link, language, request.action, request.memory, services)
        return Showing(page=request.page, language=language), *shown
    reply: dict[str, Any] = {
        "link": f"lang={language}" if asked else request.link,
        "marks": [],
        "editing": "",
        "order": None,
        "keep": {},
    }
    return Showing(page=request.page, language=language), reply, {"messages": []}


def _has_frame(request: PageRequest, language: Language) -> bool:
    shown = request.showing
    return shown is not None and (shown.page, shown.language) == (request.page, language)
