"""How long the studies compute, against the time to draw their charts or their random numbers."""

from collections.abc import Iterator
from functools import partial

import numpy as np

import wvp_core

from .page import drawing_floor
from .report import Figure, median_ms


def figures() -> Iterator[Figure]:
    floor = drawing_floor()
    for policy in ("sustainable", "constant"):
        time = median_ms(partial(wvp_core.run, "payout", years=60, policy=policy), 200)
        yield Figure(f"closed form, 60 payments, {policy}, against the floor", time, "ms", floor, at_most=0.1)
    yield from simulation_figures()


def simulation_figures() -> Iterator[Figure]:
    """Without a scenario set nothing is kept between runs, so each one draws its own numbers."""

    def simulation(scenarios: int, repeats: int) -> float:
        return median_ms(partial(wvp_core.run, "payout", compounding="annual", scenarios=scenarios), repeats)

    # Twenty payments are invested for nineteen years.
    drawing = median_ms(lambda: np.random.default_rng(1).standard_normal((19, 10_000)), 40)
    base = simulation(10_000, 40)
    yield Figure("10,000 scenarios × 20 years, against drawing the random numbers", base, "ms", drawing, at_most=6)
    yield Figure("100,000 scenarios, against 10,000", simulation(100_000, 9), "ms", base, at_most=12)
