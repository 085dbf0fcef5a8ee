"""The process that reads one upload. calamine holds the GIL, so in a thread it would stall everyone's sliders."""

import os
import sys
import threading
import traceback
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

# First of all, since loading the readers is work too. On Windows the supervisor sets the priority.
if sys.platform != "win32" and __name__ == "__main__":
    os.nice(10)

from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.readers.kinds import KINDS

from . import holdings, intake
from .records import write_record
from .shelf import Shelf
from .upload import Upload


def _import(upload: Upload) -> None:
    kind, room, is_new = KINDS[upload.kind], ExitStack(), False

    def read(source: Path, workplace: Path, _: store.Progress) -> None:
        nonlocal is_new
        reported = 0.0

        def report(part: float) -> None:
            nonlocal reported
            if part >= reported + 0.01:
                reported = float(part)
                upload.report(reported, workplace)

        # Before anything is written there, so that it can be cleared away if this process is killed.
        upload.report(0, workplace)
        kind.read(source, workplace, report)
        is_new = True
        room.enter_context(intake.room_once_read(upload, holdings.bytes_in(workplace), is_new=True))

    with room:
        try:
            shelf, file = Shelf(upload.owner), store.add(replace(kind, read=read), upload.raw)
            if not is_new and file not in shelf.names(kind.name):
                room.enter_context(intake.room_once_read(upload, holdings.bytes_of(kind.name, file), is_new=False))
        except FileError as error:
            upload.fail(error.text)
        else:
            shelf.add(upload.kind, file, upload.name)
            upload.succeed(file)


def _import_in_silence(upload: Upload) -> None:
    """Warnings, panics and the texts of exceptions can quote a cell, so the log only gets where it went wrong."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())
    try:
        _import(upload)
    except Exception as error:
        frames = [f"{Path(frame.filename).name}:{frame.lineno}" for frame in traceback.extract_tb(error.__traceback__)]
        cause = getattr(error, "strerror", None) or type(error.__context__ or error).__name__
        write_record(upload.folder / "crash.json", trace=f"{cause} at {' > '.join(frames)}")
        sys.exit(1)


def _end_with_the_server() -> None:
    """The supervisor never writes to this pipe, so it only closes when the server is gone."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__" and (_upload := Upload.at(Path(sys.argv[1]))):
    # On Windows a read that waits on standard input blocks the loading of libraries. There the import runs to its end.
    if sys.platform != "win32":
        threading.Thread(target=_end_with_the_server, daemon=True).start()
    _import_in_silence(_upload)
