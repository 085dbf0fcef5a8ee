"""How a computation tells whoever started it that it is heavy, and how far it is."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Protocol, TypeVar

from .store import Progress

ItemT = TypeVar("ItemT")

_listener: ContextVar[Progress] = ContextVar("listener", default=lambda _: None)


class PostponedError(Exception):
    """A result takes too long to compute here and now."""


class QueuedError(Exception):
    """Others are ahead, and whoever asked will ask again."""


class Queue(Protocol):
    def take_turn(self) -> None: ...

    def stay(self) -> None: ...


_queue: ContextVar[Queue | None] = ContextVar("queue", default=None)


def take_turn() -> None:
    """What follows is heavy. On a server this waits for others' heavy work, or raises `QueuedError`."""
    if queue := _queue.get():
        queue.take_turn()


def stay() -> None:
    """What follows must not be done twice, so `take_turn` waits however long it takes."""
    if queue := _queue.get():
        queue.stay()


@contextmanager
def queueing_at(queue: Queue) -> Iterator[None]:
    token = _queue.set(queue)
    try:
        yield
    finally:
        _queue.reset(token)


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
