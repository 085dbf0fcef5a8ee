"""A chart as a Plotly figure. Plain dicts, because building a `go.Figure` takes longer than drawing it."""

import math
import re
import textwrap
from html import escape
from typing import Any

import numpy as np
from babel.numbers import get_decimal_symbol, get_group_symbol

from wvp_core.arrays import Floats
from wvp_core.language import LANGUAGES, Language
from wvp_core.units import Unit

from . import theme
from .combine import SECOND
from .spec import Chart, Series

_SEPARATORS = {language: get_decimal_symbol(language) + get_group_symbol(language) for language in LANGUAGES}
_TOOLTIP_WIDTH = 46
_PANEL_GAP = 0.025
_X_TICK_STEPS = (1, 2, 5, 10, 20, 25, 50, 100)


def figure_of(chart: Chart, language: Language) -> dict[str, Any]:
    """`data` and `layout` are Plotly's. The browser fits the y axis to `extent` and places the `labels`."""
    data, labels = [], []
    groups = chart.groups()
    for position, (group, members) in enumerate(groups.items()):
        is_second = group == SECOND and not chart.panels
        axis = _axis_name(position) if chart.panels else "x"
        lines = theme.SECOND_PLAN_LINES if is_second else theme.LINES
        drawn = [series for series in members if series.role != "table_only"]
        # The band fills between two traces that follow each other, and lies under the rest.
        for order, series in enumerate(sorted(drawn, key=lambda series: series.role != "edge")):
            trace = _trace(series, chart.unit, lines[series.role], axis)
            if series.role == "edge" and order == 1 and not is_second:
                trace |= {"fill": "tonexty", "fillcolor": theme.BAND}
            if series.role == "main":
                trace |= _tooltip(chart, series, members, language)
            data.append(trace)
        if not chart.panels or position == len(groups) - 1:
            named = [series for series in drawn if series.role != "sample"]
            labels += [_label(chart, series, lines[series.role]["color"], axis, language) for series in named]
    return {"data": data, "layout": _layout(chart, language), "labels": labels, "extent": _extent(chart)}


def _axis_name(position: int) -> str:
    return f"x{position + 1}" if position else "x"


def _shown(values: Floats, unit: Unit) -> list[float]:
    shown: list[float] = np.round(values * unit.scale, 6).tolist()
    return shown


def _trace(series: Series, unit: Unit, line: dict[str, Any], axis: str) -> dict[str, Any]:
    trace = {
        "type": "scatter",
        "mode": "lines",
        "name": f"{series.group} {series.key}".strip(),
        "x": series.x.tolist(),
        "y": _shown(series.y, unit),
        "xaxis": axis,
        "line": line,
        "hoverinfo": "skip",
    }
    if len(series.x) == 1:
        trace |= {"mode": "markers", "marker": {"color": line["color"], "size": 3 * line["width"] + 2}}
    return trace


def _tooltip(chart: Chart, main: Series, members: list[Series], language: Language) -> dict[str, Any]:
    """The sentence as a template that Plotly fills, so that no number is written until it is pointed at."""
    sentence = chart.tooltip.say(language)
    named = [series for series in members if f"{{{series.key}}}" in sentence]
    gaps = {"x": "%{x}"}
    for column, series in enumerate(named):
        unit = chart.unit_of(series)
        prefix, suffix = unit.affixes(language)
        gaps[series.key] = f"<b>{prefix}%{{customdata[{column}]:,.{unit.decimals}f}}{suffix}</b>"
    wrapped = "<br>".join(textwrap.wrap(f"{main.group}: {sentence}" if main.group else sentence, _TOOLTIP_WIDTH))
    return {
        "hoverinfo": "all",
        "hovertemplate": re.sub(r"\{(\w+)\}", lambda gap: gaps[gap[1]], wrapped) + "<extra></extra>",
        "customdata": list(zip(*(_shown(series.y, chart.unit_of(series)) for series in named), strict=True)),
    }


def _label(chart: Chart, series: Series, colour: str, axis: str, language: Language) -> dict[str, Any]:
    belongs_to_a_plan = series.group == SECOND or series.role not in ("reference", "limit")
    prefix = f"{series.group}: " if series.group and belongs_to_a_plan and not chart.panels else ""
    return {
        "text": prefix + series.name.say(language),
        "value": "" if chart.panels else chart.unit(series.y[-1]).say(language),
        "x": float(series.x[-1]),
        "y": _shown(series.y[-1:], chart.unit)[0],
        "xaxis": axis,
        "color": colour,
    }


def _extent(chart: Chart) -> list[float]:
    values = np.concatenate([series.y for series in chart.series if series.role not in ("table_only", "sample")])
    if chart.from_zero:
        values = np.append(values, 0)
    return _shown(np.array([values.min(), values.max()]), chart.unit)


def _layout(chart: Chart, language: Language) -> dict[str, Any]:
    prefix, suffix = chart.unit.affixes(language)
    layout: dict[str, Any] = {
        "font": {"family": theme.FONT, "color": theme.MUTED},
        "separators": _SEPARATORS[language],
        "showlegend": False,
        "hovermode": "x",
        "dragmode": False,
        "hoverlabel": {
            "bgcolor": "white",
            "bordercolor": theme.AXIS,
            "align": "left",
            "font": {"family": theme.FONT, "color": theme.INK, "size": 13},
        },
        "yaxis": {
            "fixedrange": True,
            "gridcolor": theme.GRID,
            "zerolinecolor": theme.AXIS,
            "tickprefix": prefix,
            "ticksuffix": suffix,
            "ticklabelstandoff": 4,
        },
        "xaxis": _x_axis(chart, language),
    }
    return layout | (_panels(chart, layout["xaxis"], language) if chart.panels else {})


def _x_axis(chart: Chart, language: Language) -> dict[str, Any]:
    low = min(float(series.x[0]) for series in chart.series)
    high = max(float(series.x[-1]) for series in chart.series)
    return {
        "title": {"text": escape(chart.x_name.say(language), quote=False), "standoff": 6},
        "range": [low, high] if high > low else [low - 0.5, high + 0.5],
        "tick0": 0,
        "dtick": next((step for step in _X_TICK_STEPS if (high - low) / step <= 7), math.ceil((high - low) / 7)),
        "fixedrange": True,
        "showgrid": False,
        "zeroline": False,
        "showline": True,
        "linecolor": theme.AXIS,
        "ticks": "outside",
        "ticklen": 3,
        "tickcolor": theme.AXIS,
        "tickangle": 0,
    }


def _panels(chart: Chart, x_axis: dict[str, Any], language: Language) -> dict[str, Any]:
    titles = list((chart.panels or {}).values())
    width = (1 + _PANEL_GAP) / len(titles)
    layout: dict[str, Any] = {"annotations": []}
    for position, title in enumerate(titles):
        domain = [position * width, min((position + 1) * width - _PANEL_GAP, 1)]
        layout[_axis_name(position).replace("x", "xaxis")] = x_axis | {"domain": domain, "anchor": "y"}
        layout["annotations"].append(
            {
                "text": escape(title.say(language), quote=False).replace("\n", "<br>"),
                "xref": "paper",
                "yref": "paper",
                "x": domain[0],
                "y": 1,
                "xanchor": "left",
                "yanchor": "bottom",
                "align": "left",
                "showarrow": False,
                "font": {"color": theme.INK},
            }
        )
    return layout
