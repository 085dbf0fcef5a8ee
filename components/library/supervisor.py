"""Sees one upload through: waits for its bytes and its turn, runs the importer, and clears up whatever happens."""

import logging
import os
import shutil
import subprocess
import sys
import threading
import time
from contextlib import ExitStack, suppress

from wvp_core.base.language import Text

from . import locks
from .records import read_record
from .upload import INTERRUPTED, Upload

_log = logging.getLogger(__name__)

IMPORTS_AT_ONCE = 2
SILENCE_SECONDS = 120
# Less than this in that time counts as silence, or a byte now and then would keep a place for ever.
_LEAST_BYTES = 500_000
IMPORT_SECONDS = 30 * 60
_PAUSE_SECONDS = 0.05
_IMPORTER = [sys.executable, "-P", "-m", f"{__package__}.importer"]

_STALLED = Text(
    "The file stopped arriving. Please try again, and keep this page open while it is sent.",
    "Het bestand kwam niet verder binnen. Probeer het opnieuw, en houd deze pagina open tijdens het versturen.",
)
_DISPLACED = Text(
    "The file arrived too slowly while the server was busy, and gave way to another. Please try again later.",
    "Het bestand kwam te langzaam binnen terwijl het druk was op de server, en heeft plaatsgemaakt voor een ander. "
    "Probeer het later opnieuw.",
)
_TOO_SLOW = Text("Reading the file took too long, and was stopped.", "Het lezen duurde te lang, en is gestopt.")
_CRASHED = Text(
    "Something went wrong while the file was read; the server's log has the cause. Nothing was kept.",
    "Er ging iets mis bij het lezen van het bestand; de oorzaak staat in het logboek van de server. "
    "Er is niets bewaard.",
)


def supervise(upload: Upload) -> None:
    """Returns at once, with the upload marked as alive."""
    alive = ExitStack()
    alive.enter_context(locks.held(upload.alive))
    threading.Thread(target=_see_through, args=[upload, alive], daemon=True).start()


def _see_through(upload: Upload, alive: ExitStack) -> None:
    with alive:
        try:
            trouble = _import_in_turn(upload) if _arrives(upload) else _DISPLACED if upload.displaced else _STALLED
        except OSError:
            _log.exception("An upload could not be imported.")
            trouble = _CRASHED
        upload.clear()
        if not upload.outcome:
            with suppress(OSError):
                upload.fail(trouble)
    if upload.cancelled:
        shutil.rmtree(upload.folder, ignore_errors=True)


def _arrives(upload: Upload) -> bool:
    received, heard = 0, time.monotonic()
    while not (upload.cancelled or upload.displaced) and time.monotonic() - heard < SILENCE_SECONDS:
        if (now := upload.received) == upload.size:
            return True
        if now >= received + _LEAST_BYTES:
            received, heard = now, time.monotonic()
        time.sleep(_PAUSE_SECONDS)
    return False


def _import_in_turn(upload: Upload) -> Text:
    """Gives what to tell the user if the importer left no outcome."""
    queued = upload.folder / "queued"
    while not upload.cancelled:
        for turn in range(IMPORTS_AT_ONCE):
            with locks.attempt(upload.folder.with_name(f"import-{turn}.lock")) as taken:
                if taken:
                    queued.unlink(missing_ok=True)
                    return _import(upload)
        queued.touch()
        time.sleep(_PAUSE_SECONDS)
    return INTERRUPTED


def _import(upload: Upload) -> Text:
    deadline = time.monotonic() + IMPORT_SECONDS
    with _start_importer(upload) as importer:
        while importer.poll() is None and not upload.cancelled and time.monotonic() < deadline:
            time.sleep(_PAUSE_SECONDS)
        importer.kill()
    if crash := read_record(upload.folder / "crash.json"):
        _log.error("A file of the kind %s could not be read: %s", upload.kind, crash["trace"])
    if time.monotonic() >= deadline:
        return _TOO_SLOW
    # Python ends with 1 after a traceback.
    return _CRASHED if importer.returncode == 1 else INTERRUPTED


def _start_importer(upload: Upload) -> "subprocess.Popen[bytes]":
    temporary = upload.folder / "temporary"
    temporary.mkdir()
    environment = {
        # The reader of a stranger's file needs no password.
        **{name: value for name, value in os.environ.items() if not name.startswith("WVP_")},
        **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(temporary)),
        "WVP_DATA_DIR": str(upload.folder.parents[1]),
        "PYTHONPATH": os.pathsep.join(path or os.curdir for path in sys.path),
        "OPENBLAS_NUM_THREADS": "1",
    }
    return subprocess.Popen(
        [*_IMPORTER, str(upload.folder)],
        stdin=subprocess.PIPE,
        env=environment,
        creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
    )
