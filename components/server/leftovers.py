"""Removes the results and the outcomes of jobs that were made from files which are gone.

Each bears the `store.tags` of its files. What an earlier release left does not, and is of no more use: it all goes.
"""

import json
import re
import sqlite3
import time
from collections.abc import Callable, Collection, Iterable
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import diskcache

from wvp_core.base import store

from .settings import Settings
from .stores import ENTRY, HALF_WRITTEN, REDIS_PREFIX, make_private_folder, redis_client

# In the outcome of a job: the tags of its files.
MADE_FROM = "made_from"
_OUTCOME = re.compile(r"wvp-job-[0-9a-f]{32}-[0-9]+")
_LONGEST_WRITE_SECONDS = 2
_TIMEOUT_SECONDS = 5
_REDIS_TIMEOUT_SECONDS = 1


def erase_leftovers(settings: Settings, jobs_folder: Path | None = None) -> list[str]:
    """Gives a sentence for each store that could not be cleared."""
    places: dict[str, Callable[[], None]] = {
        "the results in WVP_CACHE_DIR": lambda: _results_on_disk(settings.cache_dir / "results"),
        "the jobs in WVP_CACHE_DIR": lambda: _outcomes_on_disk(jobs_folder or settings.cache_dir / "jobs"),
        "WVP_REDIS_URL": lambda: _results_in_redis(settings.redis_url),
        "WVP_CELERY_URL": lambda: _outcomes_in_redis(settings.celery_url),
    }
    problems = []
    for place, erase in places.items():
        try:
            erase()
        except Exception as error:
            cause = getattr(error, "strerror", None) or type(error).__name__
            problems.append(f"What came from deleted files could not be removed from {place} ({cause}).")
    return problems


def _is_left_result(name: str, stored: set[str]) -> bool:
    entry = ENTRY.fullmatch(name)
    return entry is not None and not (entry["tagged"] and stored.issuperset(entry["tags"].split("_")[1:]))


def _is_left_outcome(outcome: Any, stored: set[str]) -> bool:
    has_view = isinstance(outcome, dict) and "view" in outcome
    return has_view and not (MADE_FROM in outcome and stored.issuperset(outcome[MADE_FROM]))


def _results_on_disk(folder: Path) -> None:
    if not folder.is_dir():
        return
    # Here and below the entries are listed first, so that one of a file that comes in meanwhile stays.
    paths, stored = list(folder.iterdir()), store.tags()
    for path in paths:
        if _is_left_result(path.name, stored):
            path.unlink(missing_ok=True)
    _remove_abandoned(lambda: (path for path in paths if HALF_WRITTEN.fullmatch(path.name)))


def _outcomes_on_disk(folder: Path) -> None:
    if not (database := folder / diskcache.core.DBNAME).is_file():
        return
    make_private_folder(folder)
    with diskcache.Cache(folder, timeout=_TIMEOUT_SECONDS) as jobs:
        jobs.expire()
        keys, stored = [key for key in jobs if _OUTCOME.fullmatch(str(key))], store.tags()
        for key in keys:
            if _is_left_outcome(jobs.get(key), stored):
                jobs.delete(key, retry=True)
    with closing(sqlite3.connect(database, timeout=_TIMEOUT_SECONDS, isolation_level=None)) as connection:

        def unlisted() -> set[Path]:
            listed = connection.execute("SELECT filename FROM Cache WHERE filename IS NOT NULL").fetchall()
            return values - {folder / name for (name,) in listed}

        values = set(folder.glob("*/*/*.val"))
        _remove_abandoned(unlisted)
        # A deleted row stays readable in the database and in its log, also that of an outcome which a page took.
        connection.execute("VACUUM")
        if connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
            raise TimeoutError


def _remove_abandoned(unfinished: Callable[[], Iterable[Path]]) -> None:
    """What a killed process left. A living one gets the time to finish."""

    def is_fresh(path: Path) -> bool:
        with suppress(FileNotFoundError):
            return abs(time.time() - path.stat().st_mtime) < _LONGEST_WRITE_SECONDS
        return False

    while any(map(is_fresh, paths := list(unfinished()))):
        time.sleep(0.02)
    for path in paths:
        path.unlink(missing_ok=True)


def _results_in_redis(url: str | None) -> None:
    if url:
        with redis_client(url, "WVP_REDIS_URL", _REDIS_TIMEOUT_SECONDS) as redis:
            keys, stored = _keys(redis, REDIS_PREFIX), store.tags()
            if left := [key for key in keys if _is_left_result(key.removeprefix(REDIS_PREFIX), stored)]:
                redis.unlink(*left)


def _outcomes_in_redis(url: str | None) -> None:
    if url:
        with redis_client(url, "WVP_CELERY_URL", _REDIS_TIMEOUT_SECONDS) as redis:
            keys, stored = _keys(redis, "wvp-job-"), store.tags()
            for key in filter(_OUTCOME.fullmatch, keys):
                if _is_left_outcome(json.loads(redis.get(key) or "null"), stored):
                    redis.unlink(key)


def _keys(redis: Any, prefix: str) -> Collection[str]:
    return {key.decode(errors="replace") for key in redis.scan_iter(f"{prefix}*", count=1000)}
