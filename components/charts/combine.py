"""Makes one chart of several: two plans over each other, or panels side by side."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from wvp_core.language import Phrase, verbatim

from .spec import Chart, Series

FIRST, SECOND = "A", "B"
_BOTH = verbatim("{subject}: A\N{NO-BREAK SPACE}{first}, B\N{NO-BREAK SPACE}{second}")


def compared(first: Chart, second: Chart) -> Chart:
    """The second plan keeps its main lines, and a limit if that is its own. Its other numbers stay in the table."""
    if first.x_name != second.x_name:
        raise ValueError(f"One axis cannot show both {first.x_name} and {second.x_name}.")

    def is_drawn(series: Series) -> bool:
        if series.role == "limit":
            return not any(own.key == series.key and np.array_equal(own.y[:1], series.y[:1]) for own in first.series)
        return series.role not in ("dashed", "reference", "table_only")

    return replace(
        first,
        title=_BOTH(subject=first.gist.subject, first=first.gist.value, second=second.gist.value),
        caveat=first.caveat or second.caveat,
        series=(
            *(replace(series, group=FIRST) for series in first.series if series.role != "sample"),
            *(
                replace(series, group=SECOND, role=series.role if is_drawn(series) else "table_only")
                for series in second.series
                if series.role != "sample"
            ),
        ),
    )


def side_by_side(title: Phrase, panels: Mapping[str, tuple[Phrase, Chart]]) -> Chart:
    """Charts of one kind on a shared axis. `panels` maps a short name to the panel's title and chart."""
    _, first = next(iter(panels.values()))
    return replace(
        first,
        title=title,
        series=tuple(replace(series, group=name) for name, (_, chart) in panels.items() for series in chart.series),
        panels={name: heading for name, (heading, _) in panels.items()},
    )
