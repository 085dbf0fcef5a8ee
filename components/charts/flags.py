"""Names the marked points of a cloud, each where it hides the fewest dots.

Places are parts of the plot's width and height. The browser decides on its size, so those below are for a laptop.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from wvp_core.base.arrays import Floats

from .naming import literal

Trace = dict[str, Any]

# One step away from a point, in pixels and as parts; and half a flag's size.
_STEP_PIXELS = (24, 28)
_STEP = np.array([0.08, 0.14])
_HALF_SIZE = np.array([0.06, 0.08])
# By side: between which places there is room for a flag, also on a phone.
_ROOM = {1: (-1, 0.6), -1: (0.4, 2), 0: (0.12, 0.88)}
_ANCHORS = {1: "left", -1: "right", 0: "center"}


def flags(
    points: Sequence[tuple[str, Trace]], clouds: Sequence[Trace], across: list[float], up: list[float]
) -> list[dict[str, Any]]:
    """Plotly's annotations. `across` and `up` are the ranges of the axes."""

    def places(trace: Trace) -> Floats:
        return np.column_stack([_parts(trace["x"], across), _parts(trace["y"], up)])

    dots = np.concatenate([places(cloud) for cloud in clouds])
    taken = [places(trace)[0] for _, trace in points]
    annotations = []
    for text, trace in points:
        (place,) = places(trace)
        centres = {steps: place + _STEP * steps for steps in _ways_out(place)}
        hides = {
            steps: (_near(centre, np.array(taken), 1.5), _near(centre, dots, 1)) for steps, centre in centres.items()
        }
        side, rise = min(hides, key=hides.__getitem__)
        taken.append(centres[side, rise])
        annotations.append(_flag(text, trace, side, rise))
    return annotations


def _parts(values: list[float], span: list[float]) -> Floats:
    low, high = span
    return (np.array(values) - low) / (high - low) if high > low else np.full(len(values), 0.5)


def _ways_out(place: Floats) -> Iterator[tuple[int, int]]:
    """The steps aside and up that stay within the plot, the nearest first."""
    for rise, (side, (low, high)) in product((1, -1, 2, -2), _ROOM.items()):
        if low < place[0] < high and 0 < place[1] + rise * _STEP[1] < 0.95:
            yield side, rise


def _near(centre: Floats, places: Floats, reach: float) -> int:
    return int((np.abs(places - centre) < reach * _HALF_SIZE).all(axis=1).sum())


def _flag(text: str, trace: Trace, side: int, rise: int) -> dict[str, Any]:
    colour = trace["line"]["color"]
    return {
        "text": literal(text),
        "x": trace["x"][0],
        "y": trace["y"][0],
        "ax": side * _STEP_PIXELS[0],
        "ay": -rise * _STEP_PIXELS[1],
        "xanchor": _ANCHORS[side],
        "standoff": 8,
        "arrowhead": 0,
        "arrowwidth": 1.5,
        "arrowcolor": colour,
        "bgcolor": colour,
        "borderpad": 3,
        "font": {"color": "white"},
    }
