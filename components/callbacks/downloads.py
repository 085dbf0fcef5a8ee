"""The callback that gives a chart's CSV file or a page's workbook."""

from base64 import b64encode
from typing import Any, Literal

from dash import Dash
from flask import abort

from wvp_core.base.work import PostponedError

from ..elements import Line
from ..pages import PAGES
from ..state.link import read_link
from ..view.downloads import csv_file, workbook_file
from ..view.scene import scene_of
from .wiring import Request, Services, read, wires


class DownloadRequest(Request):
    page: str
    link: str
    file: Literal["csv", "workbook"]
    chart: str = ""


def add(app: Dash, services: Services) -> Line:
    @app.callback(*wires("download"), prevent_initial_call=True)
    def download(value: object) -> dict[str, Any]:
        request = read(DownloadRequest, value)
        page = PAGES.get(request.page) or abort(404, "There is no such study.")
        try:
            scene = scene_of(page, read_link(page, request.link, "en")[0], services.compute)
        except PostponedError:
            return {"ticket": request.ticket, "trouble": "uncomputed"}
        if request.file == "workbook":
            file = workbook_file(scene, services.shelf().names, services.site())
        else:
            file = csv_file(scene, request.chart) or abort(404, "There is no such chart.")
        return {**vars(file), "content": b64encode(file.content).decode(), "ticket": request.ticket}

    return Line("download")
