"""A chart's numbers as rows and columns."""

from dataclasses import dataclass

from wvp_core.base.language import Language
from wvp_core.base.units import Unit

from .naming import lettered
from .spec import Chart, Series


@dataclass(frozen=True)
class Column:
    """`values` has None in the rows for which the series has no number."""

    name: str
    unit: Unit
    values: list[float | None]


def columns_of(chart: Chart, language: Language) -> list[Column]:
    """The x values first. Rows are matched on x, since series start and end in different years."""
    if chart.cloud:
        dots = (series for series in chart.series if series.role != "point")
        return [Column(_heading(series, language), chart.unit_of(series), series.y.tolist()) for series in dots]
    rows = sorted({x for series in chart.series for x in series.x.tolist()})
    columns = [Column(_capitalised(chart.x_name.say(language)), chart.x_unit, rows)]
    for series in (series for series in chart.series if series.role != "sample"):
        by_x = dict(zip(series.x.tolist(), series.y.tolist(), strict=True))
        columns.append(Column(_heading(series, language), chart.unit_of(series), [by_x.get(x) for x in rows]))
    return columns


def written_table(chart: Chart, language: Language) -> list[list[str]]:
    """The header and the rows, as the page shows them."""
    written = [
        [column.name, *("" if value is None else column.unit(value).say(language) for value in column.values)]
        for column in columns_of(chart, language)
    ]
    return [list(row) for row in zip(*written, strict=True)]


def _heading(series: Series, language: Language) -> str:
    name = series.name.say(language)
    return f"{lettered(series.group, series.plan_name)}: {name}" if series.group else _capitalised(name)


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
