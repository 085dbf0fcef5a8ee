"""The buttons in the header of a study's page, with their menus and dialogs."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language

from ..pages.page import Page
from .decision import add_button
from .exports import exports
from .presenting import presenting
from .saved import saved_plans


def tools(page: Page[Any, Any], language: Language) -> Component:
    offered = [*add_button(page.study.name, language), saved_plans(language), exports(language)]
    return html.Div([*offered, presenting(page, language)], className="tools")


def decision_tools(language: Language) -> Component:
    return html.Div([saved_plans(language, can_save=False), exports(language)], className="tools")
