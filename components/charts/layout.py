"""The axes and headings around a chart's lines, as Plotly's layout."""

import math
from html import escape
from typing import Any

import numpy as np
from babel.numbers import get_decimal_symbol, get_group_symbol

from wvp_core.base.arrays import Floats
from wvp_core.base.language import LANGUAGES, Language, Phrase
from wvp_core.base.units import Unit

from . import theme
from .spec import Chart

_SEPARATORS = {language: get_decimal_symbol(language) + get_group_symbol(language) for language in LANGUAGES}
_PANEL_GAP = 0.025
_MOST_X_TICKS = 7
# So that each of ten bars gets its number.
_MOST_TICKS_UNDER_BARS = 10
_ZONE = {"yref": "paper", "y0": 0, "y1": 1, "layer": "below", "fillcolor": theme.ZONE, "line": {"width": 0}}


def layout_of(chart: Chart, language: Language) -> dict[str, Any]:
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
        low, high = scaled(np.array([chart.zone.low, chart.zone.high]), chart.x_unit)
        label = {"text": escape(chart.zone.name.say(language), quote=False), "textposition": "top left"}
        layout["shapes"] = [{"type": "rect", "x0": low, "x1": high, "label": label, **_ZONE}]
    return layout | (_panels(chart, layout["xaxis"], language) if chart.panels else {})


def axis_name(position: int) -> str:
    return f"x{position + 1}" if position else "x"


def scaled(values: Floats, unit: Unit) -> list[float]:
    shown: list[float] = np.round(values * unit.scale, 6).tolist()
    return shown


def half_a_bar(chart: Chart) -> float:
    bars = next((series.x for series in chart.series if series.role == "bars"), None)
    return 0 if bars is None else float(np.diff(bars).min()) / 2 if len(bars) > 1 else 0.5 / chart.x_unit.scale


def heading(title: Phrase, left: float, language: Language) -> dict[str, Any]:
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


def _x_axis(chart: Chart, language: Language) -> dict[str, Any]:
    every = np.concatenate([series.x for series in chart.series])
    half = half_a_bar(chart)
    low, high = scaled(np.array([every.min() - half, every.max() + half]), chart.x_unit)
    if high == low:
        low, high = low - 0.5, high + 0.5
    most_ticks = _MOST_TICKS_UNDER_BARS if half else _MOST_X_TICKS
    rough = max((high - low) / most_ticks, 1 if chart.x_unit.decimals == 0 else 0)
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
        layout[axis_name(position).replace("x", "xaxis")] = x_axis | {"domain": domain, "anchor": "y"}
        layout["annotations"].append(heading(title, domain[0], language))
    return layout
