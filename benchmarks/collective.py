"""How long the collective's studies compute, against the time to draw their charts."""

from collections.abc import Callable, Iterator
from functools import partial

import wvp_core
from wvp_core.collective import FundInputs
from wvp_core.collective.fund.study import without_simulation

from .page import drawing_floor
from .report import Figure, median_ms

DETERMINISTIC: dict[str, Callable[[], object]] = {
    "fund, without its simulation": lambda: without_simulation(FundInputs()),
    "redistribution": partial(wvp_core.run, "redistribution"),
    "funding": partial(wvp_core.run, "funding"),
}


def figures() -> Iterator[Figure]:
    floor = drawing_floor()
    for name, work in DETERMINISTIC.items():
        yield Figure(f"{name}, against the floor", median_ms(work, 200), "ms", floor, at_most=0.1)
    yield Figure(
        "fund, with its simulation, against the floor", median_ms(partial(wvp_core.run, "fund"), 20), "ms", floor
    )
