"""The route that gives a study as an Excel workbook."""

import re
from io import BytesIO

from flask import Blueprint, Response, request, send_file

from wvp_core.language import Text

from ..export.captions import file_name
from ..export.workbook import Subject, workbook_of
from ..state.actions import Compute
from .api import asked_scene
from .owner import shelf

_WORKBOOK = Text("workbook", "werkmap")
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_ORIGIN = re.compile(r"https?://[\w.:\[\]-]{1,260}", re.ASCII)


def workbook_api(compute: Compute) -> Blueprint:
    routes = Blueprint("workbook", __name__, url_prefix="/api")

    @routes.post("/<study>/workbook")
    def workbook(study: str) -> Response:
        scene = asked_scene(study, compute)
        content = workbook_of(Subject(scene.page, scene.state, scene.charted, shelf().names, _site()))
        name = f"{file_name(scene.page, scene.state, _WORKBOOK)}.xlsx"
        return send_file(BytesIO(content), _XLSX, as_attachment=True, download_name=name)

    return routes


def _site() -> str:
    """Behind a proxy, only the browser knows the scheme and the host by which it came."""
    origin = request.origin or ""
    return f"{origin}{request.script_root}/" if _ORIGIN.fullmatch(origin) else request.url_root
