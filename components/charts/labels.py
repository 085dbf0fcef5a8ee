"""What stands at the ends of a chart's lines. The browser takes the fullest wording for which it has room."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from wvp_core.base.language import Language

from .layout import half_a_bar, scaled
from .naming import abbreviated, label_lead
from .spec import Chart, Series

_ASIDE = re.compile(r" \([^()]*\)$")


def labels_of(chart: Chart, lines: Sequence[tuple[Series, str]], axis: str, language: Language) -> list[dict[str, Any]]:
    """`lines` has each series with its colour. A label first loses its plan's name, and then what is in brackets."""
    names = [(series.label or series.name).say(language) for series, _ in lines]
    bare = [_ASIDE.sub("", name) for name in names]
    if len(set(bare)) < len(set(names)):
        bare = names
    return [
        _placed(chart, series, language)
        | {
            "text": f"{label_lead(series)}: " * lettered + name,
            "shorter": [f"{series.group}: " * lettered + each for each in (name, shortest)],
            "xaxis": axis,
            "color": colour,
        }
        for (series, colour), name, shortest in zip(lines, names, bare, strict=True)
        for lettered in [is_own(series) and not chart.panels]
    ]


def key_of(lines: Sequence[tuple[Series, str]]) -> list[dict[str, str]]:
    """The name of the plan, for when its labels have no room for it."""
    named = [(series, colour) for series, colour in lines if label_lead(series) != series.group]
    return [
        {
            "text": f"{each.group}: {each.plan_name}",
            "short": f"{each.group}: {abbreviated(each.plan_name)}",
            "color": own,
        }
        for each, own in named[:1]
    ]


def is_own(series: Series) -> bool:
    return bool(series.group) and not series.shared


def _placed(chart: Chart, series: Series, language: Language) -> dict[str, Any]:
    # When one plan ends sooner, its labels would lie on the other's lines. So would that of a short limit.
    in_margin = (series.group or series.role == "limit") and not chart.panels
    end = max(each.x[-1] for each in chart.series) if in_margin else series.x[-1]
    return {
        "value": "" if chart.panels or not chart.end_values else chart.unit(series.y[-1]).say(language),
        "x": scaled(np.array([end + half_a_bar(chart)]), chart.x_unit)[0],
        "y": scaled(series.y[-1:], chart.unit)[0],
    }
