"""The room for files that the visitor of this request has."""

import hashlib
import ipaddress

from flask import Flask, current_app, request

from wvp_core.base.store import MEGABYTE

from ..library.allowance import Allowance
from .settings import Settings

_KEY = "WVP_FILE_BYTES"


def bound_files(server: Flask, settings: Settings) -> None:
    server.config[_KEY] = (settings.user_files_mb * MEGABYTE, settings.all_files_mb * MEGABYTE)


def allowance() -> Allowance:
    own, total = current_app.config[_KEY]
    return Allowance(own, total, _origin())


def _origin() -> str:
    """Loopback is a proxy, behind which all visitors look alike. With IPv6, a visitor has a whole /64 to pick from."""
    try:
        address = ipaddress.ip_address((request.remote_addr or "").removeprefix("::ffff:"))
    except ValueError:
        return ""
    return "" if address.is_loopback else hashlib.sha256(address.packed[:8]).hexdigest()[:8]
