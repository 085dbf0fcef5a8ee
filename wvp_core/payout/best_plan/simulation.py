"""Corrects a grid of formula results by simulating the few plans on which the answer of a search rests."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...base import work
from ..choosing import Measures
from ..plan_grid import PERIODS, Grid
from .search import SIDES, Search

# Simulated first for every period, so that the whole grid is roughly right before the search starts.
_FIRST_EXPOSURES = (0.0, 0.15, 0.4, 1.5)
# Past this many simulations, the search chooses among the plans that it has simulated.
_MOST = 200
# The number is not known ahead; progress is at a half after this many.
_HALFWAY = 30


def confirmed_search(grid: Grid, search_in: Callable[[Grid], Search], simulate: Callable[[int], Measures]) -> Search:
    """A search whose `decisive` plans are all simulated. `simulate` takes a plan's position in `grid`."""
    known: dict[int, Measures] = {}

    def learn(plans: Iterable[int]) -> None:
        for plan in plans:
            # Without risk, the spreading period makes no difference.
            same = 0 if grid.exposure[plan] == 0 else plan
            if same not in known:
                with work.reporting_to(lambda _: None):
                    known[same] = simulate(same)
            known[plan] = known[same]
            work.report(len(known) / (len(known) + _HALFWAY))

    lawful_periods = np.unique(grid.smoothing[grid.lawful()])
    learn(np.flatnonzero(np.isin(grid.exposure, _FIRST_EXPOSURES) & np.isin(grid.smoothing, lawful_periods)).tolist())
    while True:
        search = search_in(_corrected(grid, known))
        wanted = search.decisive() - known.keys()
        if not wanted:
            return search
        if len(known) >= _MOST:
            return search.among(list(known))
        learn(sorted(wanted))


def _corrected(grid: Grid, known: dict[int, Measures]) -> Grid:
    """Exact for the simulated plans. Between two of one period, what the formulas miss is interpolated."""
    measures: dict[str, Any] = {name: getattr(grid, name).copy() for name in SIDES}
    for row in np.arange(len(grid.exposure)).reshape(len(PERIODS), -1):
        if plans := sorted(plan for plan in known if row[0] <= plan <= row[-1]):
            for name, values in measures.items():
                missed = np.array([getattr(known[plan], name) for plan in plans]) - values[plans]
                values[row] += np.interp(row, plans, missed)
    return replace(grid, **measures)
