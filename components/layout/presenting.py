"""The presentation mode: its button, the choice of chart and the guided tour."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.language import Language, Text

from ..elements import attributes
from ..pages.page import Page

_PRESENT = Text("Present", "Presenteer")
_PRESENT_HELP = Text("One large chart and the main sliders", "Eén grote grafiek en de belangrijkste schuiven")
_LEAVE = Text("Leave (Esc)", "Sluit (Esc)")
_CHART = Text("Chart", "Grafiek")
_TOUR = Text("Guided tour", "Rondleiding")
_INVITATION = Text(
    "Step through the paper's figures with the arrow keys or these buttons.",
    "Loop met de pijltjestoetsen of deze knoppen door de figuren uit het paper.",
)
_PREVIOUS = Text("← Back", "← Terug")
_NEXT = Text("Next →", "Verder →")


def presenting(page: Page[Any, Any], language: Language) -> Component:
    """All but the first button shows only while presenting."""
    charts = [
        html.Button(card.topic.say(language), className="tool", **attributes(data_action="view", data_value=name))
        for name, card in page.cards.items()
    ]
    return html.Div(
        [
            html.Button(
                _PRESENT.say(language),
                className="tool",
                title=_PRESENT_HELP.say(language),
                **attributes(data_action="present"),
            ),
            html.Div(charts, className="chart-choice", role="group", **attributes(aria_label=_CHART.say(language))),
            html.Button(_LEAVE.say(language), className="tool", **attributes(data_action="stop-presenting")),
            *([_tour(page, language)] if page.tour else []),
        ],
        className="presenter",
    )


def _tour(page: Page[Any, Any], language: Language) -> Component:
    def sentence(step: str, title: Text, text: Text) -> Component:
        said: list[Component | str] = [html.B(f"{title.say(language)}. "), text.say(language)]
        return html.P(said, hidden=bool(step), **attributes(data_step=step))

    steps = [sentence(name, page.examples[name].title, text) for name, text in page.tour.items()]
    return html.Div(
        [
            html.Div([sentence("", _TOUR, _INVITATION), *steps], **attributes(aria_live="polite")),
            html.Button(_PREVIOUS.say(language), **attributes(data_action="tour", data_value="-1")),
            html.Button(_NEXT.say(language), **attributes(data_action="tour", data_value="1")),
        ],
        className="tour",
        role="group",
        **attributes(aria_label=_TOUR.say(language)),
    )
