"""A chart as a Plotly figure. Plain dicts, because building a `go.Figure` takes longer than drawing it."""

import math
import re
import textwrap
from dataclasses import replace
from html import escape
from typing import Any
from urllib.parse import urlencode

import numpy as np
from babel.numbers import get_decimal_symbol, get_group_symbol

from wvp_core.arrays import Floats
from wvp_core.language import LANGUAGES, Language, Phrase
from wvp_core.units import Unit

from . import theme
from .cloud import as_cloud
from .combine import SECOND
from .naming import label_lead, tooltip_lead
from .spec import Chart, Prelude, Series

_SEPARATORS = {language: get_decimal_symbol(language) + get_group_symbol(language) for language in LANGUAGES}
_TOOLTIP_WIDTH = 46
_PANEL_GAP = 0.025
_MOST_X_TICKS = 7
_ZONE = {"yref": "paper", "y0": 0, "y1": 1, "layer": "below", "fillcolor": theme.ZONE, "line": {"width": 0}}
_BARS = {"type": "bar", "marker": {"color": theme.BARS}}


def figure_of(chart: Chart, language: Language) -> dict[str, Any]:
    """`data` and `layout` are Plotly's. The browser fits the y axis to `extent` and places the `labels`."""
    if chart.prelude:
        return _with_prelude(chart, chart.prelude, language)
    if chart.cloud:
        return as_cloud(chart, chart.cloud, figure_of(replace(chart, cloud=None), language), language)
    data, labels = [], []
    groups = chart.groups()
    for position, (group, members) in enumerate(groups.items()):
        is_second = group == SECOND and not chart.panels
        axis = _axis_name(position) if chart.panels else "x"
        lines = theme.SECOND_PLAN_LINES if is_second else theme.LINES
        drawn = [series for series in members if series.role != "table_only"]
        # The band fills between two traces that follow each other, and lies under the rest.
        for order, series in enumerate(sorted(drawn, key=lambda series: series.role != "edge")):
            trace = _trace(series, chart, lines[series.role], axis)
            if series.role == "edge" and order == 1 and not is_second:
                trace |= {"fill": "tonexty", "fillcolor": theme.BAND}
            if series.role == "bars" and not is_second:
                trace = {key: trace[key] for key in trace.keys() - {"mode", "line"}} | _BARS
            if series.role == "highlight":
                trace["opacity"] = theme.HIGHLIGHT_OPACITY
            if series.role == "point":
                trace["cliponaxis"] = False
            if series.role == "point" and chart.point_names:
                place = "bottom center" if is_second else "top center"
                text = escape(f"{group}: " * bool(group) + series.name.say(language), quote=False)
                trace |= {"mode": "markers+text", "text": text, "textposition": place}
            if series is next((each for each in drawn if each.role in ("main", "highlight", "bars")), None):
                trace |= _tooltip(chart, series, members, language)
            data.append(trace)
        if not chart.panels or position == len(groups) - 1:
            named = [series for series in drawn if series.role not in ("sample", "point")]
            labels += [_label(chart, series, lines[series.role]["color"], axis, language) for series in named]
    return {"data": data, "layout": _layout(chart, language), "labels": labels, "extent": _extent(chart)}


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
            _heading(title, 0, language) | {"xref": f"{axis} domain"}
            for title, axis in ((prelude.heading, "x2"), (prelude.next_heading, "x"))
        ],
    }
    return figure | {"prelude_extent": early["extent"]}


def _axis_name(position: int) -> str:
    return f"x{position + 1}" if position else "x"


def _shown(values: Floats, unit: Unit) -> list[float]:
    shown: list[float] = np.round(values * unit.scale, 6).tolist()
    return shown


def _trace(series: Series, chart: Chart, line: dict[str, Any], axis: str) -> dict[str, Any]:
    trace = {
        "type": "scatter",
        "mode": "lines",
        "name": f"{series.group} {series.key}".strip(),
        "x": _shown(series.x, chart.x_unit),
        "y": _shown(series.y, chart.unit),
        "xaxis": axis,
        "line": line,
        "hoverinfo": "skip",
    }
    if series.picks:
        trace["meta"] = {"picks": [urlencode(pick) for pick in series.picks]}
    if len(series.x) == 1:
        trace |= {"mode": "markers", "marker": {"color": line["color"], "size": 3 * line["width"] + 2}}
    return trace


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
    wrapped = tooltip_lead(main) + "<br>".join(textwrap.wrap(sentence, _TOOLTIP_WIDTH))
    return {
        "hoverinfo": "all",
        "hovertemplate": re.sub(r"\{(\w+)\}", lambda gap: gaps[gap[1]], wrapped) + "<extra></extra>",
        "customdata": list(zip(*(_shown(series.y, chart.unit_of(series)) for series in named), strict=True)),
    }


def _label(chart: Chart, series: Series, colour: str, axis: str, language: Language) -> dict[str, Any]:
    belongs_to_a_plan = series.group == SECOND or series.role not in ("reference", "limit")
    prefix = f"{label_lead(series)}: " if series.group and belongs_to_a_plan and not chart.panels else ""
    return {
        "text": prefix + series.name.say(language),
        "value": "" if chart.panels or not chart.end_values else chart.unit(series.y[-1]).say(language),
        "x": _shown(series.x[-1:] + _half_a_bar(chart), chart.x_unit)[0],
        "y": _shown(series.y[-1:], chart.unit)[0],
        "xaxis": axis,
        "color": colour,
    }


def _half_a_bar(chart: Chart) -> float:
    bars = next((series.x for series in chart.series if series.role == "bars"), None)
    return 0 if bars is None else float(np.diff(bars).min()) / 2 if len(bars) > 1 else 0.5 / chart.x_unit.scale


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
    if chart.zone:
        low, high = _shown(np.array([chart.zone.low, chart.zone.high]), chart.x_unit)
        label = {"text": escape(chart.zone.name.say(language), quote=False), "textposition": "top left"}
        layout["shapes"] = [{"type": "rect", "x0": low, "x1": high, "label": label, **_ZONE}]
    return layout | (_panels(chart, layout["xaxis"], language) if chart.panels else {})


def _x_axis(chart: Chart, language: Language) -> dict[str, Any]:
    every = np.concatenate([series.x for series in chart.series])
    half = _half_a_bar(chart)
    low, high = _shown(np.array([every.min() - half, every.max() + half]), chart.x_unit)
    if high == low:
        low, high = low - 0.5, high + 0.5
    rough = max((high - low) / _MOST_X_TICKS, 1 if chart.x_unit.decimals == 0 else 0)
    magnitude = 10 ** math.floor(math.log10(rough))
    prefix, suffix = chart.x_unit.affixes(language)
    return {
        "title": {"text": escape(chart.x_name.say(language), quote=False), "standoff": 6},
        "range": [low, high],
        "tickprefix": prefix,
        "ticksuffix": suffix,
        "tick0": 0,
        "dtick": next(factor * magnitude for factor in (1, 2, 5, 10) if factor * magnitude >= rough),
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
        layout["annotations"].append(_heading(title, domain[0], language))
    return layout


def _heading(title: Phrase, left: float, language: Language) -> dict[str, Any]:
    return {
        "text": escape(title.say(language), quote=False).replace("\n", "<br>"),
        "xref": "paper",
        "yref": "paper",
        "x": left,
        "y": 1,
        "xanchor": "left",
        "yanchor": "bottom",
        "align": "left",
        "showarrow": False,
        "font": {"color": theme.INK},
    }
