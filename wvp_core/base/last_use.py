"""When a stored file was last used: the time of its folder, `<data folder>/files/<kind>/<hash>`.

Setting that time takes no disk space, and it goes when the file goes. Earlier releases did not set it, so no file
counts as unused since before `<data folder>/uses-recorded-since` was made.
"""

import os
import time
from contextlib import suppress
from pathlib import Path

_SINCE = "uses-recorded-since"
_PRECISION_SECONDS = 60


def record(entry: Path) -> None:
    """Never fails: a file on a read-only disk still opens."""
    with suppress(OSError):
        if time.time() - entry.stat().st_mtime > _PRECISION_SECONDS:
            os.utime(entry)
        begin(entry.parents[2])


def begin(data_folder: Path) -> None:
    with suppress(OSError):
        if not (since := data_folder / _SINCE).exists():
            since.touch()


def of(entry: Path) -> float:
    try:
        return max(entry.stat().st_mtime, (entry.parents[2] / _SINCE).stat().st_mtime)
    except OSError:
        return time.time()
