"""The line above a study's results that names the fund."""

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language

from ..elements import remembered
from .bits import View, button
from .your_data import PATH


@remembered
def fund_strip(strip: View | None, language: Language) -> Component | None:
    if not strip:
        return None
    name = html.A(strip["title"], href=f"{PATH}?lang={language}") if strip["is_own"] else strip["title"]
    refusals = [html.Span(f" {text}", role="alert") for text in strip["refusals"]]
    switch = strip["switch"] and button(strip["switch"], "fund", data_successor="#fund-strip a")
    return html.Div(
        [html.P([html.B(name), *refusals, f" {strip['text']}"]), switch],
        id="fund-strip",
        className=None if strip["is_own"] else "other",
    )
