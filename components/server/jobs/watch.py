"""What Dash's managers lack: they end a dead job without a word, or wait for it for ever."""

import json
import logging
import secrets
from pathlib import Path
from typing import Any

from dash.background_callback.managers import BaseBackgroundCallbackManager

from ..admission.visitor import is_in_view
from ..owner import shelf

_log = logging.getLogger(__name__)

# Why a job gives no view. A job that was never started has one of these in place of its id.
BUSY, NO_WORKER, LOST = "busy", "unavailable", "lost"
_UNSTARTED = (BUSY, NO_WORKER)


def unasked_seconds() -> int:
    """How long a job outlives a page that closed without a word. A hidden tab may ask only once a minute."""
    return 10 if is_in_view() else 75


class Watched(BaseBackgroundCallbackManager):
    """Stands before one of Dash's managers. Every poll then gets the progress, the view or a trouble."""

    def start(self, key: str, job_fn: Any, order: str, owner: str | None) -> str:
        """The job's id, or `BUSY` or `NO_WORKER`."""
        raise NotImplementedError

    def stop(self, job: str) -> None:
        raise NotImplementedError

    def trouble(self, key: str, job: str) -> str | None:
        """Why this job will never give a result, if that is so."""
        raise NotImplementedError

    def part_done(self, key: str) -> float | None:
        """None until the job has begun."""
        raise NotImplementedError

    def check(self) -> None:
        """Raises if no job could run now. That all places are taken is no fault."""
        raise NotImplementedError

    def folder(self) -> Path | None:
        """Where outcomes are kept, if that is on disk."""
        return None

    def build_cache_key(self, fn: Any, args: Any, *_: Any, **__: Any) -> str:
        return f"wvp-job-{secrets.token_hex(16)}-{int(args[0]['ticket'])}"

    def call_job_fn(self, key: str, job_fn: Any, args: Any, context: Any) -> str:
        """Dash's `context` is not passed on: it holds the request's cookies and password."""
        try:
            return self.start(key, job_fn, json.dumps(args[0]), shelf().owner)
        except Exception as error:
            _log.warning("A long computation could not be started: %s: %s", type(error).__name__, error)
            return NO_WORKER

    def terminate_job(self, job: str | None) -> None:
        if job and job not in _UNSTARTED:
            try:
                self.stop(job)
            except Exception as error:
                _log.warning("A long computation could not be stopped: %s: %s", type(error).__name__, error)

    def job_running(self, job: str) -> bool:
        """For Dash it runs until `get_result` gives something."""
        return True

    def get_progress(self, key: str) -> list[dict[str, Any]]:
        try:
            done = self.part_done(key)
        except Exception:
            done = None
        # The page takes any change as a sign that the server is still there.
        return [{"ticket": _ticket(key), "done": done, "poll": secrets.token_hex(4)}]

    def get_result(self, key: str, job: str | None) -> Any:
        return self._outcome(key, job) if job else self.UNDEFINED

    def get_updated_props(self, key: str) -> dict[str, Any]:
        return {}

    def _outcome(self, key: str, job: str) -> Any:
        if job in _UNSTARTED:
            return {"ticket": _ticket(key), "trouble": job}
        try:
            # Asked first, so that a job that ends meanwhile is not taken for dead.
            trouble = self.trouble(key, job)
            result = super().get_result(key, None)  # type: ignore[no-untyped-call]
        except Exception as error:
            _log.warning("A long computation is out of reach: %s: %s", type(error).__name__, error)
            trouble, result = LOST, self.UNDEFINED
        if result is not self.UNDEFINED:
            return {"ticket": _ticket(key), **result}
        return {"ticket": _ticket(key), "trouble": trouble} if trouble else self.UNDEFINED


def _ticket(key: str) -> int:
    return int(key.rpartition("-")[2])
