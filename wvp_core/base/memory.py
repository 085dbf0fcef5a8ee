"""Every cache in memory, under one bound in bytes: WVP_MEMORY_MB. What has gone unused longest goes first.

Not cachetools, which sizes each entry by itself and once: here entries share buffers, and grow. A hit takes no lock.
"""

import itertools
import os
import re
import threading
import warnings
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property, wraps
from operator import attrgetter
from typing import Any, TypeVar, cast

from .weighing import Parts, weigh

T = TypeVar("T")
FunctionT = TypeVar("FunctionT", bound=Callable[..., Any])

SETTING = "WVP_MEMORY_MB"
_DEFAULT_MB = 200
# What it takes to keep an entry, whatever it holds.
_ENTRY_BYTES = 300
# Making room sorts all entries, so it frees some more than it must.
_LEFT_FILLED = 0.95


@dataclass(slots=True, eq=False)
class _Entry:
    cache: "Cache"
    key: Hashable
    value: Any
    used: int
    own_bytes: int
    parts: Parts


class _Ledger:
    """Counts a part once, however many entries hold it. Only to be changed under `lock`."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.entries: set[_Entry] = set()
        self.holders: Counter[int] = Counter()
        self.total = 0
        self._sizes: dict[int, int] = {}

    def add(self, entry: _Entry) -> None:
        self.entries.add(entry)
        entry.cache.entries[entry.key] = entry
        self.total += entry.own_bytes
        for identity, (_, size) in entry.parts.items():
            self.holders[identity] += 1
            if self.holders[identity] == 1:
                self._sizes[identity] = size
                self.total += size

    def drop(self, entries: Iterable[_Entry]) -> None:
        for entry in list(entries):
            self.entries.remove(entry)
            del entry.cache.entries[entry.key]
            self.total -= entry.own_bytes
            for identity in entry.parts:
                self.holders[identity] -= 1
                if not self.holders[identity]:
                    del self.holders[identity]
                    self.total -= self._sizes.pop(identity)

    def admit(self, entry: _Entry, bound: int) -> None:
        """One that is too large by itself pushes out no other."""
        if entry.own_bytes + sum(size for _, size in entry.parts.values()) > bound:
            return
        self.add(entry)
        if len(siblings := entry.cache.entries) > (most := entry.cache.most):
            self.drop(sorted(siblings.values(), key=_LAST_USE)[: 1 + most // 8])
        if self.total > bound:
            for oldest in sorted(self.entries - {entry}, key=_LAST_USE):
                self.drop([oldest])
                if self.total <= _LEFT_FILLED * bound:
                    break


_LAST_USE = attrgetter("used")
_tick = itertools.count().__next__
_ledger = _Ledger()


class Cache:
    """At most `most` entries. `impersonal` promises that nothing in them comes from a user's file.

    `size` gives the bytes of a value and its key, where weighing them would take too long.
    """

    def __init__(self, most: int, *, impersonal: bool = False, size: Callable[[Any], int] | None = None) -> None:
        self.most, self.impersonal, self._size = most, impersonal, size
        self.entries: dict[Hashable, _Entry] = {}

    def get(self, key: Hashable) -> Any:
        if (entry := self.entries.get(key)) is None:
            return None
        entry.used = _tick()
        return entry.value

    def set(self, key: Hashable, value: Any) -> None:
        """A value that is there already stays."""
        if key not in self.entries:
            entry, bound = self.weighed(key, value), _bound()
            with _ledger.lock:
                if key not in self.entries:
                    _ledger.admit(entry, bound)

    def clear(self) -> None:
        with _ledger.lock:
            _ledger.drop(self.entries.values())

    def weighed(self, key: Hashable, value: Any) -> _Entry:
        own_bytes, parts = (self._size(value), {}) if self._size else weigh(key, value)
        return _Entry(self, key, value, _tick(), _ENTRY_BYTES + own_bytes, parts)


def kept(
    most: int, *, impersonal: bool = False, size: Callable[[Any], int] | None = None
) -> Callable[[FunctionT], FunctionT]:
    """`lru_cache` within the bound; see `Cache`. If an argument may name a stored file, use `store.derived`."""

    def decorate(function: FunctionT) -> FunctionT:
        cache = Cache(most, impersonal=impersonal, size=size)
        find = cache.entries.get

        @wraps(function)
        def keeping(*arguments: Hashable, **named: Hashable) -> Any:
            key = (arguments, Cache, *named.items()) if named else arguments
            if (entry := find(key)) is not None:
                entry.used = _tick()
                return entry.value
            value = function(*arguments, **named)
            cache.set(key, value)
            return value

        vars(keeping).update(cache_clear=cache.clear)
        return cast("FunctionT", keeping)

    return decorate


def grew(part: object) -> None:
    """An object that may be in a cache calls this once it holds more than it did."""
    if id(part) not in _ledger.holders:
        return
    bound = _bound()
    with _ledger.lock:
        for entry in [entry for entry in _ledger.entries if id(part) in entry.parts]:
            if entry in _ledger.entries:
                _ledger.drop([entry])
                _ledger.admit(entry.cache.weighed(entry.key, entry.value), bound)


class lazy(cached_property[T]):  # noqa: N801
    """`cached_property` for an object that may be in a cache."""

    def __get__(self, instance: Any, owner: type[Any] | None = None) -> T:  # type: ignore[override]
        value: T = super().__get__(instance, owner)
        grew(instance)
        return value


def forget_personal() -> None:
    """A figure does not tell which file it came from, so all goes that may have come from any."""
    with _ledger.lock:
        _ledger.drop(entry for entry in _ledger.entries if not entry.cache.impersonal)


def bytes_kept() -> int:
    return _ledger.total


def megabytes_in(text: str | None) -> int:
    """The value of the setting. Raises `ValueError` with a sentence that names it."""
    if not text:
        return _DEFAULT_MB
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise ValueError(f"{SETTING}={text} is not allowed: use a whole number of megabytes, 0 or more.")
    return int(text)


def _bound() -> int:
    try:
        return megabytes_in(os.environ.get(SETTING)) * 1_000_000
    except ValueError as error:
        # Not an error here: this runs during imports, before a server can refuse to start in its own words.
        warnings.warn(f"{error} It is taken as {_DEFAULT_MB}.", stacklevel=1)
        return _DEFAULT_MB * 1_000_000
