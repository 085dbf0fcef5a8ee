"""Jobs on Celery workers, over Redis. Signs of life are keys that expire, so no two clocks need to agree."""

import hmac
import json
import logging
from collections.abc import Callable
from contextlib import suppress
from typing import Any, cast

from celery import Celery, signals
from dash import CeleryManager
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry

from ...logs import adopt
from ..erasure import Eraser
from ..redis_tls import split_tls
from ..settings import Settings, SettingsError
from .task import LONGEST_SECONDS
from .watch import BUSY, LOST, NO_WORKER, Watched, unasked_seconds

_QUEUE = "wvp"
_LONGEST_QUEUE = 50
_WAIT_SECONDS = 10 * 60
_KEPT_SECONDS = 3600
_TIMEOUT_SECONDS = 2
_WORKERS = "wvp-job-workers"
_ORDERED = "wvp-job-ordered"


class HostedManager(Watched, CeleryManager):
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        url, tls = split_tls(str(settings.celery_url), "WVP_CELERY_URL")
        timeouts: dict[str, Any] = {"socket_timeout": _TIMEOUT_SECONDS, "socket_connect_timeout": _TIMEOUT_SECONDS}
        try:
            self._redis = Redis.from_url(url, retry=Retry(NoBackoff(), 0), **timeouts, **tls)
        except ValueError:
            raise SettingsError("WVP_CELERY_URL cannot be read: use the form redis://:password@host:6379/0.") from None
        celery = Celery("wvp", broker=url, backend=url, set_as_current=False)
        celery.conf.update(
            task_default_queue=_QUEUE,
            # Dash stores the result itself.
            task_ignore_result=True,
            task_publish_retry=False,
            task_time_limit=LONGEST_SECONDS + 60,
            result_expires=_KEPT_SECONDS,
            worker_concurrency=settings.jobs,
            # A worker takes a job only when it can begin, so that none waits there while another worker is free.
            worker_disable_prefetch=True,
            worker_prefetch_multiplier=1,
            broker_transport_options={"socket_connect_timeout": _TIMEOUT_SECONDS},
            broker_use_ssl=tls,
            redis_backend_use_ssl=tls,
            **{f"redis_{name}": seconds for name, seconds in timeouts.items()},
        )
        signals.heartbeat_sent.connect(self._say_present, weak=False)
        signals.heartbeat_sent.connect(self._stop_abandoned, weak=False)
        self._eraser = Eraser(settings)
        signals.task_prerun.connect(self._begin_job, weak=False)
        signals.task_postrun.connect(self._end_job, weak=False)
        signals.after_setup_logger.connect(_adopt_log)
        signals.after_setup_task_logger.connect(_adopt_log)
        super().__init__(celery)  # type: ignore[no-untyped-call]

    def _begin_job(self, **_: Any) -> None:
        self._begun = self._eraser.begin()

    def _end_job(self, **_: Any) -> None:
        """Runs in a worker, once Dash has stored the outcome."""
        self._eraser.end(self._begun)

    def _say_present(self, **_: Any) -> None:
        """Runs in a worker, every two seconds."""
        with suppress(RedisError):
            self._redis.set(_WORKERS, 1, ex=self._settings.job_silence)

    def _stop_abandoned(self, **_: Any) -> None:
        """Runs in a worker too. Of several workers, the one that takes a job off the list stops it."""
        with suppress(RedisError):
            for job in map(bytes.decode, cast("set[bytes]", self._redis.smembers(_ORDERED))):
                if not self._redis.exists(_asked(job)) and self._redis.srem(_ORDERED, job):
                    self.terminate_job(job)

    def get_or_create_signing_secret(self, generate: Callable[[], bytes]) -> Any:
        """Dash's own would expire with the results, after which a new server no longer agrees with the others."""
        if secret := self._settings.cache_secret:
            return hmac.digest(secret.encode(), b"jobs", "sha256")
        self._redis.set(self.SIGNING_SECRET_KEY, generate(), nx=True)
        return self._redis.get(self.SIGNING_SECRET_KEY)

    def start(self, key: str, job_fn: Any, order: str, owner: str | None) -> str:
        if not self._redis.exists(_WORKERS):
            return NO_WORKER
        if self._redis.llen(_QUEUE) >= _LONGEST_QUEUE:
            return BUSY
        job = str(job_fn.apply_async((key, _progress(key), [order, owner], {}), expires=_WAIT_SECONDS).id)
        self._redis.set(_awaited(job), 1, ex=_WAIT_SECONDS)
        self._redis.set(_asked(job), 1, ex=unasked_seconds())
        self._redis.sadd(_ORDERED, job)
        return job

    def check(self) -> None:
        # Redis first: Celery would keep trying to reach it.
        if not (self._redis.exists(_WORKERS) and self.handle.control.ping(timeout=_TIMEOUT_SECONDS, limit=1)):
            raise OSError("no Celery worker answers")

    def stop(self, job: str) -> None:
        self._redis.delete(_awaited(job))
        self.handle.control.terminate(job)

    def trouble(self, key: str, job: str) -> str | None:
        self._redis.expire(_asked(job), unasked_seconds())
        # Each beat of the job renews its progress for `_KEPT_SECONDS`.
        if (left := self._redis.ttl(_progress(key))) >= 0:
            return LOST if _KEPT_SECONDS - left > self._settings.job_silence else None
        return None if self._redis.exists(_awaited(job), _WORKERS) == 2 else NO_WORKER

    def part_done(self, key: str) -> float | None:
        done: float | None = json.loads(self._redis.get(_progress(key)) or "[null]")[0]
        return done


def _adopt_log(logger: logging.Logger, **_: Any) -> None:
    adopt(logger)


def _progress(key: str) -> str:
    return str(CeleryManager._make_progress_key(key))  # type: ignore[no-untyped-call]


def _asked(job: str) -> str:
    return f"wvp-job-asked-{job}"


def _awaited(job: str) -> str:
    return f"wvp-job-awaited-{job}"
