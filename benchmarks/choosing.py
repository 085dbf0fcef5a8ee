"""How long the map of plans and the search for the best plan take, against the time to draw the payout page."""

from collections.abc import Iterator
from functools import partial
from itertools import count

import wvp_core

from .page import drawing_floor
from .report import Figure, median_ms

_FOR_LIFE = {"preset": "netherlands-today"}


def figures() -> Iterator[Figure]:
    floor = drawing_floor()
    for what, inputs in (("20 payments", {}), ("for life", _FOR_LIFE)):
        time = median_ms(partial(wvp_core.run, "plan-map", **inputs), 100)
        yield Figure(f"map of 310 plans, {what}, against the floor", time, "ms", floor, at_most=1)

    # A search keeps its grid for as long as only the limits move, so each run here gets a capital of its own.
    capitals = count(100_000)
    time = median_ms(lambda: wvp_core.run("best-plan", capital=next(capitals), **_FOR_LIFE), 20)
    yield Figure("best of 15,010 plans, for life, against the floor", time, "ms", floor, at_most=2)
    time = median_ms(partial(wvp_core.run, "best-plan", **_FOR_LIFE), 100)
    yield Figure("best plan when only a limit moves, against the floor", time, "ms", floor, at_most=0.2)
