"""Jobs as processes of this machine, which talk to the server through diskcache."""

import atexit
import logging
import multiprocessing
import os
import shutil
import signal
import sqlite3
import sys
import tempfile
import threading
import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import diskcache
import psutil
from dash import DiskcacheManager

from wvp_core.base import store

from ...library import locks
from ...logs import log_to_stderr
from ..admission.visitor import page_id
from ..erasure import Eraser
from ..settings import Settings
from ..stores import make_private_folder
from .task import compute_view
from .watch import BUSY, LOST, Watched, unasked_seconds

_log = logging.getLogger(__name__)

_KEPT_SECONDS = 3600
_TIMEOUT_SECONDS = 5
_NICENESS = 10
# A page that waits for a place asks every two seconds.
_PLACE_KEPT_SECONDS = 5
# A fork of a server with threads can inherit a lock that is never freed. A fork server has no such threads, and has
# the studies imported already. Windows has no fork, and on macOS it is not safe.
if sys.platform == "linux":
    _PROCESSES = multiprocessing.get_context("forkserver")
else:
    _PROCESSES = multiprocessing.get_context("spawn")


class LocalManager(Watched, DiskcacheManager):
    """A job's id is its process id and the time at which that began, since process ids are used again."""

    def __init__(self, settings: Settings) -> None:
        # DiskcacheManager's own __init__ opens `handle` at once, and wants a package for processes that is not used.
        self.cache_by, self.expire, self.func_registry = None, None, {}
        self._settings = settings
        self._folder = settings.cache_dir / "jobs"
        self._opened: tuple[int, diskcache.Cache] | None = None

    @property
    def handle(self) -> diskcache.Cache:
        try:
            return self._open()
        except (OSError, sqlite3.DatabaseError) as error:
            _log.warning("Long computations use a temporary folder, as WVP_CACHE_DIR cannot be used: %s", error)
            self._folder, self._opened = Path(tempfile.mkdtemp(prefix="wvp-jobs-")), None
            atexit.register(shutil.rmtree, self._folder, ignore_errors=True)
            return self._open()

    def folder(self) -> Path:
        return self._folder

    def _open(self) -> diskcache.Cache:
        """Anew, if the folder was cleared away meanwhile."""
        make_private_folder(self._folder)
        database = self._folder / diskcache.core.DBNAME
        if not (self._opened and database.exists() and database.stat().st_ino == self._opened[0]):
            cache = diskcache.Cache(self._folder, timeout=_TIMEOUT_SECONDS)
            self._opened = (database.stat().st_ino, cache)
        return self._opened[1]

    def start(self, key: str, job_fn: Any, order: str, owner: str | None) -> str:
        handle = self.handle
        # Dash's `job_fn` is a closure, which cannot be sent to another process.
        arguments = (key, order, owner, self._settings, self._folder, store.data_folder())
        # The count is shared by all servers that share the folder.
        with locks.held(self._folder / "start.lock"):
            running = [job for job in handle.get("running", []) if _process(job)]
            for abandoned in [job for job in running if _asked(job) not in handle]:
                self.stop(abandoned)
                running.remove(abandoned)
            if not _is_next(handle, page_id(), free=self._settings.jobs - len(running)):
                return BUSY
            if sys.platform == "linux":
                _PROCESSES.set_forkserver_preload([__name__])
            process = _PROCESSES.Process(target=_run, args=arguments, daemon=True)
            process.start()
            started = psutil.Process(process.pid)
            with suppress(psutil.Error):
                started.nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", _NICENESS))
            job = _id_of(started)
            handle.set("running", [*running, job])
            _note_asked(handle, job)
        return job

    def check(self) -> None:
        self.handle.set("checked", os.urandom(16), expire=_TIMEOUT_SECONDS)
        if sys.platform == "linux":
            _PROCESSES.set_forkserver_preload([__name__])
        # Not by its exit code, which a thread that starts a job meanwhile may take away.
        heard, said = _PROCESSES.Pipe(duplex=False)
        with heard:
            with said:
                _PROCESSES.Process(target=said.send_bytes, args=[b"here"], daemon=True).start()
            heard.recv_bytes()

    def stop(self, job: str) -> None:
        if process := _process(job):
            with suppress(psutil.NoSuchProcess):
                process.kill()

    def trouble(self, key: str, job: str) -> str | None:
        _note_asked(self.handle, job)
        return None if _process(job) else LOST

    def part_done(self, key: str) -> float | None:
        done: float | None = self.handle.get(_progress(key))
        return done


def _is_next(handle: diskcache.Cache, page: str, free: int) -> bool:
    """Places go to the pages in the order in which they first asked."""
    line = [each for each in handle.get("line", []) if _asked(each) in handle]
    if page not in line:
        line.append(page)
    if is_next := line.index(page) < free:
        line.remove(page)
    else:
        handle.set(_asked(page), True, expire=_PLACE_KEPT_SECONDS)
    handle.set("line", line)
    return is_next


def _note_asked(handle: diskcache.Cache, job: str) -> None:
    handle.set(_asked(job), True, expire=unasked_seconds())


def _end_when_abandoned(handle: diskcache.Cache) -> None:
    # The server notes the job only once it has begun.
    time.sleep(_TIMEOUT_SECONDS)
    asked = _asked(_id_of(psutil.Process()))
    while asked in handle:
        time.sleep(1)
    os._exit(0)


def _run(key: str, order: str, owner: str | None, settings: Settings, folder: Path, data_folder: Path) -> None:
    # Ctrl+C is for the server, which then ends its jobs.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    log_to_stderr()
    os.environ["WVP_DATA_DIR"] = str(data_folder)
    with diskcache.Cache(folder, timeout=_TIMEOUT_SECONDS) as handle:
        threading.Thread(target=_end_when_abandoned, args=[handle], daemon=True).start()
        keep = partial(handle.set, expire=_KEPT_SECONDS)
        with Eraser(settings, lambda: folder).working():
            keep(key, compute_view(partial(keep, _progress(key)), order, owner, settings))


def _progress(key: str) -> str:
    """Dash clears this entry together with the result."""
    return str(DiskcacheManager._make_progress_key(key))  # type: ignore[no-untyped-call]


def _asked(job: str) -> str:
    return f"asked-{job}"


def _id_of(process: psutil.Process) -> str:
    # On Linux the time of a start moves when the clock is set; the time since booting does not.
    began = process.create_time() - (psutil.boot_time() if sys.platform == "linux" else 0)
    return f"{process.pid}-{round(began * 100)}"


def _process(job: str) -> psutil.Process | None:
    with suppress(psutil.Error):
        process = psutil.Process(int(job.partition("-")[0]))
        if _id_of(process) == job and process.status() != psutil.STATUS_ZOMBIE:
            return process
    return None
