"""A decision's charts as plain data."""

from typing import Any

from wvp_core import __version__

from ..charts.figure import figure_of
from ..decision import words
from ..decision.comparison import Comparison
from ..export.captions import as_typed


def charts(comparison: Comparison) -> list[dict[str, Any]]:
    language, chosen = comparison.language, comparison.chosen
    title = words.TITLE.say(language).lower()
    return [
        {
            "name": name,
            "position": position,
            "title": chart.title.say(language),
            "measure": chart.measure.say(language),
            "note": note.say(language) if (note := chart.caveat or chart.note) else "",
            "file_name": as_typed(["wvp", title, topic.say(language), *([chosen.name] if chosen and position else [])]),
            "figure": figure_of(chart, language),
            "table": None,
        }
        for position, (name, (topic, chart)) in enumerate(comparison.charts().items())
    ]


def footer(comparison: Comparison) -> list[str]:
    """Of a picture: the choice, and the source."""
    language, lead = comparison.language, comparison.chosen or comparison.candidates[0]
    said = [comparison.conclusion.say(language)] if comparison.chosen else []
    first = " · ".join(filter(None, [*said, lead.state.fund, *(each.say(language) for each in comparison.warnings)]))
    return [*filter(None, [first]), f"{comparison.page.method(lead.result).say(language)} WVP {__version__}"]
