"""Puts the application together."""

from dash import Dash
from flask import Flask

from ..callbacks import Services, add_callbacks
from ..library import intake
from .api import api
from .asking import site
from .cache import ResultCache
from .delivery import deliver
from .document import dress
from .exports_api import exports_api
from .files_api import files_api
from .guards import guard
from .jobs import add_jobs
from .limits import CHUNK_BYTES
from .owner import remember_after_request, shelf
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
    deliver(server)
    explain_errors(server)
    compute = ResultCache(open_store(settings), settings.cache_secret).at_once
    server.register_blueprint(api(compute))
    server.register_blueprint(exports_api(compute))
    server.register_blueprint(files_api)
    # A server that was killed may have left a raw upload behind.
    intake.sweep()
    app = PlainDash(server, settings.prefix)
    dress(app)
    add_callbacks(app, Services(compute, shelf, site, settings.prefix, remember_after_request, CHUNK_BYTES))
    add_jobs(app, settings)
    return app
