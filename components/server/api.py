"""The released route that gives a study's view as data. The page's callback builds on the same `answer`."""

import json

from flask import Blueprint, Response

from ..state.actions import Compute
from ..view.answer import answer
from .asking import asked_page, asked_question
from .owner import shelf


def api(compute: Compute) -> Blueprint:
    routes = Blueprint("api", __name__, url_prefix="/api")

    @routes.post("/<study>/view")
    def view(study: str) -> Response:
        content = answer(asked_page(study), asked_question(), compute, shelf().names)
        return Response(json.dumps(content, separators=(",", ":"), allow_nan=False), mimetype="application/json")

    return routes
