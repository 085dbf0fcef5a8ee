"""An outline as a PowerPoint deck."""

from .slides import deck_of

__all__ = ["deck_of"]
