"""Light requests go first. Threads have no priority in Python, so the heavy one stands still by itself."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

# A pause has an end, as the paused thread may hold a lock, and as a stream of light requests must not starve it.
_LONGEST_PAUSE_SECONDS = 0.05
_SHORTEST_RUN_SECONDS = 0.01
# Until a request is known to be there, and while its reply is sent, each step waits this long for the interpreter.
_SWITCH_SECONDS = 0.0003


class Precedence:
    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._light = 0

    @contextmanager
    def light(self) -> Iterator[None]:
        with self._changed:
            self._light += 1
        try:
            yield
        finally:
            with self._changed:
                self._light -= 1
                self._changed.notify_all()

    @contextmanager
    def giving_way(self) -> Iterator[None]:
        """This thread pauses at its next call of any function whenever a light request is under way."""
        runs_until = 0.0

        def give_way(_frame: object, _event: str, _argument: object) -> None:
            nonlocal runs_until
            if self._light and time.monotonic() >= runs_until:
                with self._changed:
                    if not self._changed.wait_for(lambda: not self._light, _LONGEST_PAUSE_SECONDS):
                        runs_until = time.monotonic() + _SHORTEST_RUN_SECONDS

        profiler, interval = sys.getprofile(), sys.getswitchinterval()
        sys.setswitchinterval(_SWITCH_SECONDS)
        sys.setprofile(profiler or give_way)
        try:
            yield
        finally:
            if profiler is None:
                sys.setprofile(None)
            sys.setswitchinterval(interval)
