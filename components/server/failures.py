"""One line in the log for each failed request. It names the route as declared: a path or a query holds inputs."""

import logging
from http import HTTPMethod, HTTPStatus
from typing import Any

from flask import Flask, Response, g, request
from waitress.channel import HTTPChannel
from waitress.task import ErrorTask

from ..logs import adopt, described

_log = logging.getLogger(__name__)


def log_failures(server: Flask) -> None:
    # Flask's own line has the path and the exception's text.
    server.log_exception = _keep_fault  # type: ignore[method-assign]
    server.after_request(_log_if_failed)
    gunicorn = logging.getLogger("gunicorn.error")
    gunicorn.addFilter(_without_the_request)
    adopt(gunicorn)


def _keep_fault(exc_info: Any) -> None:
    g.fault = described(exc_info[1])


def _log_if_failed(response: Response) -> Response:
    if response.status_code >= HTTPStatus.BAD_REQUEST:
        method = request.method if request.method in HTTPMethod.__members__ else "(other method)"
        route = request.url_rule.rule if request.url_rule else "(no route)"
        _write(response.status_code, f"{method} {route} {g.get('fault', '')}".rstrip())
    return response


def _write(status: int, what: str) -> None:
    level = logging.ERROR if status >= HTTPStatus.INTERNAL_SERVER_ERROR else logging.WARNING
    _log.log(level, "Request failed: %d %s", status, what)


def _without_the_request(record: logging.LogRecord) -> bool:
    """Gunicorn quotes a request that it cannot read or answer."""
    if str(record.msg).startswith(("Invalid request from", "Error handling request")):
        record.msg, record.args = "Request failed: refused by gunicorn", None
    return True


class _LoggedRefusal(ErrorTask):
    def execute(self) -> None:
        _write(self.request.error.code, "refused by waitress")  # type: ignore[attr-defined]
        super().execute()


class LoggingChannel(HTTPChannel):
    """Waitress says nothing of a request that it refuses by itself."""

    error_task_class = _LoggedRefusal
