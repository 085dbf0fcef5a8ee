"""The computations behind the WVP dashboard. Start with `run`."""

from .base.errors import InputError
from .base.version import __version__
from .studies import run

__all__ = ["InputError", "__version__", "run"]
