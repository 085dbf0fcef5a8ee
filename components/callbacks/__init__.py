"""The Dash callbacks, a file for each job. Each has a `Line` in the layout."""

from dash import Dash

from ..elements import Job, Screen
from . import downloads, files, page, saved
from .wiring import Services

__all__ = ["Services", "add_callbacks"]


def add_callbacks(app: Dash, services: Services) -> None:
    """The `Job` belongs to the background callback of `server.jobs`."""
    app.layout = Screen([*(each.add(app, services) for each in (page, downloads, files, saved)), Job("job")])
