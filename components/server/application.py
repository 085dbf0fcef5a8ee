"""Puts the application together."""

from dash import Dash
from flask import Flask

from ..callbacks import Services, add_callbacks
from ..library import intake
from ..logs import log_to_stderr
from .admission import admit, in_turn
from .allocator import share_one_heap
from .allowances import allowance, bound_files
from .api import api
from .asking import site
from .cache import ResultCache
from .delivery import deliver
from .document import dress
from .erasure import Eraser, erase_in_time
from .exports_api import exports_api
from .failures import log_failures
from .files_api import files_api
from .guards import guard
from .jobs import add_jobs
from .limits import CHUNK_BYTES
from .owner import remember_after_request, shelf
from .plain_dash import PlainDash
from .prefix import under_prefix
from .proxy import behind_proxy
from .refusals import explain_errors
from .settings import Settings
from .status import add_status
from .stores import open_store


def create_app(settings: Settings | None = None) -> Dash:
    """Without `settings`, they are read from the environment."""
    settings = settings or Settings.from_environment()
    log_to_stderr()
    share_one_heap()
    server = Flask(__name__, static_folder=None)
    application = behind_proxy(under_prefix(server.wsgi_app, settings.prefix), settings)
    server.wsgi_app = application  # type: ignore[method-assign, assignment]
    log_failures(server)
    guard(server, settings)
    admit(server)
    deliver(server)
    explain_errors(server)
    results = open_store(settings)
    compute = in_turn(ResultCache(results, settings.cache_secret))
    server.register_blueprint(api(compute))
    server.register_blueprint(exports_api(compute))
    server.register_blueprint(files_api)
    bound_files(server, settings)
    intake.start()
    app = PlainDash(server, settings.prefix)
    dress(app)
    add_callbacks(app, Services(compute, shelf, site, settings.prefix, remember_after_request, CHUNK_BYTES, allowance))
    jobs = add_jobs(app, settings)
    add_status(server, settings, results, jobs.check)
    erase_in_time(server, Eraser(settings, jobs.folder))
    return app
