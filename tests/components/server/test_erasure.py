"""Deleting a file removes all that came from it."""

import hashlib
import json
import multiprocessing
import os
import subprocess
import sys

import diskcache
import pytest

from components.library.shelf import Shelf
from components.pages import PAGES
from components.server import Settings, SettingsError, create_app
from components.server.cache import ResultCache
from components.server.jobs import task
from components.server.jobs.local import LocalManager
from components.server.leftovers import erase_leftovers
from components.server.stores import open_store
from tests.callbacks import outputs_of, page_call
from tests.erasing import JOB, MEMBERS, link_to, order_for, shelved, traces
from tests.services.redis_server import eventually
from wvp_core.base import memory, store
from wvp_core.declare.study import Study
from wvp_core.scheme.scheme import study as scheme


@pytest.fixture
def settings(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))
    return Settings(cache_dir=tmp_path / "cache")


@pytest.fixture
def client(settings):
    client = create_app(settings).server.test_client()
    client.get("/api/files")
    return client


def in_memory(file):
    return [entry for entry in list(memory._ledger.entries) if file in repr(entry.key)]


def view(client, file):
    return outputs_of(client, page_call("scheme", link_to(file)))


def test_the_last_holder_deletes_results_outcomes_and_previews_and_no_others(client, settings, tmp_path, monkeypatch):
    me = hashlib.sha256(client.get_cookie("wvp_owner").value.encode()).hexdigest()
    file, other = shelved(tmp_path, me), shelved(tmp_path, me, count=121)
    shelved(tmp_path, "bram")
    client.get("/api/files")
    view(client, other)
    view(client, file)
    monkeypatch.setattr("components.server.cache._CODE", "another release")
    view(client, file)
    manager = LocalManager(settings)
    job = manager.start(JOB, None, order_for(link_to(file)), me)
    (process,) = (child for child in multiprocessing.active_children() if job.startswith(f"{child.pid}-"))
    process.join(120)
    # My own view of the other file lists this one as a choice.
    for key, owner in ((f"{JOB}2", me), (strangers_job := f"{JOB}3", None)):
        manager.handle.set(key, task.compute_view(lambda _: None, order_for(link_to(other)), owner, settings))

    def delete():
        assert client.delete(f"/api/files/members/{file}", content_type="application/json").status_code < 300

    delete()
    assert {path.relative_to(settings.cache_dir).parts[0] for path in traces(file, settings.cache_dir)} == {
        "results",
        "jobs",
    }
    assert Shelf("bram").names("members") == {file: "Our pensioners"}
    assert in_memory(file)

    shelved(tmp_path, me)
    Shelf("bram").delete("members", file)
    of_the_other = traces(other, settings.cache_dir / "results")
    delete()
    assert (traces(file, tmp_path), in_memory(file)) == ([], [])
    assert traces(other, settings.cache_dir / "results") == of_the_other != []
    assert "view" in manager.handle.get(strangers_job)


def test_an_idle_server_follows_a_deletion_by_another_process(client, tmp_path):
    file = shelved(tmp_path)
    view(client, file)
    assert in_memory(file)
    delete = f"from components.library.shelf import Shelf; Shelf('anna').delete('members', '{file}')"
    subprocess.run([sys.executable, "-c", delete], check=True)
    eventually(lambda: not in_memory(file) and not traces(file, tmp_path / "data"))
    eventually(lambda: not list(tmp_path.glob("cache/results/*")))


@pytest.mark.parametrize("moment", ["computing", "writing"])
def test_a_request_under_way_leaves_nothing(client, settings, tmp_path, monkeypatch, moment):
    file = shelved(tmp_path)
    place, name = (scheme, "simulate") if moment == "computing" else (ResultCache, "_seal")
    step = getattr(place, name)

    def then_delete(*arguments):
        outcome = step(*arguments)
        Shelf("anna").delete("members", file)
        erase_leftovers(settings)
        return outcome

    monkeypatch.setattr(place, name, then_delete)
    client.post("/api/scheme/view", json={"link": link_to(file)})
    assert (traces(file, tmp_path), in_memory(file)) == ([], [])


def test_a_job_under_way_gives_no_view(settings, tmp_path, monkeypatch):
    file, outcome = shelved(tmp_path), task._outcome
    monkeypatch.setattr(task, "_outcome", lambda *given: (outcome(*given), store.remove(MEMBERS, file))[0])
    assert task.compute_view(lambda _: None, order_for(link_to(file)), None, settings) == {"trouble": "failed"}


def test_a_result_is_not_kept_once_its_file_is_gone(settings, tmp_path, monkeypatch):
    file, study, compute = shelved(tmp_path), PAGES["scheme"].study, Study.compute
    monkeypatch.setattr(Study, "compute", lambda *given: (compute(*given), Shelf("anna").delete("members", file))[0])
    ResultCache(open_store(settings)).compute(study, study.model(members=file, scenarios=20))
    assert traces(file, tmp_path) == []


def test_a_start_clears_what_an_earlier_release_or_a_killed_process_left(settings, tmp_path):
    file, results, jobs = "f" * 32, settings.cache_dir / "results", settings.cache_dir / "jobs"
    for folder in (results, jobs, jobs / "ab" / "cd"):
        folder.mkdir(0o700, parents=True)
    for path in (results / ("a" * 64), results / "tmp1.__wz_cache", jobs / "ab/cd/half.val", results / "notes.txt"):
        path.write_text(file)
        os.utime(path, (0, 0))
    with diskcache.Cache(jobs) as handle:
        for ticket, copies in enumerate([1, 5000, 100]):
            handle.set(f"{JOB}{ticket}", {"view": json.dumps([file] * copies)})
        # As when a page took it.
        handle.delete(f"{JOB}2")
        create_app(settings)
        assert traces(file, tmp_path) == [results / "notes.txt"]


def test_a_bad_bound_stops_the_start():
    with pytest.raises(SettingsError, match="WVP_MEMORY_MB=1GB"):
        Settings.from_environment({"WVP_MEMORY_MB": "1GB"})
