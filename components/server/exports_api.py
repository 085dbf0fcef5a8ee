"""The routes that give a file: CSV, a workbook, or the browser's pictures of the charts in a deck or a zip."""

import binascii
from base64 import b64decode
from io import BytesIO
from typing import Any, TypeVar

from flask import Blueprint, Response, abort, request, send_file
from pydantic import BaseModel, ConfigDict, Field

from wvp_core.base.language import Text

from ..export.captions import file_name
from ..export.deck import Contents, deck_of
from ..export.pictures import Picture, PictureError, read_picture, zipped
from ..pages.page import Page
from ..state.actions import Compute
from ..state.link import read_link, write_link
from ..state.state import State
from ..view import summary
from ..view.downloads import Download, csv_file, workbook_file
from .asking import asked_page, asked_scene, ready_scene, site
from .guards import check_link
from .limits import PICTURES_BYTES
from .owner import shelf
from .refusals import posted

_DECK = Text("slides", "presentatie")
_PICTURES = Text("charts", "grafieken")
_PPTX = "application/vnd.openxmlformats-officedocument.presentationml.presentation"


class _Drawn(BaseModel):
    """`pictures` has a PNG in base64 for each chart in view, by name."""

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    link: str
    pictures: dict[str, str]


class _ForDeck(_Drawn):
    """`address` is the page's, up to the question mark. Behind a proxy only the browser knows it."""

    address: str = Field(max_length=500, pattern=r"^https?://[!-~&&[^?#]]+$")


_DrawnT = TypeVar("_DrawnT", bound=_Drawn)


def exports_api(compute: Compute) -> Blueprint:
    routes = Blueprint("exports", __name__, url_prefix="/api")

    @routes.post("/<study>/csv/<name>")
    def csv(study: str, name: str) -> Response:
        return _attached(csv_file(asked_scene(study, compute), name) or abort(404, "There is no such chart."))

    @routes.post("/<study>/workbook")
    def workbook(study: str) -> Response:
        return _attached(workbook_file(asked_scene(study, compute), shelf().names, site()))

    @routes.post("/<study>/deck")
    def deck(study: str) -> Response:
        page, state, drawn = _asked(study, _ForDeck)
        pictures = _pictures(page, state, drawn)
        scene = ready_scene(page, state, compute)
        contents = Contents(
            page=page,
            state=state,
            results=scene.charted,
            headlines=summary.headlines(scene),
            verdicts=summary.verdicts(scene),
            charts=[(chart, pictures[name]) for name, (_, chart) in scene.charts().items()],
            files=shelf().names,
            link=f"{drawn.address}?{write_link(page, state)}",
        )
        return _attached(Download(f"{file_name(page, state, _DECK)}.pptx", _PPTX, deck_of(contents)))

    @routes.post("/<study>/pictures")
    def archive(study: str) -> Response:
        page, state, drawn = _asked(study, _Drawn)
        named = {
            file_name(page, state, (page.overview(name) or page.cards[name]).topic): picture
            for name, picture in _pictures(page, state, drawn).items()
        }
        return _attached(Download(f"{file_name(page, state, _PICTURES)}.zip", "application/zip", zipped(named)))

    return routes


def _asked(study: str, model: type[_DrawnT]) -> tuple[Page[Any, Any], State, _DrawnT]:
    page = asked_page(study)
    request.max_content_length = PICTURES_BYTES
    drawn = posted(model)
    check_link(drawn.link)
    return page, read_link(page, drawn.link, "en")[0], drawn


def _pictures(page: Page[Any, Any], state: State, drawn: _Drawn) -> dict[str, Picture]:
    in_view = [state.view] if state.view and page.overview(state.view) else list(page.cards)
    if set(drawn.pictures) != set(in_view):
        abort(400, f"pictures: send one for each of {', '.join(in_view)}.")
    return {name: _picture(name, encoded) for name, encoded in drawn.pictures.items()}


def _picture(name: str, encoded: str) -> Picture:
    try:
        return read_picture(b64decode(encoded.encode(), validate=True))
    except binascii.Error:
        abort(400, f"The picture of {name} is not in base64.")
    except PictureError as error:
        abort(400, f"The picture of {name} {error}.")


def _attached(file: Download) -> Response:
    return send_file(BytesIO(file.content), file.type, as_attachment=True, download_name=file.name)
