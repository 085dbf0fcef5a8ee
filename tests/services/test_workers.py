"""Two gunicorn workers and a real Redis, all on loopback."""

import itertools
import os
import signal
import socket
import sys
from contextlib import contextmanager
from pathlib import Path

import psutil
import pytest
import requests

from components.server import Settings, create_app
from tests.services.redis_server import eventually

pytestmark = pytest.mark.services

CAPITALS = itertools.count(200_000)


@contextmanager
def stopped(process):
    process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        process.send_signal(signal.SIGCONT)


@pytest.fixture(scope="module")
def gunicorn(redis):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        command = [sys.executable, "-m", "gunicorn", "--workers=2", f"--bind=fd://{listener.fileno()}", "app:server"]
        variables = os.environ | {"WVP_REDIS_URL": redis.url}
        root = Path(__file__).parents[2]
        with psutil.Popen(command, cwd=root, env=variables, pass_fds=[listener.fileno()]) as master:
            try:
                eventually(lambda: len(master.children()) == 2)
                yield f"http://127.0.0.1:{listener.getsockname()[1]}", master.children()
            finally:
                master.terminate()


@pytest.fixture
def ask(gunicorn, redis):
    """Asks one worker, by stopping the other meanwhile. Both are using Redis when the test starts."""
    address, workers = gunicorn

    def ask(worker, question):
        with stopped(workers[1 - worker]):
            response = requests.post(f"{address}/api/payout/view", json=question, timeout=60)
        assert response.status_code == 200
        return response.json()

    for worker in (0, 1):
        eventually(lambda worker=worker: writes(redis, lambda: ask(worker, new_question())))
    redis.client.flushall()
    return ask


@pytest.fixture(scope="module")
def uncached():
    client = create_app(Settings(cache_mb=0)).server.test_client()
    return lambda question: client.post("/api/payout/view", json=question).json


def new_question():
    return {"link": f"capital={next(CAPITALS)}", "action": {"kind": "slide", "field": "smoothing", "value": "5"}}


def writes(redis, action):
    before = redis.calls("set")
    action()
    return redis.calls("set") - before


def test_workers_answer_alike_and_share_a_result(ask, redis, uncached):
    question, views = new_question(), []
    assert writes(redis, lambda: views.append(ask(0, question))) == 1
    assert writes(redis, lambda: views.append(ask(1, question))) == 0
    assert views == [uncached(question)] * 2
    (key,) = redis.client.keys()
    assert redis.client.ttl(key) > 0


def test_a_corrupt_entry_is_replaced(ask, redis, uncached):
    question = new_question()
    ask(0, question)
    (key,) = redis.client.keys()
    redis.client.setrange(key, 500, b"corrupt")
    assert ask(1, question) == uncached(question)
    assert b"corrupt" not in redis.client.get(key)


def test_redis_may_die_and_come_back(ask, redis, uncached):
    question = new_question()
    redis.kill()
    try:
        assert [ask(0, question), ask(1, question)] == [uncached(question)] * 2
    finally:
        redis.start()
    eventually(lambda: writes(redis, lambda: ask(0, question)))


def test_a_redis_that_hangs_does_not_hang_the_page(ask, redis, uncached):
    question = new_question()
    with stopped(redis.process):
        assert ask(0, question) == uncached(question)
