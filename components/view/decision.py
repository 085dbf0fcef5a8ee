"""A decision's charts as plain data."""

from typing import Any

from ..charts.figure import figure_of
from ..decision.comparison import Comparison
from ..export.outline.decision import decision_file_name


def charts(comparison: Comparison) -> list[dict[str, Any]]:
    language = comparison.language
    return [
        {
            "name": name,
            "position": position,
            "title": chart.title.say(language),
            "measure": chart.measure.say(language),
            "note": note.say(language) if (note := chart.caveat or chart.note) else "",
            "file_name": decision_file_name(comparison, topic),
            "figure": figure_of(chart, language),
            "table": None,
        }
        for position, (name, (topic, chart)) in enumerate(comparison.charts().items())
    ]
