"""Where the cache keeps its bytes: flask-caching's stores, on disk or in Redis."""

import logging
import os
import re
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import IO, Any

from flask_caching.backends import FileSystemCache, NullCache, RedisCache
from flask_caching.backends.base import BaseCache

from .redis_tls import split_tls
from .settings import Settings, SettingsError

_log = logging.getLogger(__name__)

_REDIS_TIMEOUT_SECONDS = 0.25
_REDIS_LIFETIME_SECONDS = 24 * 3600
REDIS_PREFIX = "wvp:"
# Tells an entry that has the tags of its files in its name from one of an earlier release.
_TAGGED = "t_"
ENTRY = re.compile(rf"(?P<tagged>{_TAGGED})?[0-9a-f]{{64}}(?P<tags>(_[0-9a-f]+)*)")
HALF_WRITTEN = re.compile(r"tmp\w+\.__wz_cache")


def open_store(settings: Settings) -> BaseCache:
    if settings.redis_url:
        return _redis_store(settings.redis_url)
    if settings.cache_mb:
        try:
            return DiskStore(settings.cache_dir / "results", settings.cache_mb * 1_000_000)
        except OSError as error:
            _log.warning("Results are not cached: %s. Choose another folder with WVP_CACHE_DIR.", error)
    return NullCache()


def make_private_folder(folder: Path) -> None:
    if not folder.is_dir():
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    if sys.platform != "win32":
        status = folder.stat()
        if status.st_uid != os.geteuid() or status.st_mode & 0o022:
            raise PermissionError(f"other users can write to {folder}")


class _Bytes:
    """Replaces the stores' serializer, which would unpickle an entry before its seal is checked."""

    def dump(self, value: bytes, file: IO[bytes]) -> None:
        file.write(value)

    def load(self, file: IO[bytes]) -> bytes:
        return file.read()

    def dumps(self, value: bytes | None) -> bytes | None:
        return value

    loads = dumps


class DiskStore(FileSystemCache):
    """Bounded in bytes. FileSystemCache's own bound counts files, and once full opens all of them on every write."""

    serializer: Any = _Bytes()

    def __init__(self, folder: Path, most_bytes: int) -> None:
        self._folder = folder
        make_private_folder(folder)
        super().__init__(str(folder), threshold=0, default_timeout=0)
        # Pruning leaves room for a batch from each of four workers.
        self._batch_bytes = most_bytes // 20
        self._kept_bytes = most_bytes - 4 * self._batch_bytes
        # Starts full, so that short runs prune too.
        self._written_bytes = self._batch_bytes
        self._counting = threading.Lock()

    def get(self, key: str) -> Any:
        # The folder may have been cleared away, and made again by someone else.
        make_private_folder(self._folder)
        return super().get(key)

    def set(self, key: str, value: Any, timeout: Any = None, mgmt_element: bool = False) -> bool:
        stored = super().set(key, value, timeout)
        with self._counting:
            self._written_bytes += len(value)
            if due := self._written_bytes >= self._batch_bytes:
                self._written_bytes = 0
        if due:
            self._remove_oldest()
        return stored

    def _get_filename(self, key: str) -> str:
        """The original hashes the key, and with it the tags."""
        name = _TAGGED + key
        return str(self._folder / (name if ENTRY.fullmatch(name) else _TAGGED + sha256(key.encode()).hexdigest()))

    def _remove_oldest(self) -> None:
        files = []
        with os.scandir(self._folder) as entries:
            for entry in entries:
                # Another worker may be pruning too.
                with suppress(OSError):
                    if ENTRY.fullmatch(entry.name) or HALF_WRITTEN.fullmatch(entry.name):
                        files.append((entry.stat().st_mtime_ns, entry.stat().st_size, entry.path))
        total = 0
        for _, size, path in sorted(files, reverse=True):
            total += size
            if total > self._kept_bytes:
                with suppress(OSError):
                    Path(path).unlink()

    def _run_safely(self, fn: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
        """The original retries a PermissionError for over ten seconds, while the request waits."""
        return fn(*args, **kwargs)


class _RedisStore(RedisCache):
    serializer: Any = _Bytes()


def _redis_store(url: str) -> BaseCache:
    client = redis_client(url, "WVP_REDIS_URL", _REDIS_TIMEOUT_SECONDS)
    return _RedisStore(client, default_timeout=_REDIS_LIFETIME_SECONDS, key_prefix=REDIS_PREFIX + _TAGGED)


def redis_client(url: str, variable: str, timeout: float) -> Any:
    try:
        from redis import Redis
        from redis.backoff import NoBackoff
        from redis.retry import Retry
    except ImportError:
        raise SettingsError(f"{variable} needs the package redis: install wvp with its extra [hosting].") from None
    url, tls = split_tls(url, variable)
    try:
        return Redis.from_url(
            url, socket_timeout=timeout, socket_connect_timeout=timeout, retry=Retry(NoBackoff(), 0), **tls
        )
    except ValueError:
        raise SettingsError(f"{variable} cannot be read: use the form redis://:password@host:6379/0.") from None
