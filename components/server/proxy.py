"""What a trusted proxy says of a request: that it came over HTTPS, from where, and who is signed in."""

from collections.abc import Iterable
from contextlib import suppress
from ipaddress import IPv6Address, ip_address, ip_network
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import request

from .settings import UNIX_SOCKET, Settings

_USER = "wvp.user"


def behind_proxy(application: WSGIApplication, settings: Settings) -> WSGIApplication:
    user_key = settings.user_header and f"HTTP_{settings.user_header.upper().replace('-', '_')}"
    networks = [ip_network(proxy) for proxy in settings.trusted_proxies if proxy != UNIX_SOCKET]

    def is_trusted(peer: str) -> bool:
        try:
            address = ip_address(peer)
        except ValueError:
            # What gunicorn and waitress call the other end of a Unix socket.
            return peer in ("", "localhost") and UNIX_SOCKET in settings.trusted_proxies
        if isinstance(address, IPv6Address):
            address = address.ipv4_mapped or address
        return any(address in network for network in networks)

    def believing(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if is_trusted(environ.get("REMOTE_ADDR", "")):
            # Of several proxies in a row, the first spoke to the browser.
            if environ.get("HTTP_X_FORWARDED_PROTO", "").partition(",")[0].strip().lower() == "https":
                environ["wsgi.url_scheme"] = "https"
            # Each proxy adds to the end; what stands before the first stranger is the stranger's own word.
            hops = [hop.strip() for hop in environ.get("HTTP_X_FORWARDED_FOR", "").split(",")]
            if visitor := next((hop for hop in reversed(hops) if not is_trusted(hop)), None):
                with suppress(ValueError):
                    environ["REMOTE_ADDR"] = str(ip_address(visitor))
            if user_key:
                environ[_USER] = environ.get(user_key, "").strip()
        return application(environ, start_response)

    return believing


def signed_in_user() -> str | None:
    return request.environ.get(_USER) or None
