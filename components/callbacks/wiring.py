"""What all callbacks have in common."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from dash import Input, Output, no_update
from dash.dependencies import DashDependency
from flask import abort
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from wvp_core.base.errors import shortened

from ..elements import plain
from ..library.allowance import Allowance
from ..library.shelf import Shelf
from ..state.actions import Compute


@dataclass(frozen=True)
class Services:
    """What the server gives the callbacks. `shelf` and `site`, the dashboard's address, are of the current request."""

    compute: Compute
    shelf: Callable[[], Shelf]
    site: Callable[[], str]
    prefix: str
    # Gives the browser the cookie that its shelf is found by.
    remember_browser: Callable[[], None]
    chunk_bytes: int
    allowance: Callable[[], Allowance]


class Request(BaseModel):
    """The value of a `Line`'s `request`. Its `ticket` comes back in the reply."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    ticket: int = Field(ge=0, lt=2**53)


RequestT = TypeVar("RequestT", bound=Request)


def wires(line: str, slots: Sequence[str] = ()) -> list[DashDependency]:
    """The outputs and the input of a line's callback."""
    return [*(Output(line, name) for name in ("reply", *slots)), Input(line, "request")]


def read(model: type[RequestT], value: object) -> RequestT:
    try:
        return model.model_validate(value)
    except ValidationError as error:
        abort(400, first_fault(error))


def first_fault(error: ValidationError) -> str:
    first = error.errors()[0]
    return f"{shortened('.'.join(map(str, first['loc'])) or 'The request')}: {first['msg']}."


def outputs(request: Request, reply: Mapping[str, Any], slots: Sequence[str], parts: Mapping[str, Any]) -> list[Any]:
    """In the order of `wires`. A slot that is not among the `parts` keeps what it shows."""
    return [
        {**reply, "ticket": request.ticket},
        *(plain(parts[name]) if name in parts else no_update for name in slots),
    ]
