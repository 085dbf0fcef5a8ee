"""The routes for files: thin wrappers of `components.library`. The page uses those for chunks and templates.

An id in a request is only ever looked up, and a name is only ever text.
"""

from io import BytesIO

from flask import Blueprint, Response, abort, jsonify, request, send_file
from pydantic import BaseModel, ConfigDict, Field

from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.base.language import Language
from wvp_core.readers.templates import template

from ..library import intake
from ..library.listing import listing
from ..library.sections import SECTIONS
from ..library.upload import Upload
from .allowances import allowance
from .limits import CHUNK_BYTES
from .owner import remember_browser, shelf
from .refusals import posted

files_api = Blueprint("files", __name__, url_prefix="/api/files")


class _Naming(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    name: str


class _Announcement(_Naming):
    kind: str
    size: int = Field(ge=0, lt=2**53)


@files_api.get("")
def files() -> Response:
    own, language = shelf(), _language()
    # The uploads first, so that one that ends meanwhile is not missing from both.
    uploads = [upload.status(language) for upload in intake.uploads_of(own.owner)]
    return remember_browser(jsonify(uploads=uploads, files=listing(own, language)))


@files_api.patch("/<kind>/<file>")
def rename(kind: str, file: str) -> Response:
    if not shelf().rename(kind, file, posted(_Naming).name):
        abort(404, store.GONE.say(_language()))
    return jsonify({})


@files_api.delete("/<kind>/<file>")
def delete(kind: str, file: str) -> Response:
    if not intake.delete(shelf(), kind, file):
        abort(404, store.GONE.say(_language()))
    return jsonify({})


@files_api.get("/templates/<kind>")
def download_template(kind: str) -> Response:
    name = (kind in SECTIONS and SECTIONS[kind].template) or abort(404, "There is no such template.")
    content = BytesIO(template(kind, _language()))
    return send_file(content, "text/csv", as_attachment=True, download_name=f"{name.say(_language())}.csv")


@files_api.post("/uploads")
def begin() -> Response:
    file = posted(_Announcement)
    if file.kind not in SECTIONS:
        abort(400, f"There is no such kind of file; choose from {', '.join(SECTIONS)}.")
    owner = shelf().owner or abort(403, intake.NO_COOKIE.say(_language()))
    try:
        upload = intake.begin(owner, file.kind, file.name, file.size, allowance())
    except FileError as error:
        abort(422, error.text.say(_language()))
    return jsonify(id=upload.folder.name, chunk=CHUNK_BYTES)


@files_api.put("/uploads/<name>")
def receive(name: str) -> Response:
    request.max_content_length = CHUNK_BYTES
    upload, chunk = _upload(name), request.get_data()
    if not upload.outcome and not upload.append(request.args.get("offset", -1, type=int), chunk):
        abort(409, f"That chunk does not fit: {upload.received} of {upload.size} bytes have arrived.")
    return jsonify(upload.status(_language()))


@files_api.get("/uploads/<name>")
def status(name: str) -> Response:
    intake.sweep()
    return jsonify(_upload(name).status(_language()))


@files_api.delete("/uploads/<name>")
def cancel(name: str) -> Response:
    intake.cancel(_upload(name))
    return jsonify({})


@files_api.after_request
def keep_private(response: Response) -> Response:
    response.headers["Cache-Control"] = "no-store"
    return response


@files_api.errorhandler(OSError)
def explain_disk(error: OSError) -> tuple[Response, int]:
    return jsonify(error=intake.disk_fault(error).say(_language())), 507


def _upload(name: str) -> Upload:
    return intake.find(shelf().owner, name) or abort(404, intake.NO_UPLOAD.say(_language()))


def _language() -> Language:
    return "nl" if request.args.get("lang") == "nl" else "en"
