import json
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from components.callbacks import files
from components.library import listing
from components.server import Settings, create_app
from components.server.admission import precedence, requests
from components.server.admission.turns import Turns
from tests.callbacks import ROUTE, call, page_call
from wvp_core.base import work
from wvp_core.studies import STUDIES

SMALL = "scenarios=50"
PAGE = {"WVP-Page": "page1"}


def until(is_so):
    for _ in range(6000):
        if is_so():
            return
        time.sleep(0.01)
    raise AssertionError("It never happened.")


class Line:
    """Visitors whose work takes so many seconds on a clock that only they move."""

    def __init__(self):
        self.now, self.served, self.threads = 0, [], []
        self.turns = Turns(lambda: self.now)
        self.turns.take("first")

    def join(self, visitor, seconds=1, waited=0):
        def visit():
            self.turns.take(visitor, waited)
            self.served.append(visitor)
            self.now += seconds
            self.turns.end()

        self.now += 0.001
        self.threads.append(threading.Thread(target=visit, daemon=True))
        self.threads[-1].start()
        until(lambda: self.turns.waiting == len(self.threads))

    def order(self):
        self.turns.end()
        for thread in self.threads:
            thread.join(60)
        return "".join(self.served)


def test_whoever_has_waited_longest_is_next_and_many_requests_gain_nothing():
    line = Line()
    for visitor in "aaabc":
        line.join(visitor)
    line.join("d", waited=5)
    assert line.order() == "dabcaa"


def test_costly_work_gets_fewer_turns():
    line = Line()
    for visitor, seconds in [("a", 10)] * 2 + [("b", 1)] * 4:
        line.join(visitor, seconds)
    assert line.order() == "abbbba"


def test_whoever_gives_up_holds_no_place():
    line = Line()
    assert not line.turns.take("gone", waited=9, patience=0.01)
    line.join("a")
    assert line.order() == "a"


def test_a_page_is_not_sent_back_for_its_own_work():
    turns = Turns()
    turns.take("a")
    threading.Timer(0.1, turns.end).start()
    assert turns.take("a", patience=0.001)


@pytest.mark.parametrize(("pause", "order"), [(60, ["light", "heavy"]), (0.01, ["heavy", "light"])])
def test_heavy_work_stands_still_for_a_light_request_but_not_for_ever(monkeypatch, pause, order):
    monkeypatch.setattr(precedence, "_LONGEST_PAUSE_SECONDS", pause)
    shared, done, interval = precedence.Precedence(), [], sys.getswitchinterval()

    def heavy():
        with shared.giving_way():
            done.append("heavy")

    thread = threading.Thread(target=heavy, daemon=True)
    with shared.light():
        thread.start()
        thread.join(0.2 if pause > 1 else 60)
        done.append("light")
    thread.join(60)
    assert (done, sys.getswitchinterval()) == (order, interval)


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setattr(requests, "_FIRST_PATIENCE_SECONDS", 0.001)
    monkeypatch.setattr(requests, "_PATIENCE_SECONDS", 0.001)
    return create_app(Settings(cache_dir=tmp_path)).server


@contextmanager
def busy(server):
    turns = server.extensions["admission"].turns
    assert turns.take("another", patience=0)
    try:
        yield turns
    finally:
        turns.end()


def status(server, posted, **headers):
    return server.test_client().post(ROUTE, json=posted, headers=PAGE | headers).status_code


def test_light_and_cached_work_pass_while_heavy_work_waits(server):
    cached, fresh = page_call("scheme", SMALL), page_call("scheme", f"{SMALL}&seed=7")
    assert status(server, cached) == 200
    heavy = [
        fresh,
        page_call("payout", f"{SMALL}&compounding=annual"),
        call("download", (), page="scheme", link=f"{SMALL}&seed=8", file="csv", chart="income"),
        call("download", (), page="payout", link="", file="workbook"),
        page_call("decision", "v=1&study=scheme&a.scenarios=60&b.scenarios=60&b.smoothing=2"),
    ]
    with busy(server) as turns:
        assert [status(server, each) for each in (page_call("payout"), cached, page_call("scheme-map"))] == [200] * 3
        assert [status(server, each) for each in heavy] == [202] * len(heavy)
        assert status(server, fresh, **{"WVP-Waited": "900"}) == 202
        assert turns.waiting == 0
    assert status(server, fresh, **{"WVP-Waited": "1900"}) == 200


def test_a_preview_waits_and_is_not_sent_back_once_files_are_changed(server):
    fund = server.test_client().post(ROUTE, json=call("files", files.SLOTS, language="en", action={"kind": "today"}))
    memory = fund.json["response"]["files"]["reply"]["keep"]
    listing._built_in.cache_clear()
    listed = call("files", files.SLOTS, language="en", memory=memory)
    deleting = call("files", files.SLOTS, language="en", memory=memory, action={"kind": "confirm", "value": "curve/0"})
    with ThreadPoolExecutor() as pool, busy(server) as turns:
        assert status(server, listed) == 202
        deleted = pool.submit(status, server, deleting)
        until(lambda: turns.waiting)
        time.sleep(0.05)
    assert deleted.result() == 200


@pytest.mark.parametrize("route", ["scheme/view", "solidarity/workbook"])
def test_a_script_waits_for_its_result(server, route):
    with ThreadPoolExecutor() as pool, busy(server) as turns:
        asked = pool.submit(server.test_client().post, f"/api/{route}", json={"link": SMALL})
        until(lambda: turns.waiting)
        assert server.test_client().post("/api/payout/view", json={"link": ""}).json["charts"]
        assert not asked.done()
    assert asked.result().status_code == 200
    assert asked.result().data.startswith(b"PK") or json.loads(asked.result().data)["charts"]


def test_a_failure_ends_the_turn_and_only_company_makes_work_give_way(server):
    giving_way = []

    @server.post("/heavy")
    def heavy():
        work.take_turn()
        giving_way.append(sys.getprofile() is not None)
        raise ValueError

    for page in ("a", "a", "b"):
        assert server.test_client().post("/heavy", json={}, headers={"WVP-Page": page}).status_code == 500
    assert (giving_way, sys.getprofile()) == ([False, False, True], None)


def test_no_study_that_simulates_calls_itself_light():
    light = {name for name, study in STUDIES.items() if study.is_light(study.defaults())}
    assert light == {"payout", "plan-map", "redistribution", "funding", "inflation-shock", "indexation"}
    for study in (STUDIES["payout"], STUDIES["plan-map"]):
        assert not study.is_light(study.amend(study.defaults(), {"scenario_set": "cp2022", "compounding": "annual"})[0])
