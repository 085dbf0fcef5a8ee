"""What every request must pass, and what every response carries."""

import hashlib
import hmac
import logging

from flask import Flask, Response, abort, request
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from wvp_core.base.errors import shortened

from .hosts import is_allowed, is_loopback
from .limits import BODY_BYTES, LINK_CHARACTERS
from .proxy import signed_in_user
from .settings import Settings

_log = logging.getLogger(__name__)

_HEADERS = {
    # Dash and Plotly need inline code and eval, so this only keeps the page from other hosts.
    "Content-Security-Policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:",
    "X-Content-Type-Options": "nosniff",
    # A link holds a whole plan.
    "Referrer-Policy": "same-origin",
}
# A browser lets any site post these without asking the server first.
_FORM_TYPES = ("", "text/plain", "application/x-www-form-urlencoded", "multipart/form-data")


def guard(server: Flask, settings: Settings) -> None:
    """Call this before anything else adds a `before_request`, so that it runs first."""
    server.config["MAX_CONTENT_LENGTH"] = BODY_BYTES
    if not (settings.password or settings.user_header) and not all(map(is_loopback, settings.allowed_hosts)):
        _log.warning("Anyone who can reach this server can use it. Set WVP_PASSWORD to ask for a password.")

    # A monitor has no name, but it can have the password.
    without_a_user = ("health", "status") if settings.password else ("health",)

    @server.get("/health")
    def health() -> Response:
        return Response("ok\n", mimetype="text/plain", headers={"Cache-Control": "no-store"})

    @server.before_request
    def check() -> None:
        _check_host(settings.allowed_hosts)
        if settings.password and request.endpoint != "health":
            _check_password(settings.password)
        if settings.user_header and request.endpoint not in without_a_user:
            _check_user()
        check_link(request.query_string)
        if request.method not in ("GET", "HEAD", "OPTIONS"):
            _check_same_site()

    @server.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response


def check_link(link: str | bytes) -> None:
    if len(link) > LINK_CHARACTERS:
        abort(414, f"The link is too long: it may have {LINK_CHARACTERS} characters after the question mark.")


def _check_host(allowed: tuple[str, ...]) -> None:
    # No browser leaves the header out, but some health checks do.
    host = request.headers.get("Host", "localhost")
    if not is_allowed(host, allowed):
        abort(400, f"This server is not set up for {shortened(host)}. To allow it, add its name to WVP_ALLOWED_HOSTS.")


def _check_password(password: str) -> None:
    login = request.authorization
    given = (login.password or "") if login and login.type == "basic" else ""
    if not hmac.compare_digest(_digest(given), _digest(password)):
        challenge = WWWAuthenticate("basic", {"realm": "WVP dashboard", "charset": "UTF-8"})
        raise Unauthorized("This dashboard needs its password; any user name will do.", www_authenticate=challenge)


def _check_user() -> None:
    """A request that went round the sign-in gets neither the dashboard nor a browser's files."""
    if not signed_in_user():
        abort(
            403,
            "Sign in first, at this dashboard's usual address. For its host: the request has no name in the header "
            "WVP_USER_HEADER, or does not come from WVP_TRUSTED_PROXIES.",
        )


def _digest(text: str) -> bytes:
    """Digests are equally long, so the time to compare them does not tell the password's length."""
    return hashlib.sha256(text.encode(errors="replace")).digest()


def _check_same_site() -> None:
    if request.headers.get("Sec-Fetch-Site", "same-origin") not in ("same-origin", "none"):
        abort(403, "Requests from other sites are refused.")
    # Browsers send Sec-Fetch-Site only over HTTPS and to loopback.
    if request.mimetype in _FORM_TYPES:
        abort(415, "Send the request with Content-Type: application/json.")
