"""The routes that the page's scripts call. Each request carries the whole state."""

import json
from io import BytesIO
from typing import Any

from flask import Blueprint, Response, abort, send_file

from wvp_core.work import PostponedError

from ..export.captions import file_name
from ..export.csv_file import chart_csv
from ..pages import PAGES
from ..pages.page import Page
from ..state.actions import Compute
from ..state.link import read_link
from ..view.answer import Question, answer
from ..view.scene import Scene, scene_of
from .guards import check_link
from .owner import shelf
from .refusals import posted


def api(compute: Compute) -> Blueprint:
    routes = Blueprint("api", __name__, url_prefix="/api")

    @routes.post("/<study>/view")
    def view(study: str) -> Response:
        return _json(answer(_page(study), _question(), compute, shelf().names))

    @routes.post("/<study>/csv/<name>")
    def csv(study: str, name: str) -> Response:
        scene = asked_scene(study, compute)
        page, state = scene.page, scene.state
        topic, chart = scene.charts().get(name) or abort(404, "There is no such chart.")
        content = BytesIO(chart_csv(chart, state.language))
        return send_file(content, "text/csv", as_attachment=True, download_name=f"{file_name(page, state, topic)}.csv")

    return routes


def asked_scene(study: str, compute: Compute) -> Scene:
    """For a file to download. Long work is not started here: its page has put the result in the cache."""
    page, question = _page(study), _question()
    state, _ = read_link(page, question.link, question.language)
    try:
        return scene_of(page, state, compute)
    except PostponedError:
        abort(409, "This plan takes long and has not been computed yet: open its page first.")


def _page(study: str) -> Page[Any, Any]:
    return PAGES.get(study) or abort(404, f"There is no such study; choose from {', '.join(PAGES)}.")


def _question() -> Question:
    question = posted(Question)
    check_link(question.link)
    return question


def _json(content: dict[str, Any]) -> Response:
    return Response(json.dumps(content, separators=(",", ":"), allow_nan=False), mimetype="application/json")
