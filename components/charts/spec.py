"""What a chart holds, apart from how it is drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import PLAIN, Unit

# An "edge" pair bounds the band. A "reference" or a "limit" is what the plan is held against.
# A "sample" is one scenario: it has no label, is not in the table, and does not stretch the axis.
# "second" to "fourth" are the equals of "main", in other colours. A "point" is marked, with its name above it.
# A "highlight" takes the place of "main" where that runs along other lines: it is broad and pale, so they show through.
# A "baseline" is the same plan without one of its parts. A "margin" pair bounds a band that has no lines.
Role = Literal[
    "main",
    "second",
    "third",
    "fourth",
    "highlight",
    "bars",
    "point",
    "edge",
    "margin",
    "dashed",
    "reference",
    "baseline",
    "limit",
    "sample",
    "table_only",
]
# How a cell of a grid fares.
Standing = Literal["best", "equal", "within", "outside", "illegal"]


@dataclass(frozen=True)
class Series:
    """`group` is the plan or the panel that it belongs to. `unit` is given where it is not the chart's."""

    key: str
    name: Phrase
    x: Floats
    y: Floats
    role: Role = "main"
    unit: Unit | None = None
    group: str = ""
    # For each point, the inputs that a click on it loads.
    picks: Sequence[Mapping[str, float | str]] = ()
    # In a cloud, for each point: its place in the key, and which of the `remarks` ends its tooltip.
    shades: Sequence[int] = ()
    remarked: Sequence[int] = ()
    remarks: Sequence[Phrase] = ()
    # In a cloud, for each point: whether it is efficient. A line joins those, and the others fade.
    efficient: Sequence[bool] = ()
    # In a grid, for each cell. It has `remarks` too.
    standings: Sequence[Standing] = ()
    # For each bar, whether it is hatched.
    hatched: Sequence[bool] = ()
    # Without the line between its points.
    dots: bool = False
    in_prelude: bool = False
    plan_name: str = ""
    # In a comparison: the same for both plans, so drawn once and without a letter.
    shared: bool = False
    # What stands at the end of its line, where that is not its name.
    label: Phrase | None = None
    labelled: bool = True
    # Drawn only while its plan is alone: in a comparison it stays in the table.
    alone: bool = False
    # Among up to six plans in one chart, which of `theme.PLAN_STYLES` is its plan's. Any role but "main" is drawn thin.
    style: int | None = None


@dataclass(frozen=True)
class Prelude:
    """An earlier stretch of the x axis, in another unit, on a y axis of its own that starts at zero.

    It stands under `heading`, and the rest of the chart under `next_heading`. It does not go with panels.
    """

    heading: Phrase
    next_heading: Phrase
    unit: Unit
    tooltip: Text


@dataclass(frozen=True)
class Cloud:
    """Draws the main series as loose dots, and gives each dot a row in the table. It does not go with panels.

    `key` names the five shades: four that rise, and grey. `second_name` is for the dots of a second plan, and
    `line_name` for the line through the efficient dots.
    """

    y_name: Phrase
    key_title: Phrase
    key: Sequence[Phrase]
    second_name: Phrase
    line_name: Phrase


@dataclass(frozen=True)
class Grid:
    """Draws the main series as coloured cells, and gives each a row in the table. It does not go with panels.

    `rows` is the key of the series that has each cell's row; a point has its row as y. `ends` name the lowest and the
    highest colour, with a gap `value`. A click on a cell opens the page of the study `opens`.
    """

    rows: str
    y_name: Phrase
    key: Mapping[Standing, Phrase]
    ends: tuple[Text, Text]
    remarks_name: Phrase
    opens: str


@dataclass(frozen=True)
class Zone:
    """A shaded stretch of the x axis."""

    name: Phrase
    low: float
    high: float


@dataclass(frozen=True)
class Gist:
    """A chart's one figure, from which the title of a comparison is made."""

    subject: Phrase
    value: Phrase


@dataclass(frozen=True)
class Chart:
    """`tooltip` is a sentence whose gaps are `x` and the keys of series that share the x values of the main one.

    `panels` maps a group to its title."""

    title: Phrase
    measure: Phrase
    x_name: Phrase
    unit: Unit
    series: tuple[Series, ...]
    tooltip: Text
    gist: Gist
    note: Phrase | None = None
    # Takes the place of the note, also when it is the other plan that needs it.
    caveat: Phrase | None = None
    # For a comparison, where the note or the tooltip speaks of lines that only a plan alone has.
    compared_note: Phrase | None = None
    compared_tooltip: Text | None = None
    from_zero: bool = True
    panels: dict[str, Phrase] | None = None
    x_unit: Unit = PLAIN
    zone: Zone | None = None
    # Whether a line's label may add its last value.
    end_values: bool = True
    point_names: bool = True
    prelude: Prelude | None = None
    cloud: Cloud | None = None
    grid: Grid | None = None
    # Names each x, and lays the bars on their side. In the tooltip, `x` is then the name.
    categories: Mapping[int, Phrase] | None = None

    def groups(self) -> dict[str, list[Series]]:
        grouped: dict[str, list[Series]] = {}
        for series in self.series:
            grouped.setdefault(series.group, []).append(series)
        return grouped

    def unit_of(self, series: Series) -> Unit:
        return series.unit or (self.prelude.unit if self.prelude and series.in_prelude else self.unit)
