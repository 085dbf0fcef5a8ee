"""The callback behind the dialog of saved plans. The plans stay in the browser, which sends them with each request."""

from datetime import UTC, datetime, timedelta, timezone
from typing import Any, Literal
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from dash import Dash, html
from flask import abort
from pydantic import Base64Bytes, BaseModel, ConfigDict, Field

from wvp_core.base.language import Language, Text

from ..decision.record import PATH
from ..elements import Line
from ..layout.saved_rows import rows
from ..pages import PAGES
from ..saved import words
from ..saved.dialog import Dialog, InView, Task
from ..saved.file import check_size
from ..saved.plan import MOST_PLANS, RefusedError
from ..saved.store import Store, read_entry
from ..state.actions import Compute
from .wiring import Request, Services, outputs, read, wires

LINE = "saved"
SLOTS = ("saved_alerts", "saved_status", "saved_rows")

# Unreadable and deleted plans come on top of a full list.
_MOST_ENTRIES = 10 * MOST_PLANS
_STORAGE_TROUBLES = {"full": words.FULL, "blocked": words.BLOCKED}


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Clock(_Part):
    """The browser's. `offset`, in minutes east of UTC, serves if the server does not know the `zone`."""

    milliseconds: int = Field(ge=0, lt=10**14)
    zone: str = Field("", max_length=100)
    offset: float = Field(0, gt=-1440, lt=1440)

    def now(self) -> datetime:
        moment = datetime.fromtimestamp(self.milliseconds / 1000, UTC)
        try:
            return moment.astimezone(ZoneInfo(self.zone))
        except (ZoneInfoNotFoundError, ValueError, OSError):
            return moment.astimezone(timezone(timedelta(minutes=self.offset)))


class ChosenFile(_Part):
    """It has no `content` if it is too large, or if the browser cannot open it."""

    name: str
    size: int
    content: Base64Bytes | None = None


class Showing(_Part):
    """It comes with each reply, and goes back with the next request."""

    task: Task | None = None
    deleted: list[tuple[str, str]] = Field([], max_length=_MOST_ENTRIES, fail_fast=True)


class SavedRequest(Request):
    """`stored` has the keys and texts, or is None if the storage is blocked. `box` is what the name box holds.

    `key` is the row of the `action`, and `value` is in its form. With `unwritten`, the browser repeats an action whose
    writes it could not do.
    """

    page: str
    link: str
    language: Language
    clock: Clock
    stored: list[tuple[str, str]] | None = Field(max_length=_MOST_ENTRIES, fail_fast=True)
    action: Literal[
        "start", "refresh", "save", "open", "compare", "rename", "confirm", "cancel", "delete", "undo", "download",
        "export", "import", "decide",
    ]  # fmt: skip
    key: str = ""
    value: str = ""
    box: str = ""
    file: ChosenFile | None = None
    decision: str | None = None
    unwritten: Literal["full", "blocked"] | None = None
    showing: Showing = Showing()


def add(app: Dash, services: Services) -> Line:
    @app.callback(*wires(LINE, SLOTS), prevent_initial_call=True)
    def update_saved(value: object) -> list[Any]:
        request = read(SavedRequest, value)
        if request.page not in (*PAGES, PATH):
            abort(404, "There is no such study.")
        showing = Showing() if request.action == "start" else request.showing
        dialog = Dialog(
            Store(dict(request.stored or [])),
            InView.of(request.page, request.link, request.language),
            request.clock.now(),
            showing.task,
            {key: read_entry(key, text) for key, text in showing.deleted},
            request.decision,
        )
        alerts = _attempt(request, dialog, services.compute)
        language = dialog.view.language
        parts = {
            "saved_alerts": [html.P(alert.say(language), role="alert") for alert in alerts],
            "saved_rows": [] if request.stored is None else [rows(dialog)],
        }
        if request.action != "refresh":
            parts["saved_status"] = [dialog.status.say(language)] if dialog.status else []
        showing = Showing(task=dialog.task, deleted=[(key, entry.text) for key, entry in dialog.deleted.items()])
        reply = vars(dialog.effects) | {"writes": dialog.store.writes, "showing": showing.model_dump()}
        return outputs(request, reply, SLOTS, parts)

    return Line(LINE, SLOTS)


def _attempt(request: SavedRequest, dialog: Dialog, compute: Compute) -> list[Text]:
    """Returns what went wrong, and what is wrong with the list."""
    alerts = []
    try:
        _perform(request, dialog, compute)
    except RefusedError as error:
        alerts.append(words.NOT_IMPORTED(file=request.file.name, cause=error.cause) if request.file else error.cause)
    if len(dialog.store.plans) < len(dialog.store.entries):
        alerts.append(words.SOME_UNREADABLE)
    return alerts


def _perform(request: SavedRequest, dialog: Dialog, compute: Compute) -> None:
    if trouble := "blocked" if request.stored is None else request.unwritten:
        raise RefusedError(_STORAGE_TROUBLES[trouble])
    match request.action:
        case "save" if dialog.view.plans:
            dialog.save(request.box)
        case "open":
            dialog.open(request.key)
        case "decide":
            dialog.decide(request.key, compute)
        case "compare" | "rename":
            dialog.start(request.key, request.action)
        case "confirm":
            dialog.confirm(request.key, request.value, request.box)
        case "cancel":
            dialog.cancel()
        case "delete":
            dialog.delete(request.key)
        case "undo":
            dialog.undo(request.key)
        case "download":
            dialog.download(request.key)
        case "export":
            dialog.export()
        case "import" if request.file:
            check_size(request.file.size)
            if request.file.content is None:
                raise RefusedError(words.NOT_OPENED)
            dialog.load(request.file.content)
