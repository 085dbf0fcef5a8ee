"""Dash without the parts that the dashboard does not use, and with its callback route checked."""

from typing import Annotated, Any

from dash import Dash
from flask import Flask, abort, request
from pydantic import BaseModel, Field, ValidationError

from ..callbacks import files, saved
from .document import ASSETS
from .guards import check_link
from .jobs.task import Order
from .limits import BODY_BYTES, SAVED_PLANS_BYTES
from .refusals import posted


class _Property(BaseModel):
    id: str
    property: str


class _Given(_Property):
    value: Any = Field(None, exclude=True)


class _Addressed(BaseModel):
    output: str


class _Call(_Addressed):
    """What Dash's renderer posts for a callback."""

    outputs: _Property | Annotated[list[_Property], Field(fail_fast=True)]
    inputs: list[_Given] = Field(fail_fast=True)
    state: list[_Property] = Field([], fail_fast=True)
    changed: list[str] = Field([], alias="changedPropIds", fail_fast=True)

    @property
    def named_outputs(self) -> str:
        """As Dash writes them in `output`."""
        if isinstance(self.outputs, list):
            return f"..{'...'.join(f'{each.id}.{each.property}' for each in self.outputs)}.."
        return f"{self.outputs.id}.{self.outputs.property}"


class _Ordered(BaseModel):
    value: Order


class _JobCall(BaseModel):
    inputs: tuple[_Ordered]


class PlainDash(Dash):
    def __init__(self, server: Flask, prefix: str) -> None:
        super().__init__(
            __name__,
            server=server,  # type: ignore[arg-type]
            title="WVP",
            update_title=None,
            assets_folder=str(ASSETS),
            include_assets_files=False,
            requests_pathname_prefix=prefix,
            routes_pathname_prefix="/",
            add_log_handler=False,
            # Off by default, but DASH_* variables meant for another app would turn them on.
            shared_storage=None,
            enable_mcp=False,
            websocket_callbacks=False,
        )
        server.before_request(self._check_call)

    def _config(self) -> dict[str, Any]:
        """Only Dash's developer tools read these, and every visitor would get them."""
        config: dict[str, Any] = super()._config()  # type: ignore[no-untyped-call]
        return config | {"python_version": "", "dash_version_url": "", "disable_version_check": True}

    def _check_call(self) -> None:
        """Dash trusts the shape of a call, and answers any other with a 500."""
        if request.endpoint != "/_dash-update-component" or request.method != "POST":
            return
        _check_size()
        call = posted(_Call)
        callback = self.callback_map.get(call.output)
        if (
            callback is None
            or call.output != call.named_outputs
            or call.model_dump(include={"inputs", "state"}) != {part: callback[part] for part in ("inputs", "state")}
        ):
            abort(400, "There is no such callback.")
        if isinstance(asked := call.inputs[0].value, dict):
            check_link(str(asked.get("link", "")))
        # With a `cacheKey` it only asks after a job, and Dash checks its signature.
        if callback.get("background") and not request.args.get("cacheKey"):
            check_link(posted(_JobCall).inputs[0].value.question.link)


def _check_size() -> None:
    """All callbacks share one route, so only the body tells whether it is for one that takes more."""
    # Dash would unpack it, to many times these limits.
    if request.content_encoding:
        abort(415, "Send the request without a Content-Encoding.")
    request.max_content_length = SAVED_PLANS_BYTES
    if len(body := request.get_data()) > BODY_BYTES and not _may_hold_a_file(body):
        request.max_content_length = BODY_BYTES
        abort(413)


def _may_hold_a_file(body: bytes) -> bool:
    try:
        return _Addressed.model_validate_json(body).output.startswith((f"..{saved.LINE}.", f"..{files.LINE}."))
    except ValidationError:
        return False
