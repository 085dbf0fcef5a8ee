"""How an error is told: as JSON to scripts, and as plain text to people."""

import json
from typing import TypeVar

from dash.exceptions import DependencyException
from flask import Flask, Response, abort, request
from pydantic import BaseModel, ValidationError
from werkzeug.exceptions import HTTPException, NotFound

from ..callbacks.wiring import first_fault

ModelT = TypeVar("ModelT", bound=BaseModel)


def explain_errors(server: Flask) -> None:
    # Flask logs an unexpected exception, and then passes it here as a 500.
    server.register_error_handler(HTTPException, _explain)
    server.register_error_handler(DependencyException, lambda _: _explain(NotFound("There is no such file.")))


def posted(model: type[ModelT]) -> ModelT:
    """The request's body, or a refusal that names the first thing that is wrong with it."""
    try:
        return model.model_validate_json(request.get_data())
    except ValidationError as error:
        abort(400, first_fault(error))


def _explain(error: HTTPException) -> Response:
    text = {
        413: f"The request is too large: it may have {request.max_content_length} bytes.",
        500: "Something went wrong on the server; its log has the cause.",
    }.get(error.code or 500, error.description)
    if request.path.startswith("/api/"):
        return Response(json.dumps({"error": text}), error.code, error.get_headers(), mimetype="application/json")
    return Response(f"{text}\n", error.code, error.get_headers(), mimetype="text/plain")
