"""A chart's numbers as rows and columns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from wvp_core.base.language import Language
from wvp_core.base.units import PLAIN, Unit

from .naming import lettered
from .spec import Chart, Grid, Series


@dataclass(frozen=True)
class Column:
    """`values` has None in the rows for which the series has no number."""

    name: str
    unit: Unit
    values: Sequence[float | str | None]


def columns_of(chart: Chart, language: Language) -> list[Column]:
    """The x values first. Rows are matched on x, since series start and end in different years."""
    if chart.cloud or chart.grid:
        dots = [series for series in chart.series if series.role != "point"]
        numbers = [Column(_heading(series, language), chart.unit_of(series), series.y.tolist()) for series in dots]
        return numbers + [_remarks(series, chart.grid, language) for series in dots if chart.grid and series.remarks]
    rows = sorted({x for series in chart.series for x in series.x.tolist()})
    named = [chart.categories[int(x)].say(language) for x in rows] if chart.categories else rows
    columns = [Column(_capitalised(chart.x_name.say(language)), chart.x_unit, named)]
    for series in (series for series in chart.series if series.role != "sample"):
        by_x = dict(zip(series.x.tolist(), series.y.tolist(), strict=True))
        columns.append(Column(_heading(series, language), chart.unit_of(series), [by_x.get(x) for x in rows]))
    return columns


def written_table(chart: Chart, language: Language) -> list[list[str]]:
    """The header and the rows, as the page shows them."""
    written = [
        [column.name, *(_written(value, column.unit, language) for value in column.values)]
        for column in columns_of(chart, language)
    ]
    return [list(row) for row in zip(*written, strict=True)]


def _remarks(series: Series, grid: Grid, language: Language) -> Column:
    said = [remark.say(language).replace("\n", " ") for remark in series.remarks]
    return Column(
        _heading(replace(series, name=grid.remarks_name), language), PLAIN, [said[i] for i in series.remarked]
    )


def _written(value: float | str | None, unit: Unit, language: Language) -> str:
    return value or "" if value is None or isinstance(value, str) else unit(value).say(language)


def _heading(series: Series, language: Language) -> str:
    name = series.name.say(language)
    return f"{lettered(series.group, series.plan_name)}: {name}" if series.group else _capitalised(name)


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
