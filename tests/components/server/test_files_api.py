"""The routes behind "My fund", with real importer processes."""

import sys
import time
from contextlib import ExitStack
from types import SimpleNamespace

import psutil
import pytest

from components.library import intake, locks, supervisor
from components.library.upload import Upload
from components.server import Settings, create_app
from components.server.limits import BUFFERED_BODY_BYTES
from components.server.owner import shelf
from wvp_core.base import store
from wvp_core.readers.kinds import CURVE

RATES = b"maturity,rate (%)\n1,2.0\n5,2.25\n10,2.5\n30,2.75\n"
JSON = {"content_type": "application/json"}
# The real importer, with a reader that writes half of its work and then hangs.
HANGING = """
import dataclasses, runpy, time
from wvp_core.readers.kinds import KINDS
def read(source, folder, progress):
    (folder / "half").write_bytes(source.read_bytes())
    progress(0.5)
    time.sleep(60)
KINDS["curve"] = dataclasses.replace(KINDS["curve"], read=read)
runpy.run_module("components.library.importer", run_name="__main__")
"""


class Browser:
    def __init__(self, server):
        self.client = server.test_client()
        self.client.get("/api/files")

    def files(self):
        return self.client.get("/api/files").json["files"]

    def announce(self, size, name="rates.csv", kind="curve"):
        return self.client.post("/api/files/uploads", json={"kind": kind, "name": name, "size": size})

    def put(self, upload, offset, chunk):
        return self.client.put(
            f"/api/files/uploads/{upload}?offset={offset}", data=chunk, content_type="application/octet-stream"
        )

    def send(self, content, **about):
        upload = self.announce(len(content), **about).json["id"]
        assert self.put(upload, 0, content).status_code == 200
        return upload

    def wait(self, upload, wanted=lambda status: status["stage"] in ("done", "failed")):
        return eventually(lambda: wanted(status := self.client.get(f"/api/files/uploads/{upload}").json) and status)

    def delete(self, path):
        return self.client.delete(f"/api/files/{path}", **JSON).status_code


def eventually(look):
    deadline = time.monotonic() + 60
    while not (found := look()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def copies_of(content, folder):
    return [path for path in folder.rglob("*") if path.is_file() and content in path.read_bytes()]


@pytest.fixture(scope="module")
def server():
    return create_app().server


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))
    yield tmp_path / "data"
    for upload in intake.sweep():
        upload.cancel()
    eventually(lambda: not intake.sweep())


@pytest.fixture
def browser(server):
    return Browser(server)


def shelve(server, browser, source, name):
    """As an upload ends, without the wait for a process."""
    source.write_bytes(RATES)
    file = store.add(CURVE, source)
    with server.test_request_context(headers={"Cookie": f"wvp_owner={browser.client.get_cookie('wvp_owner').value}"}):
        shelf().add("curve", file, name)
    return file


def test_chunks_may_repeat_and_go_to_any_worker_and_the_file_survives_a_restart(browser, data):
    cookie = browser.client.get_cookie("wvp_owner")
    other_worker = Browser(create_app().server)
    other_worker.client.set_cookie(cookie.key, cookie.value)
    upload = browser.announce(len(RATES), name="../../rates.csv").json["id"]
    assert browser.put(upload, 0, RATES[:20]).json["part"] == 20 / len(RATES)
    assert browser.put(upload, 21, RATES[21:]).status_code == 409
    assert browser.put(upload, 20, RATES[20:] + b"more").status_code == 409
    assert browser.put(upload, 0, b"x" * 20).status_code == 200
    assert other_worker.put(upload, 20, RATES[20:]).status_code == 200
    assert other_worker.wait(upload)["stage"] == "done"

    (file,) = other_worker.files()
    assert (file["name"], file["facts"][0]["value"]) == ("../../rates.csv", "2.50%")
    assert not copies_of(RATES, data)
    assert not copies_of(cookie.value.encode(), data)
    assert not list(data.rglob(f"*{cookie.value[:32]}*"))


def test_a_bad_file_is_told_its_row_in_either_language_and_is_not_kept(browser, data):
    content = RATES.replace(b"2.5\n", b"#N/A\n")
    upload = browser.send(content)
    assert "row 4" in browser.wait(upload)["error"].lower()
    assert "rij 4" in browser.client.get(f"/api/files/uploads/{upload}?lang=nl").json["error"].lower()
    assert not browser.files()
    assert not copies_of(content, data)


def test_files_belong_to_a_browser_and_the_last_to_delete_one_removes_it(server, browser, tmp_path):
    other = Browser(server)
    file = shelve(server, browser, tmp_path / "rates", "mine")
    upload = browser.announce(10).json["id"]
    assert other.client.get("/api/files").json == {"files": [], "uploads": []}
    assert other.client.patch(f"/api/files/curve/{file}", json={"name": "taken"}).status_code == 404
    assert other.put(upload, 0, b"x").status_code == other.delete(f"uploads/{upload}") == 404
    assert other.delete(f"curve/{file}") == 404

    shelve(server, other, tmp_path / "rates", "theirs")
    browser.client.patch(f"/api/files/curve/{file}", json={"name": " new\n\x00name " + "x" * 200})
    assert [own.files()[0]["name"] for own in (browser, other)] == ["new name " + "x" * 91, "theirs"]
    assert browser.delete(f"curve/{file}") == 200
    assert (browser.files(), store.has(CURVE, file)) == ([], True)
    assert other.delete(f"curve/{file}") == 200
    assert not store.has(CURVE, file)


def test_a_damaged_file_is_listed_so_that_it_can_be_deleted(server, browser, tmp_path, data):
    file = shelve(server, browser, tmp_path / "rates", "rates")
    for part in (data / "files/curve" / file).glob("*/*"):
        part.write_bytes(b"damaged")
    assert "no longer be read" in browser.files()[0]["remarks"][0]
    assert browser.delete(f"curve/{file}") == 200


def test_the_cookie_is_kept_from_scripts_and_other_paths_and_is_needed():
    client = create_app(Settings(prefix="/wvp", cache_mb=0)).server.test_client()
    refused = client.post("/wvp/api/files/uploads", json={"kind": "curve", "name": "a", "size": 1})
    assert (refused.status_code, "cookies" in refused.json["error"]) == (403, True)
    client.get("/wvp/api/files")
    cookie = client.get_cookie("wvp_owner", path="/wvp/")
    assert (cookie.http_only, cookie.same_site) == (True, "Lax")


def test_limits_refuse_before_a_byte_is_sent(server, browser, monkeypatch, tmp_path):
    assert "50 MB" in browser.announce(50_000_001).json["error"]
    assert "2,000 MB" in browser.announce(2_000_000_001, kind="scenario_set").json["error"]
    assert "empty" in browser.announce(0).json["error"]
    with monkeypatch.context() as patch:
        patch.setattr(intake.shutil, "disk_usage", lambda _: SimpleNamespace(free=250_000_000))
        assert "disk space" in browser.announce(50_000_000).json["error"]
    with monkeypatch.context() as patch:
        patch.setattr(intake, "FILES_PER_BROWSER", 1)
        shelve(server, browser, tmp_path / "rates", "rates")
        assert "Delete one" in browser.announce(1).json["error"]

    admitted = [browser.announce(2_000_000).json for _ in range(intake.UPLOADS_PER_BROWSER)]
    assert admitted[0]["chunk"] < BUFFERED_BODY_BYTES
    assert browser.put(admitted[0]["id"], 0, bytes(admitted[0]["chunk"])).status_code == 200
    assert browser.put(admitted[1]["id"], 0, bytes(admitted[1]["chunk"] + 1)).status_code == 413
    assert "Too many" in browser.announce(1).json["error"]
    monkeypatch.setattr(intake, "UPLOADS_AT_ONCE", len(admitted) + 1)
    assert [Browser(server).announce(1).status_code for _ in range(2)] == [200, 422]


def test_an_upload_that_goes_silent_is_removed(browser, monkeypatch, data):
    monkeypatch.setattr(supervisor, "SILENCE_SECONDS", 0.3)
    upload = browser.announce(len(RATES) + 1).json["id"]
    browser.put(upload, 0, RATES)
    assert "stopped arriving" in browser.wait(upload)["error"]
    assert not copies_of(RATES, data)


@pytest.mark.parametrize("ending", ["killed", "cancelled"])
def test_a_running_import_holds_up_no_view_and_leaves_nothing_when_it_is_stopped(browser, monkeypatch, data, ending):
    monkeypatch.setattr(supervisor, "_IMPORTER", [sys.executable, "-c", HANGING])
    upload = browser.send(RATES)
    browser.wait(upload, lambda status: status["part"] == 0.5)
    (importer,) = [child for child in psutil.Process().children() if child.cmdline()[-1].endswith(upload)]
    assert len(copies_of(RATES, data)) == 2
    assert browser.client.post("/api/payout/view", json={"link": "smoothing=5"}).json["headlines"]

    if ending == "killed":
        importer.kill()
        assert "interrupted" in browser.wait(upload)["error"]
    else:
        assert browser.delete(f"uploads/{upload}") == 200
        eventually(lambda: not (data / "uploads" / upload).exists())
    assert not importer.is_running()
    assert not copies_of(RATES, data)
    assert not list((data / "work").iterdir())
    assert not browser.files()


def test_a_third_import_waits_its_turn(browser, data):
    (data / "uploads").mkdir(parents=True)
    with ExitStack() as others:
        for turn in range(2):
            others.enter_context(locks.held(data / "uploads" / f"import-{turn}.lock"))
        upload = browser.send(RATES)
        browser.wait(upload, lambda status: status["stage"] == "waiting")
    browser.wait(upload, lambda status: status["stage"] != "waiting")


def test_a_start_clears_away_what_a_killed_server_left(data):
    (data / "uploads").mkdir(parents=True)
    upload = Upload(data / "uploads" / ("0" * 32), "someone", "curve", "rates", len(RATES))
    upload.create()
    upload.append(0, RATES)
    create_app()
    assert not copies_of(RATES, data)
    assert "interrupted" in upload.status("en")["error"]


@pytest.mark.parametrize("name", ["..", "..%2F..%2Fbait", "..%5C..%5Cbait", "%2A", "a%00b"])
def test_no_name_in_a_request_is_taken_as_a_path(server, browser, tmp_path, name):
    shelve(server, browser, tmp_path / "bait", "rates")
    before = sorted(tmp_path.rglob("*"))
    for path in [f"curve/{name}", f"{name}/{'0' * 32}", f"uploads/{name}"]:
        assert browser.delete(path) in (404, 405)
    assert browser.put(name, 0, b"x").status_code in (404, 405)
    assert browser.client.get(f"/api/files/templates/{name}").status_code == 404
    assert browser.announce(1, kind=name).status_code == 400
    assert sorted(tmp_path.rglob("*")) == before
