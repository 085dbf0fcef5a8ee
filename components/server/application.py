"""Puts the application together."""

from typing import Any

from dash import Dash, Input, Output, html
from flask import Flask

from wvp_core.language import LANGUAGES

from ..elements import Job, Router
from ..layout.shell import screen
from ..library import intake
from .api import api
from .cache import ResultCache
from .document import dress
from .exports_api import exports_api
from .files_api import files_api
from .guards import guard
from .jobs import add_jobs
from .plain_dash import PlainDash
from .prefix import under_prefix
from .refusals import explain_errors
from .settings import Settings
from .stores import open_store


def create_app(settings: Settings | None = None) -> Dash:
    """Without `settings`, they are read from the environment."""
    settings = settings or Settings.from_environment()
    server = Flask(__name__, static_folder=None)
    server.wsgi_app = under_prefix(server.wsgi_app, settings.prefix)  # type: ignore[method-assign, assignment]
    guard(server, settings)
    explain_errors(server)
    compute = ResultCache(open_store(settings), settings.cache_secret).at_once
    server.register_blueprint(api(compute))
    server.register_blueprint(exports_api(compute))
    server.register_blueprint(files_api)
    # A server that was killed may have left a raw upload behind.
    intake.sweep()
    app = PlainDash(server, settings.prefix)
    dress(app)
    app.layout = html.Div([Router("router"), Job("job"), html.Div(id="screen")])
    add_jobs(app, settings)

    @app.callback(Output("screen", "children"), Input("router", "route"), prevent_initial_call=True)
    def show_screen(route: Any) -> Any:
        wanted = route if isinstance(route, dict) else {}
        language = next((code for code in LANGUAGES if code == wanted.get("language")), LANGUAGES[0])
        return screen(str(wanted.get("page")), language, app.config.requests_pathname_prefix)

    return app
