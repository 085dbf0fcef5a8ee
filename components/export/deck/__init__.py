"""A study's page as a PowerPoint deck."""

from .contents import Contents
from .slides import deck_of

__all__ = ["Contents", "deck_of"]
