"""Turns the figure of a chart into a cloud: its main line becomes coloured dots, and its points become rings."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import compress
from typing import Any

import numpy as np

from wvp_core.base.language import Language, Phrase

from . import theme
from .flags import flags
from .naming import label_lead
from .spec import Chart, Cloud, Series

_X_PADDING = 0.025
_FADED = 0.35
_MARKERS: dict[str, Any] = {"mode": "markers", "cliponaxis": False}


def as_cloud(chart: Chart, cloud: Cloud, figure: dict[str, Any], language: Language) -> dict[str, Any]:
    traces, layout = {trace["name"]: trace for trace in figure["data"]}, figure["layout"]

    def drawn(role: str) -> list[tuple[Series, dict[str, Any]]]:
        return [(each, traces[f"{each.group} {each.key}".strip()]) for each in chart.series if each.role == role]

    (first, dots), *others = ((series, with_remarks(series, trace, language)) for series, trace in drawn("main"))
    # Two plans that differ only in where they stand have one cloud.
    others = [(series, trace) for series, trace in others if not _alike(first, series)]
    crosses = [_crosses(series, trace, cloud, language) for series, trace in others]
    lines = [
        _efficient_line(series, trace, cloud, language, lettered=bool(others))
        for series, trace in ((first, dots), *others)
        if any(series.efficient)
    ]
    low, high = layout["xaxis"]["range"]
    across = [low - _X_PADDING * (high - low), high + _X_PADDING * (high - low)]
    names = [(label_lead(each) if each.group else each.name.say(language), trace) for each, trace in drawn("point")]
    layout["xaxis"] |= {"range": across, "tickformat": f",.{chart.x_unit.decimals}f"}
    layout["yaxis"]["title"] = {"text": _lines(cloud.y_name, language)}
    layout |= {
        "hovermode": "closest",
        "showlegend": True,
        "legend": {
            "title": {"text": cloud.key_title.say(language), "font": {"color": theme.INK}, "side": "top"},
            "font": {"color": theme.INK},
            "itemclick": False,
            "itemdoubleclick": False,
        },
        "annotations": flags(names, [dots, *crosses], across, figure["extent"]),
    }
    rings = [_ring(trace) for _, trace in drawn("point")]
    return figure | {"data": [*lines, *crosses, *_shaded(first, dots, cloud, language), *rings], "labels": []}


def _lines(phrase: Phrase, language: Language) -> str:
    return escape(phrase.say(language), quote=False).replace("\n", "<br>")


def _alike(first: Series, second: Series) -> bool:
    return np.array_equal(first.x, second.x) and np.array_equal(first.y, second.y) and first.shades == second.shades


def with_remarks(series: Series, trace: dict[str, Any], language: Language) -> dict[str, Any]:
    said = [_lines(remark, language) for remark in series.remarks]
    texts = {"text": [said[index] for index in series.remarked]}
    return trace | _MARKERS | texts | {"hovertemplate": trace["hovertemplate"].replace("<extra>", "<br>%{text}<extra>")}


def _shaded(series: Series, dots: dict[str, Any], cloud: Cloud, language: Language) -> Iterator[dict[str, Any]]:
    """A trace for each shade in use, from which Plotly makes the key. The last shade lies underneath."""
    for shade, name in reversed(list(enumerate(cloud.key))):
        if members := [index for index, own in enumerate(series.shades) if own == shade]:
            yield dots | {
                **{name: [dots[name][index] for index in members] for name in ("x", "y", "text", "customdata")},
                "meta": {"picks": [dots["meta"]["picks"][index] for index in members]},
                "name": name.say(language),
                "legendrank": shade + 1,
                "marker": theme.DOTS[shade] | _fading(series, members if shade < len(cloud.key) - 1 else []),
            }


def _fading(series: Series, members: Sequence[int]) -> dict[str, Any]:
    return {"opacity": [1 if series.efficient[index] else _FADED for index in members]} if members else {}


def _efficient_line(
    series: Series, dots: dict[str, Any], cloud: Cloud, language: Language, *, lettered: bool
) -> dict[str, Any]:
    x, y = zip(*sorted(compress(zip(dots["x"], dots["y"], strict=True), series.efficient)), strict=True)
    return {
        "type": "scatter",
        "mode": "lines",
        "name": f"{series.group}: " * lettered + cloud.line_name.say(language),
        "x": list(x),
        "y": list(y),
        "line": dots["line"] | {"width": 3},
        "hoverinfo": "skip",
        "legendrank": len(cloud.key) + 1,
    }


def _crosses(series: Series, trace: dict[str, Any], cloud: Cloud, language: Language) -> dict[str, Any]:
    marker = {"symbol": "x-thin", "size": 5, "line": {"color": theme.SECOND_PLAN_LINES["main"]["color"], "width": 1}}
    return trace | {"name": cloud.second_name.say(language), "marker": marker | _fading(series, range(len(series.x)))}


def _ring(trace: dict[str, Any]) -> dict[str, Any]:
    marker = {"size": 15, "color": "rgba(0, 0, 0, 0)", "line": trace["line"]}
    return trace | _MARKERS | {"showlegend": False, "marker": marker}
