import json
import multiprocessing
import time

import psutil
import pytest

from components.server import Settings, create_app
from components.server.jobs import local
from components.server.jobs.local import LocalManager, _process
from components.server.jobs.task import compute_view
from tests.callbacks import outputs_of, page_call
from wvp_core import run
from wvp_core.base import work

LONG = "compounding=annual&scenarios=100000&age=67"
ORDER = {"ticket": 1, "study": "payout", "question": {"link": LONG}}


@pytest.fixture
def settings(tmp_path):
    return Settings(cache_dir=tmp_path, jobs=1)


@pytest.fixture
def client(settings):
    return create_app(settings).server.test_client()


def test_a_request_leaves_long_work_to_a_job_and_then_finds_it_cached(client, settings):
    reported = []
    with work.reporting_to(reported.append):
        pending = client.post("/api/payout/view", json={"link": LONG}).json
        assert client.post("/api/payout/csv/income", json={"link": LONG}).status_code == 409
    assert (pending["pending"], "charts" in pending, reported) == (True, False, [])
    view = compute_view(lambda _: None, json.dumps(ORDER), None, settings)["view"]
    assert view["reply"]["csv"]["income"].encode() == client.post("/api/payout/csv/income", json={"link": LONG}).data
    assert "cards" in view["parts"]
    assert json.loads(json.dumps(view["parts"])).items() <= outputs_of(client, page_call("payout", LONG)).items()


def test_a_follower_is_handed_over_without_long_work(client):
    def share(link):
        action = {"kind": "choose", "field": "policy", "value": "constant"}
        view = client.post("/api/payout/view", json={"link": link, "action": action}).json
        return view["pending"], view["controls"]["equity_share"]["value"]

    assert share(LONG) == (True, share(LONG.replace("100000", "100"))[1])


@pytest.mark.parametrize(
    ("order", "status"),
    [
        (None, 400),
        (ORDER | {"study": "other"}, 400),
        (ORDER | {"question": {"link": 1}}, 400),
        (ORDER | {"question": {"link": "", "action": {"kind": "pin"}}}, 400),
        (ORDER | {"question": {"link": "x" * 5000}}, 414),
    ],
)
def test_a_bad_order_is_refused(client, order, status):
    call = {
        "output": "job.outcome",
        "outputs": {"id": "job", "property": "outcome"},
        "inputs": [{"id": "job", "property": "order", "value": order}],
    }
    assert client.post("/_dash-update-component", json=call).status_code == status


def test_jobs_have_low_priority_and_a_bound_that_abandoned_ones_do_not_fill(settings):
    first, second = LocalManager(settings), LocalManager(settings)
    job = first.start("a-1", None, json.dumps(ORDER), None)
    try:
        _process(job).suspend()
        assert _process(job).nice() != psutil.Process().nice()
        assert second.start("b-1", None, json.dumps(ORDER), None) == "busy"
        first.handle.expire(time.time() + 100)
        process, successor = _process(job), second.start("b-1", None, json.dumps(ORDER), None)
        process.wait(10)
        assert successor != "busy"
        second.stop(successor)
    finally:
        second.stop(job)


def test_pages_get_a_place_in_the_order_in_which_they_asked_unless_they_left(settings):
    handle = LocalManager(settings).handle
    assert [local._is_next(handle, page, free=0) for page in "abc"] == [False] * 3
    assert [local._is_next(handle, page, free=1) for page in "cba"] == [False, False, True]
    handle.expire(time.time() + 6)
    assert local._is_next(handle, "c", free=1)


def test_a_job_ends_by_itself_when_its_page_no_longer_asks(settings, client):
    manager = LocalManager(settings)
    order = ORDER | {"study": "scheme-map", "question": {"link": "scenarios=100000"}}
    with client.application.test_request_context(headers={"WVP-Page": "a"}):
        job = manager.start("a-1", None, json.dumps(order), None)
    try:
        process = _process(job)
        manager.handle.expire(time.time() + 11)
        process.wait(60)
        assert "a-1" not in manager.handle
    finally:
        manager.stop(job)


@pytest.mark.parametrize(("study", "inputs"), [("payout", {"compounding": "annual"}), ("fund", {})])
def test_a_simulation_reports_its_progress(study, inputs):
    reported = []
    with work.reporting_to(reported.append):
        run(study, scenarios=10_000, **inputs)
    assert reported == sorted(set(reported))
    assert 0 < reported[0] < reported[-1] <= 1


@pytest.mark.parametrize("method", sorted(set(multiprocessing.get_all_start_methods()) - {"fork"}))
def test_a_job_reaches_a_process_that_inherits_nothing(settings, monkeypatch, method):
    """Windows and macOS spawn. The standard library sends only named functions and plain data."""
    monkeypatch.setattr(local, "_PROCESSES", multiprocessing.get_context(method))
    manager, order = LocalManager(settings), json.dumps(ORDER | {"question": {"link": ""}})
    job = manager.start("a-1", None, order, None)
    (process,) = (child for child in multiprocessing.active_children() if job.startswith(f"{child.pid}-"))
    process.join(120)
    assert process.exitcode == 0
    assert manager.get_result("a-1", job) == {"ticket": 1, **compute_view(lambda _: None, order, None, settings)}
    assert manager.part_done("a-1") is None
