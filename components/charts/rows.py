"""Turns the figure of a bar chart on its side, so that each bar has room for a name."""

from collections.abc import Mapping
from typing import Any

from wvp_core.base.language import Language, Phrase

from . import theme
from .combine import SECOND
from .labels import is_own
from .naming import label_lead, literal
from .spec import Chart, Series


def as_rows(
    chart: Chart, categories: Mapping[int, Phrase], figure: dict[str, Any], language: Language
) -> dict[str, Any]:
    """The first category is on top. A key takes the place of the labels."""
    names = {number: name.say(language) for number, name in categories.items()}
    by_name = {f"{series.group} {series.key}".strip(): series for series in chart.series}
    data = [_turned(trace, by_name[trace["name"]], names) for trace in figure["data"]]
    layout = figure["layout"] | {
        "xaxis": figure["layout"]["yaxis"] | {"zerolinecolor": theme.MUTED, "tickangle": 0},
        "yaxis": {"range": [max(names) + 0.5, min(names) - 0.5], "fixedrange": True, "visible": False},
        "hovermode": "y",
    }
    key = [
        {
            "text": f"{_swatch(series)} {_lead(series)}{(series.label or series.name).say(language)}",
            "color": _ink(series),
        }
        for trace in data
        if (series := by_name[trace["name"]]).labelled
    ]
    return figure | {"data": data, "layout": layout, "labels": [], "key": key, "rows": list(names.items())}


def _turned(trace: dict[str, Any], series: Series, names: Mapping[int, str]) -> dict[str, Any]:
    turned = trace | {"x": trace["y"], "y": trace["x"], "orientation": "h"}
    if "hovertemplate" in trace:
        turned["hovertext"] = [literal(names[int(number)]) for number in series.x]
        turned["hovertemplate"] = trace["hovertemplate"].replace("%{x}", "%{hovertext}")
    return turned


def _ink(series: Series) -> str:
    colour: str = (theme.SECOND_PLAN_LINES if series.group == SECOND else theme.LINES)[series.role]["color"]
    return colour


def _swatch(series: Series) -> str:
    return "■" if series.role == "bars" else "●"


def _lead(series: Series) -> str:
    return f"{label_lead(series)}: " if is_own(series) else ""
