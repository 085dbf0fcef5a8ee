"""Long computations, as a Dash background callback: in a process of their own, or on a Celery worker."""

from dash import Dash, Input, Output

from ..settings import Settings, SettingsError
from .local import LocalManager
from .task import compute_view
from .watch import Watched

_POLL_MILLISECONDS = 250


def add_jobs(app: Dash, settings: Settings) -> Watched:
    """The layout needs a `Job` with the id "job"."""
    manager = _manager(app, settings)
    app.callback(
        Output("job", "outcome"),
        Input("job", "order"),
        background=True,
        manager=manager,
        progress=Output("job", "progress"),
        cancel=Input("job", "cancel"),
        interval=_POLL_MILLISECONDS,
        prevent_initial_call=True,
    )(compute_view)
    return manager


def _manager(app: Dash, settings: Settings) -> Watched:
    if not settings.celery_url:
        return LocalManager(settings)
    try:
        from .hosted import HostedManager
    except ImportError:
        raise SettingsError("WVP_CELERY_URL needs the package celery: install wvp with its extra [hosting].") from None
    manager = HostedManager(settings)
    app.server.extensions["celery"] = manager.handle
    return manager
