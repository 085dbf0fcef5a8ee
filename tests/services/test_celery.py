"""Long work on a real Celery worker, asked for as Dash's renderer does."""

import json
import os
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import pytest

from components.server import Settings, create_app
from components.server.jobs.task import compute_view
from tests.services.redis_server import eventually

pytestmark = pytest.mark.services

LONG = "compounding=annual&scenarios=100000&age=67"


class Job:
    def __init__(self, client, link):
        self.client = client
        self.order = {"ticket": 7, "study": "payout", "question": {"link": link}}
        self.handles = self._call("outcome", "order", self.order, {}).json
        del self.handles["cancel"]

    def _call(self, output, name, value, query):
        call = {
            "output": f"job.{output}",
            "outputs": {"id": "job", "property": output},
            "inputs": [{"id": "job", "property": name, "value": value}],
        }
        return self.client.post("/_dash-update-component", json=call, query_string=query)

    def poll(self):
        self.reply = self._call("outcome", "order", None, self.handles).json
        return self.reply

    def begun(self):
        eventually(lambda: self.poll()["progress"]["job.progress"]["done"] is not None)
        return self

    def cancel(self):
        self._call("id", "cancel", 1, {"cancelJob": self.handles["job"]})

    def outcome(self):
        eventually(lambda: "response" in self.poll())
        return self.reply["response"]["job"]["outcome"]


@pytest.fixture
def variables(redis, authority):
    url = f"{redis.tls_url}?ssl_ca_certs={authority.file}"
    return {"WVP_CELERY_URL": url, "WVP_REDIS_URL": url, "WVP_JOBS": "1", "WVP_JOB_SILENCE": "4"}


@pytest.fixture
def client(variables):
    return create_app(Settings.from_environment(variables)).server.test_client()


@contextmanager
def worker(redis, variables):
    command = [sys.executable, "-m", "celery", "--quiet", "--app", "app:celery", "worker"]
    root = Path(__file__).parents[2]
    with psutil.Popen(command, cwd=root, env=os.environ | variables, stdout=subprocess.DEVNULL) as process:
        try:
            eventually(lambda: redis.client.exists("wvp-job-workers"))
            yield process
        finally:
            kill(process)


def kill(process):
    with suppress(psutil.NoSuchProcess):
        for each in [process, *process.children()]:
            each.kill()


def usable(client):
    status = client.get("/status").json
    return {part for part in ("data_folder", "cache", "workers") if status[part]["ok"]}


def test_a_worker_computes_and_its_absence_or_death_is_told(client, redis, variables):
    def view(link):
        return client.post("/api/payout/view", json={"link": link}).json

    assert Job(client, LONG).outcome() == {"ticket": 7, "trouble": "unavailable"}
    assert usable(client) == {"data_folder", "cache"}
    with worker(redis, variables) as process:
        (child,) = process.children()
        eventually(lambda: usable(client) == {"data_folder", "cache", "workers"})
        cancelled = Job(client, f"{LONG}&seed=2&b.seed=3").begun()
        cancelled.cancel()
        eventually(lambda: not child.is_running())
        assert view(f"{LONG}&seed=2&b.seed=3")["pending"]

        eventually(process.children)
        (child,) = process.children()
        Job(client, f"{LONG}&seed=7&b.seed=8").begun()
        child.suspend()
        # As if its page had not asked for a while.
        redis.client.delete(*redis.client.keys("wvp-job-asked-*"))
        eventually(lambda: not redis.client.keys("wvp-job-awaited-*"))
        child.resume()
        eventually(lambda: not child.is_running())

        assert view(LONG)["pending"]
        job = Job(client, LONG)
        by_the_worker = job.outcome()["view"]
        assert view(LONG)["charts"]
        here = compute_view(lambda _: None, json.dumps(job.order), None, Settings.from_environment(variables))
        assert by_the_worker == json.loads(json.dumps(here["view"]))

        doomed = Job(client, f"{LONG}&seed=4&b.seed=5").begun()
        queued = Job(client, f"{LONG}&seed=6")
        kill(process)
        assert usable(client) == {"data_folder", "cache"}
        assert doomed.outcome() == {"ticket": 7, "trouble": "lost"}
        assert queued.outcome() == {"ticket": 7, "trouble": "unavailable"}


def test_without_redis_the_page_opens_and_a_job_says_so(client, redis):
    redis.kill()
    try:
        assert client.get("/").status_code == 200
        assert usable(client) == {"data_folder"}
        assert client.get("/health").text == "ok\n"
        assert Job(client, LONG).outcome()["trouble"] == "unavailable"
    finally:
        redis.start()
