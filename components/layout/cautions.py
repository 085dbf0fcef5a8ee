"""What a reader must know before trusting a comparison. It stands above the results, also while presenting."""

from dash import html
from dash.development.base_component import Component


def cautions(texts: list[str]) -> Component | None:
    return html.Div([html.P(text, role="alert") for text in texts], id="cautions") if texts else None
