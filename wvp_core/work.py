"""How a long computation tells whoever started it how far it is."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .store import Progress

_listener: ContextVar[Progress] = ContextVar("listener", default=lambda _: None)


def report(done: float) -> None:
    """`done` runs from 0 to 1."""
    _listener.get()(done)


@contextmanager
def reporting_to(progress: Progress) -> Iterator[None]:
    token = _listener.set(progress)
    try:
        yield
    finally:
        _listener.reset(token)


@contextmanager
def step(position: int, steps: int) -> Iterator[None]:
    """Whatever reports inside counts as one of so many equal steps."""
    outer = _listener.get()
    with reporting_to(lambda done: outer((position + done) / steps)):
        yield
    outer((position + 1) / steps)
