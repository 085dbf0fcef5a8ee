"""A chart in its card, with its words, its buttons and its table."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language

from ..elements import Plot, attributes, remembered, truth
from ..pages.page import Page
from ..text import words
from .bits import View, button, table


def cards(page: Page[Any, Any], view: View) -> list[Component]:
    """They keep their places in the document, so that a chart is not drawn anew. Their `position` orders them."""
    charts = {chart["name"]: chart | {"position": position} for position, chart in enumerate(view["charts"])}
    return [
        card(charts[name], f"title-{name}", _tools(name, bool(charts[name]["table"]), view["language"]))
        if name in charts
        else html.Section(className="card", hidden=True, **attributes(data_chart=name))
        for name in page.views
    ]


def card(chart: View, title_id: str, tools: Any) -> Component:
    """`chart` has a `name`, `position`, `title`, `measure`, `note`, `figure`, and the `table` if that is open."""
    rows = chart["table"]
    body = [
        Plot({key: value for key, value in chart.items() if key != "table"}, title_id),
        html.Div(rows and table(rows), className="table", tabIndex=0, hidden=not rows),
    ]
    return html.Section(
        [
            html.H2(chart["title"], id=title_id),
            html.Div([html.P(chart["measure"], className="measure"), tools], className="card-tools"),
            html.Div(body, className="card-body"),
            html.P(chart["note"], className="note"),
        ],
        className="card",
        **attributes(data_chart=chart["name"], data_position=str(chart["position"]), aria_labelledby=title_id),
        **attributes(data_kind=_kind(chart["figure"])),
    )


def _kind(figure: View) -> str:
    """A narrow screen gives each kind the height that it needs."""
    if "prelude_extent" in figure:
        return "prelude"
    plain = "cloud" if "legend" in figure["layout"] else "lines"
    return next((kind for kind in ("rows", "panels", "grid") if kind in figure), plain)


@remembered
def _tools(name: str, as_table: bool, language: Language) -> list[Component]:
    successor = f'[data-action="table"][data-value="{name}"]'
    return [
        button("↖", "view", name, title=words.SHOW_FIRST.say(language), data_successor=successor, data_to_top=""),
        button(
            words.TABLE.say(language), "table", name, title=words.SHOW_TABLE.say(language), aria_pressed=truth(as_table)
        ),
        button("CSV", "export-csv", name, title=words.SAVE_CSV.say(language)),
        button("PNG", "export-png", name, title=words.SAVE_PNG.say(language)),
    ]
