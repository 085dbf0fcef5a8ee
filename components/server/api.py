"""The routes that the page's scripts call. Each request carries the whole state."""

import json
from io import BytesIO
from typing import Any

from flask import Blueprint, Response, abort, request, send_file
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException

from wvp_core.errors import shortened

from ..export.captions import file_name
from ..export.csv_file import chart_csv
from ..pages import PAGES
from ..pages.page import Page
from ..state.link import read_link
from ..view.answer import Question, answer
from ..view.scene import Compute, scene_of


def api(compute: Compute) -> Blueprint:
    routes = Blueprint("api", __name__, url_prefix="/api")

    @routes.post("/<study>/view")
    def view(study: str) -> Response:
        return _json(answer(_page(study), _question(), compute))

    @routes.post("/<study>/csv/<name>")
    def csv(study: str, name: str) -> Response:
        page, question = _page(study), _question()
        state, _ = read_link(page, question.link, question.language)
        topic, chart = scene_of(page, state, compute).charts().get(name) or abort(404, "There is no such chart.")
        content = BytesIO(chart_csv(chart, state.language))
        return send_file(content, "text/csv", as_attachment=True, download_name=f"{file_name(page, state, topic)}.csv")

    @routes.errorhandler(HTTPException)
    def explain(error: HTTPException) -> tuple[Response, int]:
        return _json({"error": error.description}), error.code or 500

    return routes


def _page(study: str) -> Page[Any, Any]:
    return PAGES.get(study) or abort(404, f"There is no such study; choose from {', '.join(PAGES)}.")


def _question() -> Question:
    try:
        return Question.model_validate_json(request.get_data())
    except ValidationError as error:
        first = error.errors()[0]
        abort(400, f"{shortened('.'.join(map(str, first['loc'])) or 'The request')}: {first['msg']}.")


def _json(content: dict[str, Any]) -> Response:
    return Response(json.dumps(content, separators=(",", ":"), allow_nan=False), mimetype="application/json")
