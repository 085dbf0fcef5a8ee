"""The callback that gives a chart's CSV file or a page's workbook."""

from base64 import b64encode
from typing import Any, Literal

from dash import Dash
from flask import abort

from wvp_core.base.work import PostponedError, take_turn

from ..decision.record import PATH
from ..elements import Line
from ..pages import PAGES
from ..view.downloads import files_of
from .wiring import Request, Services, read, wires


class DownloadRequest(Request):
    page: str
    link: str
    file: Literal["csv", "workbook"]
    chart: str = ""
    reasons: str = ""


def add(app: Dash, services: Services) -> Line:
    @app.callback(*wires("download"), prevent_initial_call=True)
    def download(value: object) -> dict[str, Any]:
        request = read(DownloadRequest, value)
        if request.page not in (*PAGES, PATH):
            abort(404, "There is no such study.")
        try:
            names, site = services.shelf().names, services.site()
            files = files_of(request.page, request.link, services.compute, names, site, reasons=request.reasons)
        except PostponedError:
            return {"ticket": request.ticket, "trouble": "uncomputed"}
        if files is None:
            return {"ticket": request.ticket, "trouble": "empty"}
        if request.file == "workbook":
            take_turn()
        file = files.workbook() if request.file == "workbook" else files.csv(request.chart)
        file = file or abort(404, "There is no such chart.")
        return {**vars(file), "content": b64encode(file.content).decode(), "ticket": request.ticket}

    return Line("download")
