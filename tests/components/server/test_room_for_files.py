"""No visitor can fill the disk or keep the places for uploads, and no log or outcome repeats a member."""

import json
import os
import shutil
import sys
import time
from pathlib import Path

import pytest

from components.library import fund_editing, intake, supervisor
from components.library.allowance import Allowance
from components.library.records import write_record
from components.library.shelf import Shelf
from components.library.upload import Upload
from components.server import Settings, create_app
from components.server.settings import SettingsError
from tests.components.server.test_files_api import RATES, Browser, copies_of, data, eventually, shelve  # noqa: F401
from tests.wvp_core.readers.small_files import workbook
from wvp_core.base.errors import FileError

MEMBER = b"Zqname;27-11-1955;7391,25\n"
# The real importer, with a reader that lets a cell out in each way that Python has.
LEAKING = """
import runpy, warnings
from wvp_core.readers import curves
def read(source):
    warnings.warn(source.read_text())
    float(source.read_text())
curves.read_curve = read
runpy.run_module("components.library.importer", run_name="__main__")
"""


@pytest.fixture(scope="module")
def server():
    return create_app(Settings(user_files_mb=2, all_files_mb=5, cache_mb=0)).server


def visitor(server, address):
    browser = Browser(server)
    browser.client.environ_base["REMOTE_ADDR"] = address
    return browser


def age(folder, upload, seconds):
    os.utime(folder / "uploads" / upload / "upload.json", (time.time() - seconds,) * 2)


def test_the_bounds_are_settings():
    settings = Settings.from_environment({"WVP_USER_FILES_MB": "7", "WVP_ALL_FILES_MB": "0"})
    assert (settings.user_files_mb, settings.all_files_mb) == (7, 0)
    with pytest.raises(SettingsError, match="WVP_ALL_FILES_MB=2GB"):
        Settings.from_environment({"WVP_ALL_FILES_MB": "2GB"})


def test_bytes_stored_and_under_way_count_for_one_browser_and_for_all(server, tmp_path, monkeypatch):
    monkeypatch.setattr(intake, "GRACE_SECONDS", 1000)
    browser = Browser(server)
    file = shelve(server, browser, tmp_path / "rates", "rates")
    assert browser.announce(1_000_000).status_code == 200
    assert "may take 2 MB" in browser.announce(1_000_000).json["error"]
    browser.delete(f"curve/{file}")
    assert browser.announce(1_000_000).status_code == 200

    assert Browser(server).announce(2_000_000).status_code == 200
    dutch = Browser(server).client.post(
        "/api/files/uploads?lang=nl", json={"kind": "curve", "name": "a", "size": 1_000_000}
    )
    assert (dutch.status_code, "5 MB aan bestanden voor alle gebruikers" in dutch.json["error"]) == (422, True)


def test_a_file_that_grows_when_it_is_read_is_not_kept(server, data):  # noqa: F811
    browser = Browser(server)
    browser.announce(1_800_000)
    content = workbook({"4": [[0.0] * 100] * 300})
    assert len(content) < 150_000
    assert "may take 2 MB" in browser.wait(browser.send(content, kind="scenario_set"))["error"]
    assert not list(data.rglob("*.npy"))


def test_files_past_a_bound_still_open(server, tmp_path):
    browser = Browser(server)
    file = shelve(server, browser, tmp_path / "rates", "rates")
    closed = Browser(create_app(Settings(user_files_mb=0, all_files_mb=0, cache_mb=0)).server)
    closed.client.set_cookie("wvp_owner", browser.client.get_cookie("wvp_owner").value)
    assert closed.announce(1).status_code == 422
    assert closed.files()[0]["facts"]
    assert file in str(closed.client.post("/api/payout/view", json={"link": f"v=1&curve={file}"}).json["link"])


@pytest.mark.parametrize(
    ("allowance", "cause"), [(Allowance(own=100), "Your files"), (Allowance(total=100), "all its")]
)
def test_the_files_in_a_fund_count_too(allowance, cause, data):  # noqa: F811
    fund = json.loads((Path(__file__).parents[2] / "released/fund-version-1.json").read_bytes())
    with pytest.raises(FileError, match=cause):
        fund_editing.imported(json.dumps(fund).encode(), Shelf("someone"), allowance)
    assert not list(data.rglob("content.json"))
    assert fund_editing.imported(json.dumps(fund | {"files": {}}).encode(), Shelf("someone"), allowance)


def test_new_cookies_give_one_address_half_of_the_places_and_bytes(server, monkeypatch):
    monkeypatch.setattr(intake, "UPLOADS_AT_ONCE", 6)
    assert [visitor(server, f"2001:db8::{n}").announce(1).status_code for n in range(4)] == [200, 200, 200, 422]
    assert [visitor(server, "192.0.2.1").announce(2_000_000).status_code for _ in range(2)] == [200, 422]
    assert visitor(server, "192.0.2.2").announce(2_000_000).status_code == 200


def test_the_upload_that_lags_most_gives_way(server, monkeypatch, data):  # noqa: F811
    monkeypatch.setattr(intake, "UPLOADS_AT_ONCE", 3)
    monkeypatch.setattr(intake, "GRACE_SECONDS", 1000)
    browser = Browser(server)
    fresh, slow, slowest = (browser.announce(600_000).json["id"] for _ in range(3))
    assert "Too many" in Browser(server).announce(1).json["error"]
    browser.put(slow, 0, bytes(500_000))
    age(data, slow, 1012)
    age(data, slowest, 1010)
    assert Browser(server).announce(1).status_code == 200
    assert "gave way" in browser.wait(slowest)["error"]
    assert [browser.wait(each, bool)["stage"] for each in (fresh, slow)] == ["sending"] * 2


def test_a_byte_now_and_then_keeps_no_place(server, monkeypatch):
    monkeypatch.setattr(supervisor, "SILENCE_SECONDS", 0.5)
    browser = Browser(server)
    upload, offsets = browser.announce(100_000).json["id"], iter(range(100_000))
    assert "stopped arriving" in eventually(lambda: browser.put(upload, next(offsets), b"x").json.get("error"))


def test_a_crash_of_the_importer_is_logged_without_the_cell(server, monkeypatch, data, capfd, caplog):  # noqa: F811
    monkeypatch.setattr(supervisor, "_IMPORTER", [sys.executable, "-c", LEAKING])
    browser = Browser(server)
    assert "log has the cause" in browser.wait(browser.send(MEMBER))["error"]
    logged = "".join(capfd.readouterr()) + caplog.text
    assert "ValueError at importer.py" in logged
    assert "Zqname" not in logged
    assert not copies_of(b"Zqname", data)


def test_a_refusal_gives_the_place_and_those_of_an_earlier_release_go_at_the_start(server, data):  # noqa: F811
    browser = Browser(server)
    upload = browser.send(b"looptijd;uitkering\n1;7391,25\n2;7391,50\n")
    assert "Row 2: column 2" in browser.wait(upload)["error"]
    earlier = Upload(data / "uploads" / ("0" * 32), "someone", "curve", "members", 1)
    earlier.create()
    write_record(earlier.folder / "outcome.json", error={"en": "“7391,25” is no rate.", "nl": ""})
    shutil.copy(earlier.folder / "outcome.json", earlier.folder / "left.draft")
    create_app(Settings(cache_mb=0))
    assert not copies_of(b"7391,", data)
    assert browser.wait(upload)["error"]


def test_deleting_a_file_leaves_its_name_nowhere(server, data):  # noqa: F811
    browser = Browser(server)
    file = browser.wait(browser.send(RATES, name="Zqname.csv"))["file"]
    assert browser.delete(f"curve/{file}") == 200
    eventually(lambda: not list(data.glob("uploads/*/upload.json")))
    assert not copies_of(b"Zqname", data)
