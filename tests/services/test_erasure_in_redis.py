"""Deleting a file clears Redis, also of a Celery worker's outcomes."""

import json

import pytest

from components.library.shelf import Shelf
from components.server import Settings, create_app
from components.server.leftovers import erase_leftovers
from tests.erasing import JOB, link_to, order_for, shelved, traces
from tests.services.redis_server import eventually
from tests.services.test_celery import worker

pytestmark = pytest.mark.services


@pytest.fixture
def variables(redis, tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path))
    redis.client.flushall()
    return {"WVP_CELERY_URL": redis.url, "WVP_REDIS_URL": redis.url, "WVP_CACHE_DIR": str(tmp_path), "WVP_JOBS": "1"}


def holding(redis, file):
    keys = [key for key in redis.client.scan_iter() if redis.client.type(key) == b"string"]
    return sorted(key.decode() for key in keys if file.encode() in (redis.client.get(key) or b""))


def test_a_worker_by_itself_removes_results_and_outcomes(redis, variables, tmp_path):
    app = create_app(Settings.from_environment(variables))
    (task,) = (task for name, task in app.server.extensions["celery"].tasks.items() if name.startswith("background"))
    file, other = shelved(tmp_path), shelved(tmp_path, count=121)
    with worker(redis, variables):
        for ticket, each in enumerate((file, other)):
            task.delay(f"{JOB}{ticket}", f"{JOB}{ticket}-progress", [order_for(link_to(each)), None], {})
        eventually(lambda: len(holding(redis, file)) == len(holding(redis, other)) == 2)
        redis.client.set(f"wvp:{'a' * 64}", f"a result of an earlier release, with {file}")
        redis.client.set(f"{JOB}9", json.dumps({"view": file}))
        redis.client.set("another program", file)
        Shelf("anna").delete("members", file)
        eventually(lambda: holding(redis, file) == ["another program"])
    assert (len(holding(redis, other)), traces(file, tmp_path)) == (2, [])


def test_a_redis_that_was_out_of_reach_is_cleared_when_it_is_back(redis, variables, tmp_path, caplog):
    settings, file = Settings.from_environment(variables), shelved(tmp_path)
    client = create_app(settings).server.test_client()
    client.post("/api/scheme/view", json={"link": link_to(file)})
    assert holding(redis, file)
    redis.client.save()
    redis.kill()
    try:
        Shelf("anna").delete("members", file)
        assert "WVP_REDIS_URL" in erase_leftovers(settings)[0]
        eventually(lambda: "could not be removed from WVP_REDIS_URL" in caplog.text)
    finally:
        redis.start()
    eventually(lambda: redis.client.ping() and not redis.client.keys("wvp:*"))
