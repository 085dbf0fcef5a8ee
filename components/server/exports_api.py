"""The routes that give a file: CSV, a workbook, or the browser's pictures of the charts in a paper, a deck or a zip."""

import binascii
from base64 import b64decode
from collections.abc import Callable, Collection
from functools import partial
from io import BytesIO
from typing import TypeVar

from flask import Blueprint, Response, abort, request, send_file
from pydantic import BaseModel, ConfigDict, Field

from wvp_core.base.language import Language, Text
from wvp_core.base.work import PostponedError, take_turn

from ..decision.record import PATH
from ..export.captions import file_name
from ..export.pictures import Picture, PictureError, read_picture, zipped
from ..state.actions import Compute
from ..state.link import read_link
from ..view.downloads import Download, Files, files_of
from .asking import asked_page, asked_question, site
from .guards import check_link
from .limits import PICTURES_BYTES
from .owner import shelf
from .refusals import posted

_PICTURES = Text("charts", "grafieken")


class _Drawn(BaseModel):
    """`pictures` has a PNG in base64 for each chart in view, by name."""

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    link: str
    pictures: dict[str, str]


class _ForPaper(_Drawn):
    """`address` is the page's, up to the question mark. Behind a proxy only the browser knows it.

    `reasons` are the board's, for a decision.
    """

    address: str = Field(max_length=500, pattern=r"^https?://[!-~&&[^?#]]+$")
    reasons: str = ""


_DrawnT = TypeVar("_DrawnT", bound=_Drawn)


def exports_api(compute: Compute) -> Blueprint:
    routes = Blueprint("exports", __name__, url_prefix="/api")

    def ready(study: str, link: str, reasons: str = "", language: Language = "en") -> Files:
        """Long work is not started here: its page has put the result in the cache."""
        try:
            files = files_of(study, link, compute, shelf().names, site(), reasons=reasons, language=language)
        except PostponedError:
            abort(409, "This plan takes long and has not been computed yet: open its page first.")
        return files or abort(400, "link: it names no plans of a decision.")

    def asked(study: str) -> Files:
        _check_page(study)
        question = asked_question()
        return ready(study, question.link, language=question.language)

    @routes.post("/<study>/csv/<name>")
    def csv(study: str, name: str) -> Response:
        return _attached(asked(study).csv(name) or abort(404, "There is no such chart."))

    @routes.post("/<study>/workbook")
    def workbook(study: str) -> Response:
        files = asked(study)
        take_turn()
        return _attached(files.workbook())

    @routes.post("/<study>/<any(deck, paper):kind>")
    def paper(study: str, kind: str) -> Response:
        drawn = _drawn(study, _ForPaper)
        files = ready(study, drawn.link, drawn.reasons)
        return _attached(files.paper(kind, _pictures(drawn, files.charts), drawn.address))

    @routes.post("/<study>/pictures")
    def archive(study: str) -> Response:
        drawn = _drawn(study, _Drawn)
        if study == PATH:
            files = ready(study, drawn.link)
            named, topics = files.named, {name: topic for name, (topic, _) in files.charts.items()}
        else:
            named, topics = _of_a_study(study, drawn.link)
        pictures = {named(topics[name]): picture for name, picture in _pictures(drawn, topics).items()}
        return _attached(Download(f"{named(_PICTURES)}.zip", "application/zip", zipped(pictures)))

    return routes


def _check_page(name: str) -> None:
    if name != PATH:
        asked_page(name)


def _drawn(study: str, model: type[_DrawnT]) -> _DrawnT:
    _check_page(study)
    request.max_content_length = PICTURES_BYTES
    drawn = posted(model)
    check_link(drawn.link)
    take_turn()
    return drawn


def _of_a_study(study: str, link: str) -> tuple[Callable[[Text], str], dict[str, Text]]:
    """What names its files, and the topics of the charts in view. Neither needs the results."""
    page = asked_page(study)
    state = read_link(page, link, "en")[0]
    overview = page.overview(state.view)
    in_view = (
        {state.view or "": overview.topic} if overview else {name: card.topic for name, card in page.cards.items()}
    )
    return partial(file_name, page, state), in_view


def _pictures(drawn: _Drawn, in_view: Collection[str]) -> dict[str, Picture]:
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
