import errno
import os
import threading

import pytest

import wvp_core
from components.server import Settings, SettingsError, create_app, status
from components.server.jobs.local import LocalManager
from components.server.redis_tls import split_tls


def client_with(**settings):
    return create_app(Settings(**settings)).server.test_client()


@pytest.fixture
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))
    return tmp_path / "data"


@pytest.fixture
def idle_workers(monkeypatch):
    monkeypatch.setattr(LocalManager, "check", lambda _: None)


def test_it_needs_the_password_but_no_name_and_leaves_nothing(tmp_path, data):
    client = client_with(password="secret", user_header="X-User", cache_dir=tmp_path)
    assert client.get("/status").status_code == 401
    response = client.get("/status", auth=("", "secret"))
    assert (response.status_code, response.headers["Cache-Control"]) == (200, "no-store")
    assert response.json == {
        "version": wvp_core.__version__,
        "ok": True,
        "data_folder": {"kind": "disk", "ok": True},
        "cache": {"kind": "disk", "ok": True},
        "workers": {"kind": "local", "ok": True},
    }
    assert [*data.glob("status*"), *(tmp_path / "results").glob("?" * 64)] == []


def test_a_full_disk_shows_here_and_not_in_health(monkeypatch, data, idle_workers):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    client = client_with(cache_mb=0)
    monkeypatch.setattr(os, "fsync", full)
    response = client.get("/status")
    assert (response.status_code, response.json["ok"]) == (503, False)
    assert response.json["data_folder"]["problem"] == "No space left on device"
    assert response.json["cache"] == {"kind": "off", "ok": True}
    assert client.get("/health").text == "ok\n"
    assert list(data.glob("status*")) == []


def test_a_cache_that_is_wanted_and_not_there_is_a_fault(tmp_path, idle_workers):
    (tmp_path / "results").write_text("a file")
    assert not client_with(cache_dir=tmp_path).get("/status").json["cache"]["ok"]


def test_a_trial_that_hangs_is_told_and_not_begun_again(monkeypatch):
    begun, released = threading.Semaphore(0), threading.Event()
    monkeypatch.setattr(LocalManager, "check", lambda _: (begun.release(), released.wait(60)))
    monkeypatch.setattr(status, "PATIENCE_SECONDS", 0)
    client = client_with()
    assert [client.get("/status").json["workers"]["problem"] for _ in range(2)] == ["no answer in 0 s"] * 2
    assert [begun.acquire(timeout=60), begun.acquire(timeout=0.05)] == [True, False]
    released.set()


@pytest.mark.parametrize("option", ["ssl_ca_certs=no-such-file.pem", "ssl_cert_reqs=maybe"])
def test_a_bad_tls_option_is_named_without_the_password(option):
    with pytest.raises(SettingsError, match="WVP_REDIS_URL") as refusal:
        split_tls(f"rediss://:secret@localhost/0?{option}", "WVP_REDIS_URL")
    assert "secret" not in str(refusal.value)


def test_turning_the_certificates_check_off_warns(caplog):
    url, tls = split_tls("rediss://localhost/0?ssl_cert_reqs=CERT_NONE&db=1", "WVP_REDIS_URL")
    assert (url, tls["ssl_check_hostname"]) == ("rediss://localhost/0?db=1", False)
    assert "pose as Redis" in caplog.text
