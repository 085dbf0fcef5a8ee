"""The presentation mode: its button, the choice of chart and the guided tour."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import Slot, attributes, remembered, truth
from ..pages import PAGES
from ..pages.page import Page
from .bits import button

_PRESENT = Text("Present", "Presenteer")
_PRESENT_HELP = Text("One large chart and the main sliders", "Eén grote grafiek en de belangrijkste schuiven")
_LEAVE = Text("Leave (Esc)", "Sluit (Esc)")
_CHART = Text("Chart", "Grafiek")
_TOUR = Text("Guided tour", "Rondleiding")
_INVITATION = Text(
    "The examples one by one. Your own plans come back afterwards.",
    "De voorbeelden één voor één. Daarna komen uw eigen plannen terug.",
)
_VARIED = Text("You have changed this example.", "U hebt dit voorbeeld gewijzigd.")
_START = Text("Start the tour", "Start de rondleiding")
_STOP = Text("My plans", "Mijn plannen")
_STOP_HELP = Text("End the tour and go back to your own plans", "Stop de rondleiding en ga terug naar uw eigen plannen")
_FINISH = Text("Finish", "Klaar")
_PREVIOUS = Text("← Back", "← Terug")
_NEXT = Text("Next →", "Verder →")


def presenting(_page: Page[Any, Any], _language: Language) -> Component:
    return html.Div(Slot("presenter"), className="presenter")


@remembered
def presenter(study: str, first: str, example: str | None, step: int, language: Language) -> list[Component]:
    """All but the first button shows only while presenting. `step` is where the tour stands, or −1."""
    page = PAGES[study]
    charts = [
        button(card.topic.say(language), "view", name, style="tool", aria_pressed=truth(name == first))
        for name, card in page.cards.items()
    ]
    return [
        button(_PRESENT.say(language), "present", style="tool", title=_PRESENT_HELP.say(language)),
        html.Div(charts, className="chart-choice", role="group", **attributes(aria_label=_CHART.say(language))),
        button(_LEAVE.say(language), "stop-presenting", style="tool"),
        *([_tour(page, example, step, language)] if page.tour else []),
    ]


def _tour(page: Page[Any, Any], example: str | None, step: int, language: Language) -> Component:
    """A sentence shows only while its figure does."""
    steps, shown = list(page.tour), ""
    if 0 <= step < len(steps):
        shown = steps[step] if example == steps[step] else ""
        title, text = page.examples[steps[step]].title, page.tour[shown] if shown else _VARIED
        onward = _NEXT if step + 1 < len(steps) else _FINISH
        buttons = [
            html.Span(f"{step + 1}/{len(steps)}"),
            button(_STOP.say(language), "tour", "stop", title=_STOP_HELP.say(language)),
            button(_PREVIOUS.say(language), "tour", "-1", aria_disabled=truth(step == 0)),
            button(onward.say(language), "tour", "1", style="onward"),
        ]
    else:
        title, text = _TOUR, _INVITATION
        buttons = [button(_START.say(language), "tour", "start", data_successor=".tour .onward")]
    sentence = html.P([html.B(f"{title.say(language)}. "), text.say(language)], **attributes(data_step=shown))
    return html.Div(
        [html.Div(sentence, **attributes(aria_live="polite")), *buttons],
        className="tour",
        role="group",
        **attributes(aria_label=_TOUR.say(language)),
    )
