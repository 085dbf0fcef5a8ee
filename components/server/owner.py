"""Tells browsers apart by a random token in a cookie. The server keeps only hashes of it."""

import hashlib
import re
import secrets

from flask import Response, after_this_request, request

from ..library.shelf import Shelf

_COOKIE = "wvp_owner"
_TOKEN = re.compile(r"[0-9a-f]{64}")
# The longest that browsers allow.
_LIFETIME_SECONDS = 400 * 24 * 3600


def shelf() -> Shelf:
    """The files of the browser that made this request."""
    token = _token()
    return Shelf(hashlib.sha256(token.encode()).hexdigest() if token else None)


def remember_browser(response: Response) -> Response:
    """Gives the browser a token, or renews the one it has."""
    response.set_cookie(
        _COOKIE,
        _token() or secrets.token_hex(32),
        max_age=_LIFETIME_SECONDS,
        path=f"{request.script_root}/",
        secure=request.is_secure,
        httponly=True,
        samesite="Lax",
    )
    return response


def remember_after_request() -> None:
    """For a callback, which does not make its own response."""
    after_this_request(remember_browser)


def _token() -> str | None:
    token = request.cookies.get(_COOKIE, "")
    return token if _TOKEN.fullmatch(token) else None
