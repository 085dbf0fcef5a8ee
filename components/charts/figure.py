"""A chart as a Plotly figure. Plain dicts, because building a `go.Figure` takes longer than drawing it."""

import re
import textwrap
from dataclasses import replace
from html import escape
from typing import Any
from urllib.parse import urlencode

import numpy as np

from wvp_core.base import memory
from wvp_core.base.language import Language

from . import theme
from .cloud import as_cloud
from .combine import SECOND
from .grid import as_grid
from .labels import is_own, key_of, labels_of
from .layout import axis_name, heading, layout_of, scaled
from .naming import tooltip_lead
from .rows import as_rows
from .spec import Chart, Prelude, Series

_TOOLTIP_WIDTH = 46
# With more bars than this, the second plan is a line over the bars of the first.
_MOST_PAIRED_BARS = 40
# Keeps the data under the name of a zone.
_ZONE_HEADROOM = 0.1
# The share of the plot's width that the name of a point may need.
_EDGE = 0.25
_BOUNDS = ("edge", "margin")


def figure_of(chart: Chart, language: Language) -> dict[str, Any]:
    """`data` and `layout` are Plotly's. The browser fits the y axis to `extent` and places the `labels`."""
    if chart.prelude:
        return _with_prelude(chart, chart.prelude, language)
    if chart.cloud:
        return as_cloud(chart, chart.cloud, figure_of(replace(chart, cloud=None), language), language)
    if chart.grid:
        return as_grid(chart, chart.grid, figure_of(replace(chart, grid=None), language), language)
    if chart.categories:
        return as_rows(chart, chart.categories, figure_of(replace(chart, categories=None), language), language)
    data, labels, key = [], [], []
    groups = chart.groups()
    for position, (group, members) in enumerate(groups.items()):
        is_second = group == SECOND and not chart.panels
        axis = axis_name(position) if chart.panels else "x"
        drawn = [series for series in members if series.role != "table_only"]
        # The band fills between two traces that follow each other, and lies under the rest.
        for order, series in enumerate(sorted(drawn, key=lambda series: series.role not in _BOUNDS)):
            trace = _styled(_trace(series, chart, _line(series, is_second), axis), series, chart, is_second, language)
            if series.role in _BOUNDS and order == 1 and not is_second and series.style is None:
                trace |= {"fill": "tonexty", "fillcolor": theme.BAND}
            if series is next((each for each in drawn if each.role in ("main", "highlight", "bars")), None):
                trace |= _tooltip(chart, series, members, language)
            data.append(trace)
        named = [series for series in drawn if series.labelled and series.role not in ("sample", "point")]
        lines = [(series, _line(series, is_second)["color"]) for series in named]
        labels.append(labels_of(chart, lines, axis, language))
        key += key_of(lines)
    figure = {"data": data, "layout": layout_of(chart, language), "extent": _extent(chart)}
    if chart.panels:
        return figure | {"labels": labels[-1], "panels": labels}
    return figure | {"labels": [label for own in labels for label in own], "key": key}


def _with_prelude(chart: Chart, prelude: Prelude, language: Language) -> dict[str, Any]:
    """Two figures in one. The prelude takes Plotly's second axes, and the browser divides the width."""

    def part(in_prelude: bool) -> Chart:
        return replace(chart, prelude=None, series=tuple(s for s in chart.series if s.in_prelude == in_prelude))

    early = figure_of(replace(part(True), unit=prelude.unit, tooltip=prelude.tooltip, from_zero=True), language)
    figure = figure_of(part(False), language)
    figure["data"] += [trace | {"xaxis": "x2", "yaxis": "y2"} for trace in early["data"]]
    figure["layout"] |= {
        "xaxis2": early["layout"]["xaxis"] | {"anchor": "y2"},
        "yaxis2": early["layout"]["yaxis"] | {"anchor": "x2"},
        "annotations": [
            heading(title, 0, language) | {"xref": f"{axis} domain"}
            for title, axis in ((prelude.heading, "x2"), (prelude.next_heading, "x"))
        ],
    }
    return figure | {"prelude_extent": early["extent"]}


def _line(series: Series, is_second: bool) -> dict[str, Any]:
    if series.style is not None:
        return theme.PLAN_STYLES[series.style] | {"width": 2.75 if series.role == "main" else 1.25}
    return (theme.SECOND_PLAN_LINES if is_second else theme.LINES)[series.role]


def _trace(series: Series, chart: Chart, line: dict[str, Any], axis: str) -> dict[str, Any]:
    trace: dict[str, Any] = {
        "type": "scatter",
        "mode": "lines",
        "name": f"{series.group} {series.key}".strip(),
        "x": scaled(series.x, chart.x_unit),
        "y": scaled(series.y, chart.unit),
        "xaxis": axis,
        "line": line,
        "hoverinfo": "skip",
    }
    if series.picks:
        trace["meta"] = {"picks": [urlencode(pick) for pick in series.picks]}
    if len(series.x) == 1 or series.dots:
        trace |= {"mode": "markers", "marker": {"color": line["color"], "size": 3 * line["width"] + 2}}
    if series.dots:
        # The rim keeps a dot visible on a bar.
        trace["marker"] |= {"size": 10, "line": {"color": "white", "width": 1.5}}
        trace["cliponaxis"] = False
    return trace


def _styled(trace: dict[str, Any], series: Series, chart: Chart, is_second: bool, language: Language) -> dict[str, Any]:
    """What a role needs besides its line."""
    if series.role == "bars" and not (is_second and len(series.x) > _MOST_PAIRED_BARS):
        marker: dict[str, Any] = {"color": theme.SECOND_PLAN_BARS if is_second else theme.BARS}
        if any(series.hatched):
            marker["pattern"] = {"shape": ["/" if each else "" for each in series.hatched], "solidity": 0.4}
        return {key: trace[key] for key in trace.keys() - {"mode", "line"}} | {"type": "bar", "marker": marker}
    if series.role == "highlight":
        return trace | {"opacity": theme.HIGHLIGHT_OPACITY}
    if series.role != "point":
        return trace
    trace = trace | {"cliponaxis": False}
    if not chart.point_names:
        return trace
    return trace | {
        "mode": "markers+text",
        "text": escape(f"{series.group}: " * is_own(series) + series.name.say(language), quote=False),
        "textposition": _place_of_name(series, chart, is_second),
        "textfont": {"color": trace["line"]["color"], "shadow": theme.HALO},
    }


def _place_of_name(point: Series, chart: Chart, is_second: bool) -> str:
    """Two plans take opposite corners, but near an edge the name turns inwards."""
    every = np.concatenate([series.x for series in chart.series])
    across = np.interp(point.x[0], [every.min(), every.max()], [0, 1])
    up = np.interp(scaled(point.y, chart.unit)[0], _extent(chart), [0, 1])
    to_the_right = across < (1 - _EDGE if is_second else _EDGE)
    return f"{'bottom' if is_second and up > _EDGE / 2 else 'top'} {'right' if to_the_right else 'left'}"


def _tooltip(chart: Chart, main: Series, members: list[Series], language: Language) -> dict[str, Any]:
    """The sentence as a template that Plotly fills, so that no number is written until it is pointed at."""
    sentence = chart.tooltip.say(language)
    named = [series for series in members if f"{{{series.key}}}" in sentence]
    # Plotly adds the prefix and suffix of the axis itself.
    gaps = {"x": "%{x}"}
    for column, series in enumerate(named):
        unit = chart.unit_of(series)
        prefix, suffix = unit.affixes(language)
        gaps[series.key] = f"<b>{prefix}%{{customdata[{column}]:,.{unit.decimals}f}}{suffix}</b>"
    wrapped = tooltip_lead(main) + _wrapped(sentence)
    return {
        "hoverinfo": "all",
        "hovertemplate": re.sub(r"\{(\w+)\}", lambda gap: gaps[gap[1]], wrapped) + "<extra></extra>",
        "customdata": list(zip(*(scaled(series.y, chart.unit_of(series)) for series in named), strict=True)),
    }


@memory.kept(256, size=lambda lines: 4 * len(lines))
def _wrapped(sentence: str) -> str:
    return "<br>".join(textwrap.wrap(sentence, _TOOLTIP_WIDTH))


def _extent(chart: Chart) -> list[float]:
    values = np.concatenate([series.y for series in chart.series if series.role not in ("table_only", "sample")])
    if chart.from_zero:
        values = np.append(values, 0)
    headroom = _ZONE_HEADROOM * np.ptp(values) if chart.zone else 0
    return scaled(np.array([values.min(), values.max() + headroom]), chart.unit)
