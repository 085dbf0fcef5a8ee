"""A `rediss://` address, with its certificate and host name checked: Celery and older redis-py would not by default."""

import logging
import ssl
from typing import Any
from urllib.parse import parse_qsl, urlencode

from .settings import SettingsError

_log = logging.getLogger(__name__)

_DEMANDS = {"required": ssl.CERT_REQUIRED, "optional": ssl.CERT_OPTIONAL, "none": ssl.CERT_NONE}
_NO = ("0", "f", "false", "n", "no")


def split_tls(url: str, variable: str) -> tuple[str, dict[str, Any]]:
    """The address without its `ssl_…` options, and those as redis-py and Celery both take them."""
    if not url.startswith("rediss://"):
        return url, {}
    address, _, query = url.partition("?")
    others = dict(parse_qsl(query))
    tls: dict[str, Any] = {name: others.pop(name) for name in list(others) if name.startswith("ssl_")}
    demand = _DEMANDS.get(tls.get("ssl_cert_reqs", "required").lower().removeprefix("cert_"))
    if demand is None:
        raise SettingsError(f"{variable} has an unknown ssl_cert_reqs: leave it out, and the certificate is checked.")
    checks_name = demand != ssl.CERT_NONE and tls.get("ssl_check_hostname", "").lower() not in _NO
    if not checks_name:
        _log.warning("%s turns a check of the certificate off, so another server can pose as Redis.", variable)
    if authority := tls.get("ssl_ca_certs"):
        try:
            ssl.create_default_context(cafile=authority)
        except OSError:
            raise SettingsError(f"{variable} has ssl_ca_certs={authority}, which is no readable PEM file.") from None
    if tls.get("ssl_min_version", "").isdecimal():
        tls["ssl_min_version"] = int(tls["ssl_min_version"])
    tls |= {"ssl_cert_reqs": demand, "ssl_check_hostname": checks_name}
    return f"{address}?{urlencode(others)}" if others else address, tls
