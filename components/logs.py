"""The log: one line for each event, with a time and a level, and without what a user sent.

The text of an exception may quote an input or a cell of a file, so only its type and its place in the code are kept.
"""

import logging
import os
import sys
import threading
import traceback
from datetime import datetime
from pathlib import Path

_log = logging.getLogger(__name__)

_FRAMES = 8
_CAUSES = 4
# These tell why a connection failed, and know nothing of what was to be sent.
_OF_A_CONNECTION = {
    ("redis.exceptions", "ConnectionError"),
    ("redis.exceptions", "TimeoutError"),
    ("kombu.exceptions", "OperationalError"),
}


def log_to_stderr() -> None:
    """For the start of a process. Handlers that the host has set up stay, with their own format."""
    root = logging.getLogger()
    if root.handlers:
        for handler in root.handlers:
            handler.addFilter(_without_inputs)
        return
    root.addHandler(logging.StreamHandler())
    adopt(root)
    logging.captureWarnings(True)
    sys.excepthook = lambda _, error, __: _log.critical("The process ends.", exc_info=error)
    threading.excepthook = lambda failed: _log.error("A thread ends.", exc_info=failed.exc_value)


def adopt(logger: logging.Logger) -> None:
    """Makes the handlers of another library write as ours do."""
    for handler in logger.handlers:
        handler.setFormatter(_Line())
        handler.addFilter(_without_inputs)


def described(error: BaseException) -> str:
    """The exception and those that led to it, each with its innermost frames."""
    told: list[str] = []
    cause: BaseException | None = error
    while cause and len(told) < _CAUSES:
        frames = reversed(traceback.extract_tb(cause.__traceback__, -_FRAMES))
        places = " < ".join(f"{'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno}" for frame in frames)
        number = cause.errno if isinstance(cause, OSError) else None
        told.append(f"{type(cause).__name__}{f' ({os.strerror(number)})' if number else ''} at {places or '?'}")
        cause = cause.__cause__ or (None if cause.__suppress_context__ else cause.__context__)
    return "; after ".join(told)


def harmless_text(error: BaseException) -> str:
    """What the system or a connection says went wrong; of any other exception, only the type."""
    kinds = {(kind.__module__, kind.__name__) for kind in type(error).__mro__}
    return str(error) if isinstance(error, OSError) or kinds & _OF_A_CONNECTION else type(error).__name__


def _without_inputs(record: logging.LogRecord) -> bool:
    if isinstance(record.args, tuple):
        record.args = tuple(harmless_text(each) if isinstance(each, BaseException) else each for each in record.args)
    if record.exc_info and (error := record.exc_info[1]):
        record.msg, record.args = f"{record.getMessage()} {described(error)}", None
        record.exc_info = record.exc_text = None
    return True


class _Line(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        moment = datetime.fromtimestamp(record.created).astimezone().isoformat(timespec="milliseconds")
        return f"{moment} {record.levelname} [{record.process}] {' '.join(record.getMessage().split())}"
