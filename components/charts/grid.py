"""Turns the figure of a chart into a grid: a cell for each point of its main line, with its value written in it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from plotly.colors import find_intermediate_color

from wvp_core.base.arrays import Floats
from wvp_core.base.language import Language, verbatim
from wvp_core.base.units import Unit

from . import theme
from .cloud import with_remarks
from .combine import SECOND
from .layout import axis_name, heading, scaled
from .naming import label_lead, literal
from .spec import Chart, Grid, Series, Standing

# Yellow to blue, and darker as it rises, so that the order survives colour blindness and a grey print.
# Dark type is legible on all of it.
_SCALE = np.array([(255, 236, 140), (143, 214, 178), (84, 160, 222)])
_PAPER = (243, 244, 246)
_FADE = 0.87
_RIMS: dict[Standing, dict[str, Any]] = {
    "illegal": {"color": "white", "width": 1},
    "outside": {"color": "white", "width": 1},
    "within": {"color": "white", "width": 1},
    "equal": {"color": theme.INK, "width": 1.25},
    "best": {"color": theme.INK, "width": 3},
}
_FADED = ("illegal", "outside")
_HATCH = {"shape": "/", "fillmode": "overlay", "fgopacity": 0.22, "size": 7, "solidity": 0.15}
_PANEL_GAP = 0.03
_ROOM_FOR_A_RIM = 0.07
# Of a cell's width. A mark keeps this far from the middle, where the number stands.
_CLEAR_OF_TEXT = 0.42


def as_grid(chart: Chart, grid: Grid, figure: dict[str, Any], language: Language) -> dict[str, Any]:
    traces = {trace["name"]: trace for trace in figure["data"]}
    plans = [{each.key: each for each in members} for members in chart.groups().values()]
    mains = [series for series in chart.series if series.role == "main"]
    # Two plans that differ only in where they stand have one grid.
    shown = mains[:1] if _alike(mains[0], mains[-1]) else mains
    values = np.concatenate([series.y for series in shown])
    span = (values.min(), values.max())
    columns, rows = np.unique(scaled(mains[0].x, chart.x_unit)), plans[0][grid.rows].y
    width = float(columns[1] - columns[0])

    data: list[dict[str, Any]] = []
    for position, series in enumerate(shown):
        trace = with_remarks(series, traces[f"{series.group} {series.key}".strip()], language)
        written = [chart.unit(value).say(language) for value in series.y]
        cells = {"hovertext": trace["text"], "text": written, "base": (rows - 0.5).tolist()}
        trace |= cells | {"xaxis": axis_name(position), "width": width}
        trace["meta"]["shorter"] = _shorter(series.y, chart.unit, language)
        # Where two plans share a grid, a click opens the one that is being edited.
        data += _cells(series, trace, span, position if len(shown) > 1 else None)
    for position, point in enumerate(series for series in chart.series if series.role == "point"):
        data.append(_mark(point, chart, width, language) | {"xaxis": axis_name(min(position, len(shown) - 1))})
    data += _key(chart, grid, shown, span, language)
    layout = figure["layout"] | _layout(grid, figure["layout"], shown, columns, rows, language)
    return figure | {"data": data, "layout": layout, "labels": [], "grid": {"columns": len(columns) * len(shown)}}


def _shorter(values: Floats, unit: Unit, language: Language) -> list[list[str]]:
    """For narrow cells: each number without its unit, and then as a whole number from ten up."""
    bare = replace(unit, symbol="")
    return [
        [bare(value, decimals).say(language) for decimals in (None, 0 if abs(unit.rounded(value)) >= 10 else None)]
        for value in values
    ]


def _alike(first: Series, second: Series) -> bool:
    return np.array_equal(first.y, second.y) and first.standings == second.standings


def _colour(value: float, span: tuple[float, float], *, faded: bool = False) -> str:
    along = (value - span[0]) / (span[1] - span[0] or 1)
    colour = tuple(np.interp(along, np.linspace(0, 1, len(_SCALE)), channel) for channel in _SCALE.T)
    return "rgb({:.0f},{:.0f},{:.0f})".format(*find_intermediate_color(colour, _PAPER, _FADE * faded))


def _marker(standing: Standing, colour: str | list[str]) -> dict[str, Any]:
    return {"color": colour, "line": _RIMS[standing], **({"pattern": _HATCH} if standing == "illegal" else {})}


def _cells(
    series: Series, trace: dict[str, Any], span: tuple[float, float], plan: int | None
) -> Iterator[dict[str, Any]]:
    """A cell is a bar of height one. There is a trace for each standing, and those with a rim lie on top."""
    for standing in _RIMS:
        if not (members := [index for index, own in enumerate(series.standings) if own == standing]):
            continue
        faded = standing in _FADED
        yield {
            **{name: trace[name] for name in ("xaxis", "width")},
            **{name: [trace[name][i] for i in members] for name in ("x", "base", "text", "hovertext", "customdata")},
            "type": "bar",
            "name": f"{series.group} {standing}".strip(),
            "y": [1] * len(members),
            "meta": {name: [each[i] for i in members] for name, each in trace["meta"].items()} | {"plan": plan},
            "hovertemplate": trace["hovertemplate"].replace("%{text}", "%{hovertext}"),
            "marker": _marker(standing, [_colour(series.y[index], span, faded=faded) for index in members]),
            "textfont": {"color": theme.MUTED if faded else theme.INK, "weight": 700 if standing == "best" else 400},
            "textposition": "inside",
            "insidetextanchor": "middle",
            "constraintext": "none",
            "textangle": 0,
            "showlegend": False,
        }


def _mark(point: Series, chart: Chart, width: float, language: Language) -> dict[str, Any]:
    """In the nearest cell, on the side towards which the plan lies."""
    is_second = point.group == SECOND
    x = scaled(point.x, chart.x_unit)[0]
    middle = round(x / width) * width
    side = np.sign(x - middle) or (-1 if is_second else 1)
    return {
        "type": "scatter",
        "mode": "markers",
        "name": literal(f"{point.group}: " * bool(point.group) + point.name.say(language)),
        "x": [middle + side * max(abs(x - middle), _CLEAR_OF_TEXT * width)],
        "y": point.y.tolist(),
        "marker": {
            "symbol": "circle" if is_second else "diamond",
            "size": 11,
            "color": (theme.SECOND_PLAN_LINES if is_second else theme.LINES)["point"]["color"],
            "line": {"color": "white", "width": 1},
        },
        "cliponaxis": False,
        "hoverinfo": "skip",
    }


def _key(
    chart: Chart, grid: Grid, shown: list[Series], span: tuple[float, float], language: Language
) -> list[dict[str, Any]]:
    """Empty traces, from which Plotly makes the key: the standings that occur, and the ends of the scale."""
    present = {standing for series in shown for standing in series.standings}
    entries = [
        (name, _marker(standing, _colour(sum(span) / 2, span, faded=True) if standing in _FADED else "white"))
        for standing, name in grid.key.items()
        if standing in present and standing != "within"
    ]
    ends = zip(grid.ends, span, strict=True) if span[0] < span[1] else ()
    entries += [(name(value=chart.unit(value)), _marker("within", _colour(value, span))) for name, value in ends]
    return [
        {"type": "bar", "name": literal(name.say(language)), "x": [None], "y": [None], "marker": marker}
        for name, marker in entries
    ]


def _layout(
    grid: Grid, plain: dict[str, Any], shown: list[Series], columns: Floats, rows: Floats, language: Language
) -> dict[str, Any]:
    width = float(columns[1] - columns[0])
    across = {"range": [columns[0] - width / 2, columns[-1] + width / 2], "dtick": width, "showline": False}
    layout = {
        "yaxis": {
            "title": {"text": literal(grid.y_name.say(language))},
            "range": [rows.min() - 0.5 - _ROOM_FOR_A_RIM, rows.max() + 0.5 + _ROOM_FOR_A_RIM],
            "dtick": 1,
            "fixedrange": True,
            "showgrid": False,
            "ticklabelstandoff": 4,
        },
        "barmode": "overlay",
        "hovermode": "closest",
        "showlegend": True,
        "legend": {"font": {"color": theme.INK}, "traceorder": "normal", "itemclick": False, "itemdoubleclick": False},
        "annotations": [],
    }
    share = (1 + _PANEL_GAP) / len(shown)
    for position in range(len(shown)):
        domain = [position * share, min((position + 1) * share - _PANEL_GAP, 1)]
        layout[axis_name(position).replace("x", "xaxis")] = plain["xaxis"] | across | {"domain": domain, "anchor": "y"}
    if len(shown) > 1:
        layout["annotations"] = [
            heading(verbatim(label_lead(series)), position * share, language) for position, series in enumerate(shown)
        ]
    return layout
