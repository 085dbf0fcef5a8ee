"""The uploads that one tab follows. The tab sends its rows with each request, so the server holds no queue."""

from collections.abc import Iterable, Sequence
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field

from wvp_core.base.errors import FileError
from wvp_core.base.language import LANGUAGES, Language, Text

from . import intake
from .allowance import Allowance

Stage = Literal["next", "sending", "waiting", "reading", "done", "failed"]


class Row(BaseModel):
    """`key` is the tab's name for it. It gets an `id` once the server has let it in, and a `file` once it is stored."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    key: str
    kind: str
    name: str
    size: int = Field(0, ge=0, lt=2**53)
    stage: Stage = "next"
    part: float = Field(0, ge=0, allow_inf_nan=False)
    id: str = ""
    file: str = ""
    error: dict[Language, str] = Field(default_factory=dict)

    @property
    def has_ended(self) -> bool:
        return self.stage in ("done", "failed")

    @property
    def needs_bytes(self) -> bool:
        return self.stage in ("next", "sending")

    def failed(self, why: Text) -> Self:
        return self.model_copy(update={"stage": "failed", "error": {code: why.say(code) for code in LANGUAGES}})


def left_behind(owner: str | None) -> list[Row]:
    """The uploads that went on, or failed, while the page was closed."""
    rows = [
        followed(Row(key=each.folder.name, id=each.folder.name, kind=each.kind, name=each.name), owner)
        for each in intake.uploads_of(owner)
    ]
    return [row for row in rows if row.stage != "done"]


def followed(row: Row, owner: str | None) -> Row:
    """The row with what the server knows of it now."""
    if row.has_ended or not row.id:
        return row
    if not (upload := intake.find(owner, row.id)):
        return row.failed(intake.NO_UPLOAD)
    status = upload.status("en")
    errors = {code: upload.status(code)["error"] for code in LANGUAGES} if "error" in status else {}
    return row.model_copy(update=status | {"error": errors})


def begun(rows: Sequence[Row], owner: str | None, allowance: Allowance) -> list[Row]:
    """Files of one kind go one by one, so that a large scenario set does not hold up a life table."""
    result: list[Row] = []
    for row in rows:
        has_turn = row.stage == "next" and all(other.has_ended for other in result if other.kind == row.kind)
        result.append(_begin(row, owner, allowance) if has_turn else row)
    return result


def forget(rows: Iterable[Row], owner: str | None) -> None:
    for row in rows:
        if upload := intake.find(owner, row.id):
            intake.cancel(upload)


def _begin(row: Row, owner: str | None, allowance: Allowance) -> Row:
    if owner is None:
        return row.failed(intake.NO_COOKIE)
    try:
        upload = intake.begin(owner, row.kind, row.name, row.size, allowance)
    except FileError as error:
        return row.failed(error.text)
    except OSError as error:
        return row.failed(intake.disk_fault(error))
    return row.model_copy(update={"id": upload.folder.name, "stage": "sending"})
