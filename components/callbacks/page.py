"""The callback behind every change to a page: a slider, a typed value, a button, another page or language, and Back."""

from typing import Any, Literal

from dash import Dash
from pydantic import BaseModel, ConfigDict, Field

from wvp_core.base.language import LANGUAGES, Language

from ..elements import Line
from ..layout import shell
from ..layout.fund_strip import fund_strip
from ..layout.presenting import presenter
from ..pages import PAGES
from ..pages.page import Page
from ..state.actions import Action
from ..state.own_fund import KEY, read_own
from ..view.answer import Question, answer
from .parts import FIGURE_SLOTS, STATE_SLOTS, figure_parts, offer_key, reply_to, state_parts
from .wiring import Request, Services, outputs, read, wires

SLOTS = ("frame", "messages", "presenter", "fund_strip", *STATE_SLOTS, *FIGURE_SLOTS)


class PageAction(BaseModel):
    """Opens or closes a chart's table, takes a step of the tour, or takes over what another page offered."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    kind: Literal["table", "tour", "take-offer"]
    value: str = ""


class Showing(BaseModel):
    """What the browser shows beyond its link. It comes with each reply, and goes back with the next request."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    page: str
    language: Language
    tables: tuple[str, ...] = ()
    # Where the tour stands. A moved slider leaves it there, so that the tour goes on from that step.
    step: int = -1


class PageRequest(Request):
    """`language` serves if the link names none. `memory` is what earlier replies asked the browser to `keep`."""

    page: str
    link: str
    language: Language
    action: Action | PageAction | None = None
    showing: Showing | None = None
    memory: dict[str, str] = Field(default_factory=dict)


def add(app: Dash, services: Services) -> Line:
    @app.callback(*wires("page", SLOTS), prevent_initial_call=True)
    def update_page(value: object) -> list[Any]:
        request = read(PageRequest, value)
        page = PAGES.get(request.page)
        showing, reply, parts = _study(page, request, services) if page else _other_page(request)
        if not _has_frame(request, showing.language):
            parts = dict.fromkeys(FIGURE_SLOTS, "") | parts
            parts["frame"] = shell.frame(request.page, showing.language, services.prefix)
        reply |= {"showing": showing.model_dump(), "title": shell.document_title(request.page, showing.language)}
        return outputs(request, reply, SLOTS, parts)

    return Line("page", SLOTS)


def _study(
    page: Page[Any, Any], request: PageRequest, services: Services
) -> tuple[Showing, dict[str, Any], dict[str, Any]]:
    showing, action = _resolved(page, request)
    question = Question(link=request.link, language=request.language, action=action, tables=showing.tables)
    own = read_own(request.memory.get(KEY))
    view = answer(page, question, services.compute, services.shelf().names, own.in_use)

    example, language, has_offer = view["story"]["example"], view["language"], offer_key(request.page) in request.memory
    step = list(page.tour).index(example) if example in page.tour else showing.step
    parts = state_parts(page, view) | {
        "messages": shell.messages([*(fault.say(language) for fault in own.faults), *view["messages"]]),
        "fund_strip": fund_strip(view["fund"], language),
        "presenter": presenter(request.page, view["first"], example, step, language),
    }
    reply = reply_to(view) | {"refused": bool(view["refusal"])}
    if view["pending"]:
        # The last figures stay, faded, while the background callback works on this order.
        question = Question(link=view["link"], tables=showing.tables)
        reply["order"] = {"study": request.page, "question": question.model_dump(), "has_offer": has_offer}
    else:
        parts |= figure_parts(page, view, has_offer)
    return showing.model_copy(update={"language": language, "step": step}), reply, parts


def _resolved(page: Page[Any, Any], request: PageRequest) -> tuple[Showing, Action | None]:
    """A `PageAction` changes what is showing, or stands for an action on the plan."""
    showing, action = request.showing, request.action
    if showing is None or showing.page != request.page:
        showing = Showing(page=request.page, language=request.language)
    if not isinstance(action, PageAction):
        return showing, action
    match action.kind:
        case "table":
            tables = tuple(name for name in page.views if (name in showing.tables) != (name == action.value))
            return showing.model_copy(update={"tables": tables}), None
        case "tour":
            step = dict(enumerate(page.tour)).get(showing.step + (-1 if action.value == "-1" else 1))
            return showing, Action(kind="example", value=step) if step else None
        case "take-offer":
            return showing, Action(kind="set", value=request.memory.get(offer_key(request.page), ""))


def _other_page(request: PageRequest) -> tuple[Showing, dict[str, Any], dict[str, Any]]:
    """A page without a plan. Its link holds only the language."""
    asked = request.action.value if request.action and request.action.kind == "language" else None
    language = next((code for code in LANGUAGES if code == asked), request.language)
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
