"""The frame of a study's page: the settings on the left, the results on the right."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language

from ..elements import Slot, attributes
from ..pages.page import Page
from ..text import words
from .bits import button
from .explanation import explained
from .job import job_panel


def study_page(page: Page[Any, Any], language: Language, footer: Component) -> Component:
    findings = [
        Slot("cards"),
        Slot("notes"),
        html.Div(Slot("panels"), id="panels"),
        html.Div(Slot("verdicts"), id="verdicts"),
    ]
    results = html.Main(
        [
            html.H1(page.title.say(language), id="results", className="unseen"),
            Slot("fund_strip"),
            Slot("cautions"),
            html.Div(Slot("toolbar"), className="toolbar"),
            html.P(Slot("story"), id="story"),
            job_panel(language),
            html.Div(Slot("headlines"), id="headlines"),
            html.Div(Slot("verdict_strip"), id="verdict-strip"),
            Slot("printed_inputs"),
            html.Div(findings, id="cards", style={"--verdict-rows": len(page.verdicts)}),
            explained(page.explanation, language),
            footer,
        ],
        **attributes(data_detail_lines=str(page.detail_lines)),
    )
    settings = html.Aside(Slot("settings"), id="settings", **attributes(aria_label=words.SETTINGS.say(language)))
    return html.Div([settings, results], className="study")


def shortcuts(language: Language) -> list[Component]:
    """The first stops of the Tab key, seen only when they have the focus."""
    places = {"settings": words.TO_SETTINGS, "results": words.TO_RESULTS}
    return [button(text.say(language), "scroll", place, style="skip") for place, text in places.items()]
