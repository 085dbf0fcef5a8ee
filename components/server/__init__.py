"""The web application."""

from .application import create_app

__all__ = ["create_app"]
