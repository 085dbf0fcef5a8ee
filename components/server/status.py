"""`/status`: tries the data folder, the cache and the workers, and tells what came of it."""

import logging
import os
import secrets
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from flask import Flask, Response, jsonify
from flask_caching.backends import NullCache
from flask_caching.backends.base import BaseCache

import wvp_core
from wvp_core.base import store

from ..library import locks
from ..logs import harmless_text
from .settings import Settings

_log = logging.getLogger(__name__)

# For a network folder that hangs. Redis has shorter time-outs of its own.
PATIENCE_SECONDS = 15
# More than a file system keeps in a file's own record, so that a full disk is noticed.
_TRIAL_BYTES = 16 * 1024


def add_status(server: Flask, settings: Settings, results: BaseCache, try_workers: Callable[[], None]) -> None:
    cache = "redis" if settings.redis_url else "disk" if settings.cache_mb else "off"
    trials = {
        "data_folder": _Trial("disk", _try_data_folder),
        "cache": _Trial(cache, (lambda: None) if cache == "off" else lambda: _try_cache(results)),
        "workers": _Trial("celery" if settings.celery_url else "local", try_workers),
    }

    @server.get("/status")
    def status() -> tuple[Response, int]:
        deadline = time.monotonic() + PATIENCE_SECONDS
        begun = {name: trial.begin() for name, trial in trials.items()}
        parts = {name: {"kind": trials[name].kind, **_outcome(name, begun[name], deadline)} for name in trials}
        usable = all(part["ok"] for part in parts.values())
        response = jsonify(version=wvp_core.__version__, ok=usable, **parts)
        response.headers["Cache-Control"] = "no-store"
        return response, 200 if usable else 503


class _Trial:
    """Runs in a thread. One that is still under way is joined, so that a monitor cannot pile them up."""

    def __init__(self, kind: str, attempt: Callable[[], None]) -> None:
        self.kind, self._attempt = kind, attempt
        self._latest: Future[str | None] | None = None
        self._starting = threading.Lock()

    def begin(self) -> Future[str | None]:
        """Comes to hold the problem, if there is one."""
        with self._starting:
            if self._latest is None or self._latest.done():
                self._latest = Future()
                threading.Thread(target=self._run, args=[self._latest], daemon=True).start()
            return self._latest

    def _run(self, problem: Future[str | None]) -> None:
        try:
            self._attempt()
        except Exception as error:
            problem.set_result(getattr(error, "strerror", None) or harmless_text(error))
        else:
            problem.set_result(None)


def _outcome(name: str, trial: Future[str | None], deadline: float) -> dict[str, Any]:
    try:
        problem = trial.result(max(0, deadline - time.monotonic()))
    except TimeoutError:
        problem = f"no answer in {PATIENCE_SECONDS} s"
    if problem is None:
        return {"ok": True}
    _log.warning("Status of %s: %s", name, problem)
    return {"ok": False, "problem": problem}


def _try_data_folder() -> None:
    store.data_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
    path = store.data_folder() / f"status-{secrets.token_hex(8)}"
    try:
        with path.open("wb") as file:
            file.write(secrets.token_bytes(_TRIAL_BYTES))
            file.flush()
            os.fsync(file.fileno())
        # Uploads need locks, which not every network folder has.
        with locks.attempt(path) as taken:
            if not taken:
                raise OSError("a file cannot be locked")
    finally:
        path.unlink(missing_ok=True)


def _try_cache(results: BaseCache) -> None:
    if isinstance(results, NullCache):
        raise OSError("WVP_CACHE_DIR could not be used at the start")
    key, content = secrets.token_hex(32), secrets.token_bytes(_TRIAL_BYTES)
    # As in a real use, a look comes first: that makes a folder again that was cleared away.
    results.get(key)
    kept = results.set(key, content) and results.get(key) == content
    results.delete(key)
    if not kept:
        raise OSError("an entry could not be kept")
