"""The buttons in the header of a study's page, with their menus and dialogs."""

from collections.abc import Callable
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language

from ..pages.page import Page
from .exports import exports
from .presenting import presenting
from .saved import saved_plans

_TOOLS: list[Callable[[Page[Any, Any], Language], Component]] = [
    # In the order in which they stand.
    saved_plans,
    exports,
    presenting,
]


def tools(page: Page[Any, Any], language: Language) -> Component:
    return html.Div([tool(page, language) for tool in _TOOLS], className="tools")
