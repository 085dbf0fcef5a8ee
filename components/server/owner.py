"""Whose files a request sees: the signed-in person's, or else the browser's, by a random token in a cookie.

The server keeps only hashes of a name or a token.
"""

import hashlib
import logging
import re
import secrets

from flask import Response, after_this_request, request

from ..library.shelf import Shelf
from .proxy import signed_in_user

_log = logging.getLogger(__name__)

_COOKIE = "wvp_owner"
_TOKEN = re.compile(r"[0-9a-f]{64}")
# The longest that browsers allow.
_LIFETIME_SECONDS = 400 * 24 * 3600


def shelf() -> Shelf:
    """What a browser held before anyone signed in goes to the first person who does so in it."""
    token = _token()
    of_browser = Shelf(_hashed(token) if token else None)
    if not (user := signed_in_user()):
        return of_browser
    # No token has a colon, so no cookie leads to a person's shelf.
    own = Shelf(_hashed(f"user:{user}"))
    try:
        own.take_over(of_browser)
    except OSError as error:
        _log.warning("A browser's files could not yet be moved to the person who signed in: %s", error)
    return own


def remember_browser(response: Response) -> Response:
    """Gives the browser a token, or renews the one it has."""
    if signed_in_user():
        return response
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


def _hashed(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _token() -> str | None:
    token = request.cookies.get(_COOKIE, "")
    return token if _TOKEN.fullmatch(token) else None
