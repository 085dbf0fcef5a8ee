"""How an error is told: as JSON to scripts, and as plain text to people."""

import json
from contextlib import suppress
from typing import TypeVar

from dash.exceptions import DependencyException
from flask import Flask, Response, abort, request
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException, NotFound

from ..callbacks.wiring import first_fault
from .limits import BUFFERED_BODY_BYTES

_PIECE_BYTES = 64 * 1024

ModelT = TypeVar("ModelT", bound=BaseModel)


def explain_errors(server: Flask) -> None:
    # Flask passes an unexpected exception here as a 500.
    server.register_error_handler(HTTPException, _explain)
    server.register_error_handler(DependencyException, lambda _: _explain(NotFound("There is no such file.")))
    server.after_request(_hear_out)


def posted(model: type[ModelT]) -> ModelT:
    """The request's body, or a refusal that names the first thing that is wrong with it."""
    try:
        return model.model_validate_json(request.get_data())
    except ValidationError as error:
        abort(400, first_fault(error))


def _hear_out(response: Response) -> Response:
    """Reads the rest of a refused body. A proxy that is cut off while it sends reports 502, and not the refusal."""
    ends = request.environ.get("wsgi.input_terminated")
    if response.status_code >= 400 and ends and (request.content_length or 0) <= BUFFERED_BODY_BYTES:
        with suppress(OSError):
            for _ in range(BUFFERED_BODY_BYTES // _PIECE_BYTES):
                if not request.input_stream.read(_PIECE_BYTES):
                    break
    return response


def _explain(error: HTTPException) -> Response:
    text = {
        413: f"The request is too large: it may have {request.max_content_length} bytes.",
        500: "Something went wrong on the server; its log has the cause.",
    }.get(error.code or 500, error.description)
    if request.path.startswith("/api/"):
        return Response(json.dumps({"error": text}), error.code, error.get_headers(), mimetype="application/json")
    return Response(f"{text}\n", error.code, error.get_headers(), mimetype="text/plain")
