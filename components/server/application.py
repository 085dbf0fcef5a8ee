"""Puts the application together."""

from typing import Any

from dash import Dash, Input, Output, html
from flask import Flask

from wvp_core.language import LANGUAGES

from ..elements import Router
from ..layout.shell import screen
from .api import api
from .document import ASSETS, dress


def create_app() -> Dash:
    server = Flask(__name__, static_folder=None)
    server.register_blueprint(api(lambda study, inputs: study.compute(inputs)))
    app = Dash(
        __name__,
        server=server,  # type: ignore[arg-type]
        title="WVP",
        update_title=None,
        assets_folder=str(ASSETS),
        include_assets_files=False,
    )
    dress(app)
    app.layout = html.Div([Router("router"), html.Div(id="screen")])

    @app.callback(Output("screen", "children"), Input("router", "route"), prevent_initial_call=True)
    def show_screen(route: Any) -> Any:
        wanted = route if isinstance(route, dict) else {}
        language = next((code for code in LANGUAGES if code == wanted.get("language")), LANGUAGES[0])
        return screen(str(wanted.get("page")), language, app.config.requests_pathname_prefix)

    return app
