"""The names of compared plans in a chart. The letter always comes first, so that no text starts with a user's words."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape

from .combine import FIRST, SECOND
from .spec import Chart, Series

_HEAD, _TAIL = 14, 8


def with_plan_names(chart: Chart, names: Sequence[str]) -> Chart:
    by_letter = dict(zip((FIRST, SECOND), names, strict=True))
    return replace(chart, series=tuple(replace(each, plan_name=by_letter.get(each.group, "")) for each in chart.series))


def abbreviated(name: str) -> str:
    """Keeps the end too, which is where "Proposal 1" and "Proposal 2" differ."""
    if len(name) <= _HEAD + _TAIL:
        return name
    return f"{name[:_HEAD].rsplit(' ', 1)[0]} … {name[-_TAIL:].split(' ', 1)[-1]}"


def lettered(letter: str, name: str) -> str:
    return f"{letter} ({name})" if name else letter


def label_lead(series: Series) -> str:
    """Only a plan's main line has its name: on every line, it would crowd out the plot."""
    name = series.plan_name if series.role in ("main", "highlight", "bars", "point") else ""
    return lettered(series.group, abbreviated(name))


def literal(text: str) -> str:
    """Plotly reads tags in a tooltip or an annotation, and fills whatever stands in `%{}`."""
    return escape(text, quote=False).replace("{", "&#123;")


def tooltip_lead(series: Series) -> str:
    name = literal(series.plan_name)
    return f"{lettered(series.group, name)}:{'<br>' if name else ' '}" if series.group else ""
