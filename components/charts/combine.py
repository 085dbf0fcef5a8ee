"""Makes one chart of several: two plans over each other, or panels side by side."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from wvp_core.base.language import Phrase, verbatim

from .spec import Chart, Gist, Role, Series

FIRST, SECOND = "A", "B"
_BOTH = verbatim("{subject}: A\N{NO-BREAK SPACE}{first}, B\N{NO-BREAK SPACE}{second}")
_OF_PLAN = verbatim("{letter}: {remark}")
_SIDE_LINES = ("second", "third", "fourth", "reference", "limit")
_AVERAGE = "mean"
# Averages that differ by a smaller part than this would lie on each other.
_VISIBLE = 0.005
_FIRST_PLAN_ONLY = ("dashed", "reference", "margin")


def compared(first: Chart, second: Chart) -> Chart:
    """The second plan keeps its main lines, and others that are its own. The rest of its numbers stay in the table."""
    if first.x_name != second.x_name:
        raise ValueError(f"One axis cannot show both {first.x_name} and {second.x_name}.")
    own, other = _in_company(first), _in_company(second)
    # In a cloud or a grid each plan keeps its own flag.
    shareable = _SIDE_LINES if first.cloud or first.grid else (*_SIDE_LINES, "point")
    shared = {a.key for a in own for b in other if a.key == b.key and a.role in shareable and _coincide(a, b)}

    own_average = {a.key for a in own for b in other if a.key == b.key == _AVERAGE and _apart(a, b)}

    def role_of(series: Series) -> Role:
        if series.key in own_average:
            return series.role
        return "table_only" if series.key in shared or series.role in _FIRST_PLAN_ONLY else series.role

    return replace(
        first,
        title=both(first.gist, second.gist),
        note=_remark(first.compared_note or first.note, second.compared_note or second.note),
        tooltip=first.compared_tooltip or first.tooltip,
        caveat=_remark(first.caveat, second.caveat),
        categories=first.categories and {**(second.categories or {}), **first.categories},
        series=(
            *(replace(series, group=FIRST, shared=series.key in shared) for series in own),
            *(replace(series, group=SECOND, role=role_of(series)) for series in other),
        ),
    )


def both(first: Gist, second: Gist) -> Phrase:
    return _BOTH(subject=first.subject, first=first.value, second=second.value)


def _in_company(chart: Chart) -> list[Series]:
    return [replace(each, role="table_only") if each.alone else each for each in chart.series if each.role != "sample"]


def _coincide(first: Series, second: Series) -> bool:
    """A limit is level, so it is the same one also when one plan runs longer."""
    if first.role == "limit":
        return np.array_equal(first.y[:1], second.y[:1])
    return np.array_equal(first.x, second.x) and np.array_equal(first.y, second.y)


def _apart(first: Series, second: Series) -> bool:
    return not (np.array_equal(first.x, second.x) and np.allclose(first.y, second.y, rtol=_VISIBLE, atol=0))


def _remark(first: Phrase | None, second: Phrase | None) -> Phrase | None:
    """There is room for one. It names its plan, unless it holds for both."""
    if first is None:
        return second and _OF_PLAN(letter=SECOND, remark=second)
    if second is not None and first.say("en") == second.say("en"):
        return first
    return _OF_PLAN(letter=FIRST, remark=first)


def side_by_side(title: Phrase, panels: Mapping[str, tuple[Phrase, Chart]]) -> Chart:
    """Charts of one kind on a shared axis. `panels` maps a short name to the panel's title and chart."""
    _, first = next(iter(panels.values()))
    return replace(
        first,
        title=title,
        series=tuple(replace(series, group=name) for name, (_, chart) in panels.items() for series in chart.series),
        panels={name: heading for name, (heading, _) in panels.items()},
    )
