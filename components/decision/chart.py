"""The plans' medians and bad weather in one chart."""

from collections.abc import Sequence

import numpy as np

from wvp_core.base.language import Text
from wvp_core.base.units import EURO
from wvp_core.decision.figures import Figures, Timeline
from wvp_core.declare.inputs import Inputs

from ..charts.spec import Chart, Gist, Role, Series, Zone
from . import words
from .record import LETTERS
from .sentences import when

_LINES: dict[str, tuple[Text, Role]] = {
    "p50": (Text("median", "verwacht"), "main"),
    "p5": (Text("bad weather", "slecht weer"), "edge"),
}
# In years: the strip that marks the reported moment.
_HALF_A_MARK = 0.2
_TITLE = Text("Bad weather {when}: {range}", "Slecht weer {when}: {range}")
_RANGE = Text("{low} to {high}", "{low} tot {high}")
_NOTE = Text("Thick: the median. Thin: bad weather (5%).", "Dik: verwacht weer (mediaan). Dun: slecht weer (5%).")
_AGE = Text("age", "leeftijd")
_YEARS = Text("years after retirement", "jaren na pensionering")
_TOOLTIP = Text("median {p50}, bad weather {p5}", "verwacht {p50}, slecht weer {p5}")


def plans_chart(names: Sequence[str], figures: Sequence[Figures], timeline: Timeline, terms: Inputs) -> Chart:
    x = np.array(timeline.moments, dtype=np.float64)
    series = [
        Series(weather, line, x, each.paths[weather], role, group=LETTERS[position], plan_name=name, style=position)
        for position, (name, each) in enumerate(zip(names, figures, strict=True))
        for weather, (line, role) in _LINES.items()
    ]
    low, high = (pick(each.reported["p5"] for each in figures) for pick in (min, max))
    spread = EURO(low) if EURO.rounded(low) == EURO.rounded(high) else _RANGE(low=EURO(low), high=EURO(high))
    return Chart(
        title=_TITLE(when=when(timeline), range=spread),
        measure=words.REAL if dict(terms)["real"] else words.NOMINAL,
        x_name=_AGE if timeline.by_age else _YEARS,
        unit=EURO,
        series=tuple(series),
        tooltip=_TOOLTIP,
        gist=Gist(words.WEATHERS["p5"](when=when(timeline)), spread),
        note=_NOTE,
        zone=Zone(when(timeline), timeline.reported - _HALF_A_MARK, timeline.reported + _HALF_A_MARK),
        from_zero=False,
        end_values=False,
    )
