"""Admits uploads within bounds, finds them again, and clears away those that a dead server left."""

import logging
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from wvp_core.base import last_use, store
from wvp_core.base.errors import FileError
from wvp_core.base.language import Text
from wvp_core.readers.kinds import KINDS

from . import locks, room
from .allowance import Allowance
from .shelf import Shelf, tidy_name
from .supervisor import supervise
from .upload import INTERRUPTED, Upload

_log = logging.getLogger(__name__)

UPLOADS_AT_ONCE = 16
UPLOADS_PER_BROWSER = 5
FILES_PER_BROWSER = 50
# When there is no room, an upload that has had this long and stays under this pace gives way.
GRACE_SECONDS = 10
_BYTES_A_SECOND = 100_000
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
_FULL = Text(
    "You can keep {count} files. Delete one to make room.",
    "U kunt {count} bestanden bewaren. Verwijder er een om ruimte te maken.",
)


def begin(owner: str, kind: str, name: str, size: int, allowance: Allowance) -> Upload:
    """Raises `FileError` for a file that is not let in, before any of it is sent."""
    KINDS[kind].check_size(size)
    with _alone() as under_way:
        _check_share(owner, size, allowance, under_way)
        _make_room(size, allowance, under_way, places=1)
        upload = Upload(_folder() / secrets.token_hex(16), owner, kind, tidy_name(name), size, allowance)
        upload.create()
        supervise(upload)
    return upload


@contextmanager
def room_for(owner: str, sizes: list[int], allowance: Allowance) -> Iterator[None]:
    """For files that come in without an upload, and are stored within the block. Raises `FileError`."""
    with _alone() as under_way:
        _check_count(owner, len(sizes))
        room.check_own(owner, sum(sizes), allowance, under_way)
        _make_room(sum(sizes), allowance, under_way, places=0)
        yield


@contextmanager
def room_once_read(upload: Upload, size: int, *, is_new: bool) -> Iterator[None]:
    """What was read can be much larger than what was sent. It is stored within the block. Raises `FileError`."""
    with _alone() as under_way:
        others = [other for other in under_way if other != upload and not other.cancelled]
        room.check_own(upload.owner, size, upload.allowance, others)
        if is_new:
            room.check_total(size, upload.allowance, others)
        yield


def start() -> None:
    """A server that was killed may have left a raw upload behind, and an earlier release files without a last use."""
    last_use.begin(store.data_folder())
    sweep()


def find(owner: str | None, name: str) -> Upload | None:
    """`name` may come from a request."""
    upload = Upload.at(_folder() / name) if store.is_hash(name) else None
    return upload if upload and upload.owner == owner and not upload.cancelled else None


def cancel(upload: Upload) -> None:
    """Stops an upload that is under way, and forgets one that has ended."""
    upload.cancel()
    sweep()


def delete(shelf: Shelf, kind: str, file: str) -> bool:
    """False if the file is not on that shelf. The record of its upload, which has its name, goes too."""
    if not shelf.delete(kind, file):
        return False
    for upload in uploads_of(shelf.owner):
        if upload.kind == kind and (upload.outcome or {}).get("file") == file:
            cancel(upload)
    return True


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


@contextmanager
def _alone() -> Iterator[list[Upload]]:
    """Gives the uploads under way. Until the block ends, nobody else is given room."""
    store.data_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
    _folder().mkdir(mode=0o700, exist_ok=True)
    with locks.held(_folder() / "intake.lock"):
        yield [upload for upload in _swept() if not (upload.outcome or upload.displaced)]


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
    is_recent = time.time() - upload.folder.stat().st_mtime < _OUTCOME_SECONDS
    return is_recent and not (upload.cancelled or upload.may_quote)


def _check_count(owner: str, coming: int) -> None:
    if coming + sum(len(Shelf(owner).names(kind)) for kind in KINDS) > FILES_PER_BROWSER:
        raise FileError(_FULL(count=FILES_PER_BROWSER))


def _check_share(owner: str, size: int, allowance: Allowance, under_way: list[Upload]) -> None:
    """A visitor can drop the cookie, so one address gets at most half of the places and of the bytes under way."""
    wanted = [upload for upload in under_way if not upload.cancelled]
    own = sum(upload.owner == owner for upload in wanted)
    alike = [upload.size for upload in wanted if allowance.origin and upload.allowance.origin == allowance.origin]
    if own >= UPLOADS_PER_BROWSER or 2 * len(alike) >= UPLOADS_AT_ONCE:
        raise FileError(room.BUSY)
    _check_count(owner, own + 1)
    room.check_own(owner, size, allowance, wanted)
    if alike and 2 * (sum(alike) + size) > allowance.total:
        raise FileError(room.BUSY)


def _make_room(size: int, allowance: Allowance, under_way: list[Upload], places: int) -> None:
    """The uploads that lag most give way, but only if that makes room."""
    lagging = sorted((each for each in under_way if _lag(each) > 0), key=_lag, reverse=True)
    for count in range(len(lagging) + 1):
        staying = [upload for upload in under_way if upload not in lagging[:count]]
        try:
            if len(staying) + places > UPLOADS_AT_ONCE:
                raise FileError(room.BUSY)
            room.check_total(size, allowance, staying)
            room.check_disk(size, staying)
        except FileError:
            if count == len(lagging):
                raise
        else:
            for upload in lagging[:count]:
                upload.displace()
            return


def _lag(upload: Upload) -> float:
    """In seconds."""
    received = upload.received
    return upload.seconds - GRACE_SECONDS - received / _BYTES_A_SECOND if received < upload.size else 0
