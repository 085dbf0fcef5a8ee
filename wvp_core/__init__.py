"""The computations behind the WVP dashboard. Start with `run`."""

from .errors import InputError
from .studies import run
from .version import __version__

__all__ = ["InputError", "__version__", "run"]
