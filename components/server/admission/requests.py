"""Every request begins as light work, and becomes heavy when it calls `work.take_turn`.

A script waits until it is answered. A page gets 202 after a short wait, says that it waits, and asks again with the
time that it has waited. So any worker knows its place, and a page that was closed has none.
"""

import threading
import time
from contextlib import ExitStack
from typing import Any

from flask import Flask, Response, g, request

from wvp_core.base import work
from wvp_core.declare.inputs import Inputs
from wvp_core.declare.study import Study

from ...state.actions import Compute
from ..cache import ResultCache
from ..files_api import files_api
from ..limits import BODY_BYTES
from .precedence import Precedence
from .threads import WAITING_THREADS, widen_gunicorn
from .turns import Turns
from .visitor import page_id, visitor, waited

_FIRST_PATIENCE_SECONDS, _PATIENCE_SECONDS = 0.5, 1.0
# The other threads are left to scripts, which cannot be sent back.
_MOST_PAGES_WAITING = WAITING_THREADS // 2
_COMPANY_SECONDS = 3


def in_turn(cache: ResultCache) -> Compute:
    """A cached result is light work, and so is the refusal of a long one."""

    def compute(study: Study[Any, Any], inputs: Inputs) -> Any:
        if not (study.is_light(inputs) or study.is_long(inputs)):
            if (result := cache.find(study, inputs)) is not None:
                return result
            work.take_turn()
        return cache.at_once(study, inputs)

    return compute


class Admission:
    """What the requests of one process share."""

    def __init__(self) -> None:
        self.turns, self.precedence = Turns(), Precedence()
        self._last_page = ""
        self._company_until = 0.0

    def meet(self, page: str) -> None:
        if not page or self._last_page not in ("", page):
            self._company_until = time.monotonic() + _COMPANY_SECONDS
        self._last_page = page

    @property
    def has_company(self) -> bool:
        """Giving way slows work a little, which a page that is alone is spared."""
        return time.monotonic() < self._company_until


class _Request(ExitStack):
    def __init__(self, admission: Admission) -> None:
        super().__init__()
        self._admission = admission
        self._has_turn = False
        self._may_return = bool(page_id()) and (request.content_length or 0) <= BODY_BYTES
        self._light = self.enter_context(ExitStack())
        # An upload lasts as long as the line is slow, and hardly computes.
        if request.blueprint != files_api.name:
            self._light.enter_context(admission.precedence.light())
        self.enter_context(work.queueing_at(self))

    def stay(self) -> None:
        self._may_return = False

    def take_turn(self) -> None:
        if self._has_turn:
            return
        self._light.close()
        admission = self._admission
        if not admission.turns.take(visitor(), waited(), self._patience()):
            raise work.QueuedError
        self._has_turn = True
        self.callback(admission.turns.end)
        if admission.has_company:
            self.enter_context(admission.precedence.giving_way())

    def _patience(self) -> float | None:
        if not self._may_return:
            return None
        if self._admission.turns.waiting >= _MOST_PAGES_WAITING:
            return 0
        return _PATIENCE_SECONDS if waited() else _FIRST_PATIENCE_SECONDS


def admit(server: Flask) -> None:
    admission = server.extensions["admission"] = Admission()
    first_request = threading.Lock()

    @server.before_request
    def begin() -> None:
        if first_request.acquire(blocking=False):
            widen_gunicorn()
        if request.method == "POST":
            admission.meet(page_id())
        g.admitted = _Request(admission)
        # It was found to be heavy before.
        if waited():
            work.take_turn()

    @server.teardown_request
    def end(_: BaseException | None) -> None:
        if admitted := g.pop("admitted", None):
            admitted.close()

    @server.errorhandler(work.QueuedError)
    def send_back(_: work.QueuedError) -> Response:
        return Response("Other visitors are ahead; ask again.\n", 202, mimetype="text/plain")
