"""`wvp files`, on what the first release stored."""

import errno
import os
import shutil
import time

import pytest
from click.testing import CliRunner

from components.cli import main
from components.server import Settings, create_app
from tests.released.test_uploads import COOKIE, FIXTURE, HASHES
from wvp_core.base import store
from wvp_core.my_fund.basis import Fund
from wvp_core.my_fund.running import run_on
from wvp_core.readers.kinds import KINDS
from wvp_core.studies import study_named

LINK = {"link": f"v=1&curve={HASHES['curve']}"}


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.setenv("WVP_CACHE_DIR", str(tmp_path / "cache"))
    return shutil.copytree(FIXTURE / "data", tmp_path / "data")


def let_pass(data, days):
    for path in data.rglob("*"):
        os.utime(path, (time.time() - days * 24 * 3600,) * 2)


def files(*arguments):
    return CliRunner().invoke(main, ["files", *arguments])


def unused(days):
    output = files("prune", "--unused-for", str(days), "--dry-run").output
    return {kind for kind, file in HASHES.items() if file in output}


def test_files_of_an_earlier_release_count_as_used_at_the_upgrade(data):
    let_pass(data, 400)
    assert "Removed 0 files" in files("prune", "--unused-for", "1").output
    listed = files("list").output
    assert all(file in listed for file in HASHES.values())
    assert "5 files" in listed
    assert "Made-up" not in listed
    let_pass(data, 30)
    assert (unused(31), unused(29)) == (set(), set(HASHES))
    assert all(store.has(KINDS[kind], file) for kind, file in HASHES.items())


def test_each_way_to_use_a_file_counts(data):
    client = create_app(Settings.from_environment()).server.test_client()
    client.set_cookie("wvp_owner", COOKIE)
    fund = Fund("Ours").changed({"curve": HASHES["curve"]})
    for use in (
        lambda: client.post("/api/payout/view", json=LINK),
        # The same again comes from the cache.
        lambda: client.post("/api/payout/view", json=LINK),
        lambda: run_on(fund, study_named("payout"), {}),
        lambda: store.add(KINDS["curve"], FIXTURE / "sources/curve.csv"),
        lambda: store.add(KINDS["curve"], FIXTURE / "sources/curve.csv"),
    ):
        let_pass(data, 30)
        use()
        assert unused(1) == set(HASHES) - {"curve"}
    client.get("/api/files")
    assert not unused(1)


def test_a_pruned_file_leaves_the_shelves_and_its_link_says_so(data):
    client = create_app(Settings.from_environment()).server.test_client()
    client.set_cookie("wvp_owner", COOKIE)
    assert client.post("/api/payout/view", json=LINK).status_code == 200
    let_pass(data, 30)
    store.load(KINDS["members"], HASHES["members"])
    pruned = files("prune", "--unused-for", "7")
    assert (pruned.exit_code, "Removed 4 files" in pruned.output) == (0, True)
    assert [path.name.partition(".")[0] for path in data.glob("shelves/*/*")] == ["members"]
    assert [file["kind"] for file in client.get("/api/files").json["files"]] == ["members"]
    assert "file is not here" in client.post("/api/payout/view", json=LINK).text


def test_a_file_opens_where_its_use_cannot_be_recorded(data, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EROFS, "Read-only file system")

    let_pass(data, 30)
    monkeypatch.setattr(os, "utime", refuse)
    assert len(store.load(KINDS["curve"], HASHES["curve"]).rates)


@pytest.mark.parametrize("days", [[], ["--unused-for", "0"], ["--unused-for", "-1"], ["--unused-for", "1y"]])
def test_nothing_is_pruned_without_a_number_of_days(days):
    refused = files("prune", *days)
    assert (refused.exit_code, "whole number of days" in refused.output) == (2, True)
