"""Whose heavy work comes next."""

import math
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(eq=False)
class _Place:
    visitor: str
    since: float


class Turns:
    """One turn at a time, as threads share one processor. Whoever has waited longest is next.

    After a turn, a visitor counts as arriving only when each of the others could have had as much time. So the time
    is shared, and not the turns: costly work gets fewer of them, and many requests at once gain nothing.
    """

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._changed = threading.Condition()
        self._places: list[_Place] = []
        self._served: _Place | None = None
        self._due: dict[str, float] = {}

    @property
    def waiting(self) -> int:
        return len(self._places)

    def take(self, visitor: str, waited: float = 0, patience: float | None = None) -> bool:
        """Whether the turn came within `patience` seconds. `waited` is the time spent in earlier attempts."""
        place = _Place(visitor, self._clock() - waited)

        def is_next() -> bool:
            return self._served is None and min(self._places, key=self._rank) is place

        with self._changed:
            self._places.append(place)
            try:
                while not self._changed.wait_for(is_next, patience):
                    # Whoever only waits for their own work is not sent away.
                    if not patience or self._others(visitor):
                        return False
                self._served = _Place(visitor, self._clock())
                return True
            finally:
                self._places.remove(place)
                self._changed.notify_all()

    def end(self) -> None:
        with self._changed:
            if served := self._served:
                now, there = self._clock(), {place.visitor for place in self._places}
                self._due = {visitor: due for visitor, due in self._due.items() if due > now or visitor in there}
                self._due[served.visitor] = now + (now - served.since) * len(self._others(served.visitor))
            self._served = None
            self._changed.notify_all()

    def _others(self, visitor: str) -> set[str]:
        return {place.visitor for place in (*self._places, self._served) if place} - {visitor}

    def _rank(self, place: _Place) -> tuple[float, float]:
        return max(place.since, self._due.get(place.visitor, -math.inf)), place.since
