"""Which Host headers are answered. Without this, any site could point its own name at the dashboard and read it."""

import re
import socket
from collections.abc import Iterable
from ipaddress import IPv4Address, IPv6Address, ip_address

_NAME = r"[\w-]+(?:\.[\w-]+)*"
_HEADER = re.compile(rf"(?:({_NAME})\.?|\[([0-9a-f:.]+)\])(?::[0-9]*)?", re.ASCII)


def is_host_pattern(text: str) -> bool:
    """A name, an address, or `.name` for a domain with all that is under it."""
    return bool(_address(text) or re.fullmatch(rf"\.?{_NAME}", text, re.ASCII))


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def is_allowed(header: str, patterns: Iterable[str]) -> bool:
    if not (match := _HEADER.fullmatch(header.lower())):
        return False
    host = match[1] or match[2]
    return is_loopback(host) or any(_matches(host, pattern.lower()) for pattern in patterns)


def names_for(listening_on: str) -> tuple[str, ...]:
    """What visitors may call a server on this address. Nothing is looked up, as DNS can hang."""
    if is_loopback(listening_on):
        return ()
    machine = socket.gethostname()
    short = machine.partition(".")[0]
    return tuple(filter(is_host_pattern, [listening_on or "0.0.0.0", machine, short, f"{short}.local"]))


def _matches(host: str, pattern: str) -> bool:
    if allowed := _address(pattern):
        # 0.0.0.0 admits every address: another site can repoint a name, but not an address.
        return _address(host) is not None if allowed.is_unspecified else _address(host) == allowed
    return f".{host}".endswith(pattern) if pattern.startswith(".") else host == pattern


def _address(text: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(text.strip("[]"))
    except ValueError:
        return None
