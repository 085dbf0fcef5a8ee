"""The process that reads one upload. calamine holds the GIL, so in a thread it would stall everyone's sliders."""

import os
import sys
import threading
from dataclasses import replace
from pathlib import Path

# First of all, since loading the readers is work too. On Windows the supervisor sets the priority.
if sys.platform != "win32" and __name__ == "__main__":
    os.nice(10)

from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.readers.kinds import KINDS

from .shelf import Shelf
from .upload import Upload


def _import(upload: Upload) -> None:
    kind = KINDS[upload.kind]

    def read(source: Path, workplace: Path, _: store.Progress) -> None:
        reported = 0.0

        def report(part: float) -> None:
            nonlocal reported
            if part >= reported + 0.01:
                reported = float(part)
                upload.report(reported, workplace)

        # Before anything is written there, so that it can be cleared away if this process is killed.
        upload.report(0, workplace)
        kind.read(source, workplace, report)

    try:
        file = store.add(replace(kind, read=read), upload.raw)
    except FileError as error:
        upload.fail(error.text)
    else:
        Shelf(upload.owner).add(upload.kind, file, upload.name)
        upload.succeed(file)


def _end_with_the_server() -> None:
    """The supervisor never writes to this pipe, so it only closes when the server is gone."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__" and (_upload := Upload.at(Path(sys.argv[1]))):
    # On Windows a read that waits on standard input blocks the loading of libraries. There the import runs to its end.
    if sys.platform != "win32":
        threading.Thread(target=_end_with_the_server, daemon=True).start()
    _import(_upload)
