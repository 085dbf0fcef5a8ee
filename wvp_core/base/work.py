"""How a long computation tells whoever started it how far it is."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from .store import Progress

ItemT = TypeVar("ItemT")

_listener: ContextVar[Progress] = ContextVar("listener", default=lambda _: None)


class PostponedError(Exception):
    """A result takes too long to compute here and now."""


def report(done: float) -> None:
    """`done` runs from 0 to 1."""
    _listener.get()(done)


def counted(items: Iterable[ItemT], count: int) -> Iterator[ItemT]:
    """Reports after each of `count` items."""
    for done, item in enumerate(items, 1):
        yield item
        report(done / count)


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
