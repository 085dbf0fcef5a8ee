"""What a host can set, and how that is read from the environment."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from ipaddress import ip_network
from pathlib import Path
from typing import Any, Self

from platformdirs import user_cache_path

from wvp_core.base import memory

from ..layout.shell import TITLES
from ..library.allowance import ALL_FILES_MB, USER_FILES_MB
from .hosts import is_host_pattern

_VARIABLES = {
    "WVP_PASSWORD": "password",
    "WVP_ALLOWED_HOSTS": "allowed_hosts",
    "WVP_PREFIX": "prefix",
    "WVP_TRUSTED_PROXIES": "trusted_proxies",
    "WVP_USER_HEADER": "user_header",
    "WVP_CACHE_DIR": "cache_dir",
    "WVP_CACHE_MB": "cache_mb",
    "WVP_CACHE_SECRET": "cache_secret",
    "WVP_REDIS_URL": "redis_url",
    "WVP_CELERY_URL": "celery_url",
    "WVP_USER_FILES_MB": "user_files_mb",
    "WVP_ALL_FILES_MB": "all_files_mb",
    "WVP_JOBS": "jobs",
    "WVP_JOB_SILENCE": "job_silence",
}
UNIX_SOCKET = "unix"
_PREFIX = re.compile(r"/([A-Za-z0-9][A-Za-z0-9._~-]*/)*")


class SettingsError(ValueError):
    """One sentence that names the variable and what is allowed."""


def _default_cache_dir() -> Path:
    return user_cache_path("wvp", appauthor=False)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """`prefix` is stored with a slash at both ends. Loopback is allowed whatever `allowed_hosts` says."""

    password: str | None = field(default=None, repr=False)
    allowed_hosts: tuple[str, ...] = ()
    prefix: str = "/"
    trusted_proxies: tuple[str, ...] = ("127.0.0.1", "::1", UNIX_SOCKET)
    user_header: str | None = None
    cache_dir: Path = field(default_factory=_default_cache_dir)
    cache_mb: int = 200
    cache_secret: str = field(default="", repr=False)
    redis_url: str | None = field(default=None, repr=False)
    celery_url: str | None = field(default=None, repr=False)
    user_files_mb: int = USER_FILES_MB
    all_files_mb: int = ALL_FILES_MB
    jobs: int = 2
    job_silence: int = 15

    def __post_init__(self) -> None:
        object.__setattr__(self, "prefix", _read_prefix(self.prefix))
        for host in self.allowed_hosts:
            if not is_host_pattern(host):
                raise SettingsError(
                    f"WVP_ALLOWED_HOSTS holds {host}, which is not allowed: use names or addresses with commas "
                    "between them and without http:// or a port, such as wvp.example.org,10.0.0.5."
                )
        for proxy in self.trusted_proxies:
            _check_proxy(proxy)
        if self.user_header and not re.fullmatch(r"[A-Za-z][A-Za-z0-9-]*", self.user_header):
            raise SettingsError(
                f"WVP_USER_HEADER={self.user_header} is not allowed: use a header's name, such as X-Forwarded-User."
            )
        if self.redis_url and not self.redis_url.startswith(("redis://", "rediss://", "unix://")):
            # The value is not quoted, as it may hold a password.
            raise SettingsError("WVP_REDIS_URL must start with redis://, rediss:// or unix://.")
        if self.celery_url and not self.celery_url.startswith(("redis://", "rediss://")):
            raise SettingsError("WVP_CELERY_URL must start with redis:// or rediss://.")

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        _refuse_misspelled(environment)
        try:
            # wvp_core reads this one itself.
            memory.megabytes_in(environment.get(memory.SETTING))
        except ValueError as error:
            raise SettingsError(str(error)) from None
        if environment.get("WVP_PASSWORD") == "":
            # Usually a secret that failed to load; starting would leave the dashboard open.
            raise SettingsError("WVP_PASSWORD is empty: give it a value, or unset it to serve without a password.")
        given: dict[str, Any] = {name: text for key, name in _VARIABLES.items() if (text := environment.get(key))}
        for name in given.keys() & {"allowed_hosts", "trusted_proxies"}:
            given[name] = tuple(given[name].replace(",", " ").split())
        if folder := given.get("cache_dir"):
            given["cache_dir"] = Path(folder).expanduser().absolute()
        if size := given.get("cache_mb"):
            if not re.fullmatch(r"[0-9]{1,9}", size):
                raise SettingsError(f"WVP_CACHE_MB={size} is not allowed: use a whole number of megabytes, 0 or more.")
            given["cache_mb"] = int(size)
        for key in ("WVP_USER_FILES_MB", "WVP_ALL_FILES_MB"):
            if size := given.get(_VARIABLES[key]):
                if not re.fullmatch(r"[0-9]{1,9}", size):
                    raise SettingsError(f"{key}={size} is not allowed: use a whole number of megabytes, 0 or more.")
                given[_VARIABLES[key]] = int(size)
        for key, least in (("WVP_JOBS", 1), ("WVP_JOB_SILENCE", 3)):
            if number := given.get(_VARIABLES[key]):
                if not re.fullmatch(r"[0-9]{1,3}", number) or int(number) < least:
                    raise SettingsError(f"{key}={number} is not allowed: use a whole number from {least} to 999.")
                given[_VARIABLES[key]] = int(number)
        return cls(**given)


def _refuse_misspelled(environment: Mapping[str, str]) -> None:
    known = [*_VARIABLES, "WVP_DATA_DIR", memory.SETTING]
    for key in environment:
        unknown = key.startswith("WVP_") and key not in known
        if unknown and (close := get_close_matches(key, known, n=1, cutoff=0.9)):
            raise SettingsError(f"There is no setting {key}; did you mean {close[0]}?")


def _check_proxy(proxy: str) -> None:
    with suppress(ValueError):
        # A network of all addresses would let any visitor choose a name.
        if proxy == UNIX_SOCKET or ip_network(proxy).prefixlen:
            return
    raise SettingsError(
        f"WVP_TRUSTED_PROXIES holds {proxy}, which is not allowed: use the proxy's own addresses or networks with "
        f"commas between them, such as 10.0.0.5,10.1.0.0/24, or {UNIX_SOCKET} for a Unix socket."
    )


def _read_prefix(given: str) -> str:
    path = given.strip("/")
    prefix = f"/{path}/" if path else "/"
    if not _PREFIX.fullmatch(prefix):
        raise SettingsError(f"WVP_PREFIX={given} is not allowed: use a path such as /pensions/wvp.")
    # Behind a proxy that strips the prefix, such a route could not be told from the prefix itself.
    if path in (*TITLES, "health", "status") or path.partition("/")[0] in ("api", "assets", "vendor"):
        raise SettingsError(f"WVP_PREFIX={given} is a path of the dashboard itself: use another, such as /wvp.")
    return prefix
