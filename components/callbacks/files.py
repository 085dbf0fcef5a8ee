"""The callback behind the page "My fund": the basis, the files, what is done to them, and the rows of uploads."""

from typing import Any, Literal

from dash import Dash
from flask import abort
from pydantic import BaseModel, ConfigDict, Field

from wvp_core.base import store, work
from wvp_core.base.language import Language
from wvp_core.my_fund.basis import FIELDS

from ..elements import Line
from ..layout import file_cards, shell, uploads
from ..layout.fund_cards import FundPage
from ..library import fund_editing, intake, queue
from ..library.allowance import Allowance
from ..library.listing import listing
from ..library.sections import SECTIONS
from ..state.own_fund import KEY, read_own
from .fund import Editing, FundAction
from .wiring import Request, Services, outputs, read, wires

LINE = "files"
SLOTS = ("files", "uploads", "file_announcement", "messages")
# The rows go along with each request, whose size is limited.
_MOST_FAILURES = 30
_WITH_EFFECTS = ("save", "confirm", "import")


class _Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class FileAction(_Model):
    """`value` is the key of a file, or of an upload's row for "dismiss". "save" has the new `name`."""

    kind: Literal["list", "table", "rename", "save", "delete", "confirm", "cancel", "dismiss", "use"]
    value: str = ""
    name: str = ""


class Held(_Model):
    """A file that the browser holds until it is sent. `trouble` is why it gave up."""

    key: str
    kind: str
    name: str
    size: int = Field(ge=0, lt=2**53)
    trouble: str = ""


class Showing(_Model):
    """It comes with each reply, and goes back with the next request. Files are named by their keys."""

    asking: dict[str, file_cards.Asking] = Field(default_factory=dict)
    tables: tuple[str, ...] = ()
    rows: tuple[queue.Row, ...] = ()
    # The fund as it was kept before the last action replaced it.
    replaced: str | None = None


class FilesRequest(Request):
    """Without an `action` it only asks how the uploads are doing."""

    language: Language
    action: FileAction | FundAction | None = None
    memory: dict[str, str] = Field(default_factory=dict)
    showing: Showing | None = None
    held: tuple[Held, ...] = ()


def add(app: Dash, services: Services) -> Line:
    @app.callback(*wires(LINE, SLOTS), prevent_initial_call=True)
    def update_files(value: object) -> list[Any]:
        request = read(FilesRequest, value)
        action, language, shelf = request.action, request.language, services.shelf()
        services.remember_browser()
        showing = request.showing or Showing(rows=tuple(queue.left_behind(shelf.owner)))
        if showing.rows or request.held or (action and action.kind in _WITH_EFFECTS):
            work.stay()
        rows = _rows(showing, request, shelf.owner, services.allowance())
        loaded = [row for row in rows if row.stage == "done"]
        fresh = [file_cards.key_of(row.kind, row.file) for row in loaded]

        parts: dict[str, Any] = {"uploads": uploads.rows(rows, language)}
        reply = _for_sending(rows, services.chunk_bytes) | {"reveal": file_cards.selector(fresh[-1]) if fresh else None}
        is_undone = action is not None and action.kind == "undo"
        kept = showing.replaced if is_undone else request.memory.get(KEY)
        editing = Editing(read_own(kept), shelf, language, services.allowance())
        if isinstance(action, FileAction):
            _change(editing, action)
            showing, reply["focus"] = _after(showing, action)
        elif action:
            editing.perform(action)
        for row in loaded:
            _use(editing, row.kind, row.file)
        if action:
            parts["messages"] = shell.messages(
                [text.say(language) for text in (*editing.own.faults, *editing.messages)]
            )
        if loaded:
            parts["file_announcement"] = uploads.announcement(loaded, language)
        if loaded or not request.showing or (action and action.kind != "dismiss"):
            parts["files"] = _cards(editing, showing, fresh, services.prefix)
            showing = showing.model_copy(update={"replaced": kept if editing.status else None})
        reply |= {"keep": ({KEY: kept} if is_undone else {}) | editing.keep, "download": editing.download}
        reply["showing"] = showing.model_copy(update={"rows": tuple(rows)}).model_dump()
        return outputs(request, reply, SLOTS, parts)

    return Line(LINE, SLOTS)


def _rows(showing: Showing, request: FilesRequest, owner: str | None, allowance: Allowance) -> list[queue.Row]:
    known = {row.key for row in showing.rows}
    new = [queue.Row(**held.model_dump(exclude={"trouble"})) for held in request.held if held.key not in known]
    rows = [*showing.rows, *new]
    if any(row.kind not in SECTIONS for row in rows):
        abort(400, f"There is no such kind of file; choose from {', '.join(SECTIONS)}.")
    # One that is done is forgotten only now that the tab has heard of it: a reply can get lost.
    dismissed = request.action.value if request.action and request.action.kind == "dismiss" else None
    over = [row for row in rows if row.stage == "done" or row.key == dismissed]
    over += [row for row in rows if row.stage == "failed"][:-_MOST_FAILURES]
    queue.forget(over, owner)
    if rows:
        intake.sweep()
    rows = [queue.followed(row, owner) for row in rows if row not in over]

    troubles = {held.key: held.trouble for held in request.held if held.trouble}
    stuck = [row for row in rows if row.needs_bytes and row.key in troubles]
    queue.forget(stuck, owner)
    rows = [row.failed(uploads.why_not_sent(troubles[row.key])) if row in stuck else row for row in rows]
    # The first reply brings the cookie, which an upload needs.
    return queue.begun(rows, owner, allowance) if request.showing else rows


def _for_sending(rows: list[queue.Row], chunk: int) -> dict[str, Any]:
    """`wanted` has the files that the browser must keep, each with its upload's id once it may be sent."""
    return {
        "wanted": {row.key: row.id for row in rows if row.needs_bytes},
        "chunk": chunk,
        "under_way": any(row.stage != "failed" for row in rows),
    }


def _cards(editing: Editing, showing: Showing, fresh: list[str], prefix: str) -> list[Any]:
    return FundPage(
        fund=editing.fund,
        on=editing.own.on,
        refusals=editing.refusals,
        status=editing.status,
        files=listing(editing.shelf, editing.language, with_links=lambda kind: kind not in FIELDS),
        asking=showing.asking,
        tables=showing.tables,
        fresh=fresh,
        language=editing.language,
        prefix=prefix,
    ).cards()


def _use(editing: Editing, kind: str, file: str) -> None:
    if kind in FIELDS and file in editing.shelf.names(kind):
        editing.change(fund_editing.with_file(editing.fund, kind, file), on=True)


def _change(editing: Editing, action: FileAction) -> None:
    """Uses, renames or deletes, or says why not."""
    kind, _, file = action.value.partition("/")
    shelf, is_there = editing.shelf, True
    try:
        if action.kind == "use":
            _use(editing, kind, file)
        elif action.kind in ("save", "confirm"):
            is_there = (
                shelf.rename(kind, file, action.name) if action.kind == "save" else intake.delete(shelf, kind, file)
            )
            if is_there and editing.own.fund:
                fund = editing.fund
                editing.change(fund if action.kind == "save" else fund_editing.without_file(fund, kind, file))
    except OSError as error:
        editing.messages.append(intake.disk_fault(error))
    if not is_there:
        editing.messages.append(store.GONE)


def _after(showing: Showing, action: FileAction) -> tuple[Showing, str | None]:
    """What is showing after the action, and the selector of what gets the focus."""
    key, asking = action.value, dict(showing.asking)
    match action.kind:
        case "table":
            return showing.model_copy(update={"tables": tuple(sorted({*showing.tables} ^ {key}))}), None
        case "rename" | "delete":
            asking[key] = action.kind
            focus = file_cards.question_selector(key, action.kind)
        case "save" | "confirm" | "cancel":
            focus = file_cards.button_selector(key, asking.pop(key, "rename"))
        case _:
            return showing, None
    return showing.model_copy(update={"asking": asking}), focus
