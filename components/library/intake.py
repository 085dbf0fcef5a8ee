"""Admits uploads within bounds, finds them again, and clears away those that a dead server left."""

import logging
import secrets
import shutil
import time
from contextlib import suppress
from pathlib import Path

from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.base.language import Text
from wvp_core.readers.kinds import KINDS

from . import locks
from .shelf import Shelf, tidy_name
from .supervisor import supervise
from .upload import INTERRUPTED, Upload

_log = logging.getLogger(__name__)

UPLOADS_AT_ONCE = 16
UPLOADS_PER_BROWSER = 5
FILES_PER_BROWSER = 50
# Room for the upload and for what is read from it, which is larger when the upload is zipped.
_ROOM_PER_BYTE = 3
_SPARE_BYTES = 200 * store.MEGABYTE
_OUTCOME_SECONDS = 3600

NO_COOKIE = Text(
    "Allow cookies for this site and reload the page: a cookie is how WVP knows which files are yours.",
    "Sta cookies toe voor deze site en laad de pagina opnieuw: aan een cookie ziet WVP welke bestanden van u zijn.",
)
NO_UPLOAD = Text("This file is no longer being loaded.", "Dit bestand wordt niet meer geladen.")
_DISK = Text(
    "The server cannot change its folder of files ({cause}).",
    "De server kan zijn map met bestanden niet wijzigen ({cause}).",
)
_BUSY = Text(
    "Too many files are being loaded at once. Please try again in a few minutes.",
    "Er worden te veel bestanden tegelijk geladen. Probeer het over een paar minuten opnieuw.",
)
_FULL = Text(
    "You can keep {count} files. Delete one to make room.",
    "U kunt {count} bestanden bewaren. Verwijder er een om ruimte te maken.",
)
_NO_ROOM = Text(
    "The server has too little disk space for this file.",
    "De server heeft te weinig schijfruimte voor dit bestand.",
)


def begin(owner: str, kind: str, name: str, size: int) -> Upload:
    """Raises `FileError` for a file that is not let in, before any of it is sent."""
    KINDS[kind].check_size(size)
    store.data_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
    _folder().mkdir(mode=0o700, exist_ok=True)
    with locks.held(_folder() / "intake.lock"):
        _admit(owner, size, [upload for upload in _swept() if not upload.outcome])
        upload = Upload(_folder() / secrets.token_hex(16), owner, kind, tidy_name(name), size)
        upload.create()
        supervise(upload)
    return upload


def find(owner: str | None, name: str) -> Upload | None:
    """`name` may come from a request."""
    upload = Upload.at(_folder() / name) if store.is_hash(name) else None
    return upload if upload and upload.owner == owner and not upload.cancelled else None


def cancel(upload: Upload) -> None:
    """Stops an upload that is under way, and forgets one that has ended."""
    upload.cancel()
    sweep()


def disk_fault(error: OSError) -> Text:
    """Logs it, and gives what the user may know of it."""
    _log.warning("WVP_DATA_DIR cannot be used: %s", error)
    return _DISK(cause=error.strerror or type(error).__name__)


def uploads_of(owner: str | None) -> list[Upload]:
    return [upload for upload in sweep() if upload.owner == owner and not upload.cancelled]


def sweep() -> list[Upload]:
    """Ends the uploads that have lost their supervisor, forgets old outcomes, and gives what is left."""
    with suppress(OSError), locks.held(_folder() / "intake.lock"):
        return _swept()
    return []


def _folder() -> Path:
    return store.data_folder().absolute() / "uploads"


def _swept() -> list[Upload]:
    left = []
    for folder in _folder().iterdir():
        if not store.is_hash(folder.name):
            continue
        # A supervisor may be removing the folder.
        with suppress(OSError):
            if (upload := Upload.at(folder)) and _is_kept(upload):
                left.append(upload)
            else:
                shutil.rmtree(folder)
    return left


def _is_kept(upload: Upload) -> bool:
    with locks.attempt(upload.alive) as abandoned:
        if not abandoned:
            return True
    upload.clear()
    if not upload.outcome:
        upload.fail(INTERRUPTED)
    return not upload.cancelled and time.time() - upload.folder.stat().st_mtime < _OUTCOME_SECONDS


def _admit(owner: str, size: int, under_way: list[Upload]) -> None:
    own = sum(upload.owner == owner and not upload.cancelled for upload in under_way)
    if len(under_way) >= UPLOADS_AT_ONCE or own >= UPLOADS_PER_BROWSER:
        raise FileError(_BUSY)
    if own + sum(len(Shelf(owner).names(kind)) for kind in KINDS) >= FILES_PER_BROWSER:
        raise FileError(_FULL(count=FILES_PER_BROWSER))
    promised = sum(_ROOM_PER_BYTE * upload.size - upload.received for upload in under_way)
    if shutil.disk_usage(_folder()).free < promised + _ROOM_PER_BYTE * size + _SPARE_BYTES:
        raise FileError(_NO_ROOM)


def check_room(owner: str, size: int) -> None:
    """For content that comes in without an upload. Raises `FileError`."""
    store.data_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
    _folder().mkdir(mode=0o700, exist_ok=True)
    _admit(owner, size, [])
