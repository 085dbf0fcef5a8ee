"""Tells totals from their parts by arithmetic, since a total can have any name."""

from collections.abc import Collection, Iterator
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from ...base.arrays import Floats
from ...base.language import Text
from ..rows import Row
from .tally import in_the_file

# Statistical offices round each figure apart.
_ROUNDING = 0.01
_MOST_TO_COMBINE = 10
_MOST_PARTS = 500
_IS_TOTAL = Text(
    "this row adds up others. It is left out, with the other totals.",
    "deze rij is de som van andere. Hij telt niet mee, net als de andere totalen.",
)


def total_left_out(row: Row) -> Text:
    return in_the_file(row.about(_IS_TOTAL))


def totals_among(groups: Floats, never: Collection[int] = ()) -> set[int]:
    """Each row of `groups` that is the sum of two or more others. NaN marks where a group has no figure."""
    given, counts = ~np.isnan(groups), np.nan_to_num(groups)
    largest = int(counts.sum(axis=1).argmax())
    # If one group adds up all the others, none of those is a subtotal.
    if (
        largest not in never
        and counts.any(axis=1).sum() > 2
        and np.allclose(2 * counts[largest], counts.sum(axis=0), rtol=1e-9)
    ):
        return {largest}
    totals: set[int] = set()
    parts: list[int] = []
    for at in map(int, np.argsort(counts.sum(axis=1), kind="stable")):
        others = sorted(part for part in parts if counts[part, given[at]].any())
        # A group with a few figures only can match by chance.
        is_tried = at not in never and 1 < len(others) <= _MOST_PARTS
        is_tried = is_tried and 2 * given[at].sum() >= given[others].any(axis=0).sum()
        if is_tried and _some_add_up(counts[others][:, given[at]], counts[at, given[at]]):
            totals.add(at)
        else:
            parts.append(at)
    return totals


def _some_add_up(parts: Floats, total: Floats) -> bool:
    sizes, size = parts.sum(axis=1), total.sum()
    for chosen in _selections(parts, total):
        allowed = min(_ROUNDING * size, sizes[chosen].min() / 2)
        if len(chosen) > 1 and np.abs(parts[chosen].sum(axis=0) - total).sum() <= allowed:
            return True
    return False


def _selections(parts: Floats, total: Floats) -> Iterator[list[int]]:
    """Those whose size fits: any of a few parts; of many, neighbours or what least squares picks."""
    sizes, size = parts.sum(axis=1).tolist(), float(total.sum())
    places = range(len(parts))
    if len(parts) <= _MOST_TO_COMBINE:
        every = (list(chosen) for count in reversed(places) for chosen in combinations(places, count + 1))
        yield from (chosen for chosen in every if abs(sum(sizes[at] for at in chosen) - size) <= _ROUNDING * size)
        return
    running = np.append(0, np.cumsum(sizes))
    starts, ends = np.nonzero(np.abs(running - running[:, None] - size) <= _ROUNDING * size)
    yield from (list(range(start, end)) for start, end in zip(starts, ends, strict=True) if end > start)
    if len(parts) <= min(len(total), 60):
        yield from filter(None, [np.flatnonzero(np.linalg.lstsq(parts.T, total, rcond=None)[0] > 0.5).tolist()])


def sums_of_runs(amounts: Floats, is_part: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Which of the rows that are no parts add up all the parts straight above or below them, over one block or more."""
    others = np.flatnonzero(~is_part)
    running = np.append(0, np.cumsum(amounts * is_part))
    counted = np.append(0, np.cumsum(is_part))
    edges = np.concatenate([[0], others[:_MOST_PARTS], [len(amounts)]])
    found = np.zeros(len(amounts), bool)
    for at in others[:_MOST_PARTS]:
        fits = np.isclose(np.abs(running[edges] - running[at]), amounts[at], rtol=1e-7, atol=0.005)
        found[at] = amounts[at] > 0 and (fits & (np.abs(counted[edges] - counted[at]) > 1)).any()
    return found
