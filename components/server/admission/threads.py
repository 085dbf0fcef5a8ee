"""Threads to wait in, beside those that a server has for its work."""

import traceback
from concurrent.futures import ThreadPoolExecutor

WAITING_THREADS = 32


def widen_gunicorn() -> None:
    """Gunicorn's `--threads` are few, and it gives an application no handle on them but the stack of a request."""
    for frame, _ in traceback.walk_stack(None):
        if frame.f_globals.get("__name__") == "gunicorn.workers.gthread":
            worker = frame.f_locals.get("self")
            if worker is not None and isinstance(getattr(worker, "tpool", None), ThreadPoolExecutor):
                worker.tpool = ThreadPoolExecutor(worker.cfg.threads + WAITING_THREADS)
            return
