"""Has each process clear its memory and the stores once a file is deleted, whichever process deleted it."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from flask import Flask, g

from wvp_core.base import memory, removals, store
from wvp_core.base.removals import Mark

from .leftovers import erase_leftovers
from .settings import Settings

_log = logging.getLogger(__name__)

_LOOK_SECONDS = 1


def _mark() -> Mark:
    return removals.mark(store.data_folder())


class Eraser:
    """Work that was under way when a file went may have stored more since, so it ends with another round."""

    def __init__(self, settings: Settings, jobs_folder: Callable[[], Path | None] = lambda: None) -> None:
        self._settings, self._jobs_folder = settings, jobs_folder
        self._seen = _mark()
        self._problems: list[str] = []
        self._erasing = threading.Lock()

    def begin(self) -> Mark:
        _watch.over(self)
        return _mark()

    def end(self, begun: Mark) -> None:
        if _mark() != begun:
            self.erase()

    @contextmanager
    def working(self) -> Iterator[None]:
        begun = self.begin()
        try:
            yield
        finally:
            self.end(begun)

    def catch_up(self) -> None:
        """Also tries again after a store was out of reach."""
        if self._problems or _mark() != self._seen:
            self.erase(forget=_mark() != self._seen)

    def erase(self, *, forget: bool = True) -> None:
        with self._erasing:
            if forget:
                self._seen = _mark()
                memory.forget_personal()
            problems = erase_leftovers(self._settings, self._jobs_folder())
            for problem in set(problems) - set(self._problems):
                _log.warning("%s It is tried again until it works.", problem)
            self._problems = problems


class _Watch:
    """One thread for a process, so that an idle one forgets too. It starts late, as a fork loses threads."""

    def __init__(self) -> None:
        self._thread: threading.Thread | None = None
        self._starting = threading.Lock()

    def over(self, eraser: Eraser) -> None:
        self._eraser = eraser
        with self._starting:
            if not (self._thread and self._thread.is_alive()):
                self._thread = threading.Thread(target=self._run, name="wvp-erasure", daemon=True)
                self._thread.start()

    def _run(self) -> None:
        while True:
            time.sleep(_LOOK_SECONDS)
            self._eraser.catch_up()


_watch = _Watch()


def erase_in_time(server: Flask, eraser: Eraser) -> None:
    """The request that deletes a file is answered once the stores are cleared."""
    # Files may have gone while no server ran.
    eraser.erase(forget=False)

    def begin() -> None:
        g.removal_mark = eraser.begin()

    # Before any other, which may answer the request itself.
    server.before_request_funcs.setdefault(None, []).insert(0, begin)

    @server.teardown_request
    def end(_: BaseException | None) -> None:
        if "removal_mark" in g:
            eraser.end(g.removal_mark)
