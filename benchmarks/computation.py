"""How long the studies compute, against the time that the browser needs to draw them."""

from collections.abc import Iterator
from functools import partial

import wvp_core

from .page import drawing_floor
from .report import Figure, median_ms


def figures() -> Iterator[Figure]:
    floor = drawing_floor()
    for policy in ("sustainable", "constant"):
        time = median_ms(partial(wvp_core.run, "payout", years=60, policy=policy), 200)
        yield Figure(f"closed form, 60 payments, {policy}, against the floor", time, "ms", floor, at_most=0.1)
