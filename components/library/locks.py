"""Locks between threads and processes. The system frees one when its holder dies, however that happens."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

if sys.platform == "win32":
    import msvcrt

    def _take(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

else:
    import fcntl

    def _take(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def attempt(path: Path) -> Iterator[bool]:
    """Holds the lock for the length of the block if it is free, and says whether it was."""
    with path.open("ab") as file:
        try:
            _take(file.fileno())
        except (BlockingIOError, PermissionError):
            taken = False
        else:
            taken = True
        yield taken


@contextmanager
def held(path: Path) -> Iterator[None]:
    """Waits its turn."""
    while True:
        with attempt(path) as taken:
            if taken:
                yield
                return
        time.sleep(0.005)
