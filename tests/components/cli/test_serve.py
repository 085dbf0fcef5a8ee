import errno
import socket
from types import SimpleNamespace

import pytest

from components.cli.serve import page_address


def test_a_port_in_use_gets_one_clear_message(wvp):
    with socket.create_server(("127.0.0.1", 0)) as held:
        port = held.getsockname()[1]
        done = wvp("serve", "--port", str(port), "--no-browser")
    assert (done.exit_code, done.stdout) == (1, "")
    (message,) = done.stderr.splitlines()
    assert message.startswith(f"Port {port} is already in use.")
    assert "--port" in message


def test_another_refusal_gives_the_systems_reason(wvp, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(socket, "create_server", refuse)
    done = wvp("serve", "--port", "0", "--no-browser")
    assert done.exit_code == 1
    assert done.stderr.startswith("Cannot listen on 127.0.0.1, port 0: Permission denied.")


@pytest.mark.parametrize(
    ("host", "address"),
    [("localhost", "http://localhost:8050/"), ("0.0.0.0", "http://127.0.0.1:8050/"), ("::", "http://[::1]:8050/")],
)
def test_the_address_is_one_that_a_browser_can_open(host, address):
    assert page_address(host, 8050) == address


def test_a_bad_setting_gets_one_clear_message(wvp, monkeypatch):
    monkeypatch.setenv("WVP_CACHE_MB", "lots")
    done = wvp("serve", "--port", "0", "--no-browser")
    assert done.exit_code == 2
    assert done.stderr.startswith("WVP_CACHE_MB=lots is not allowed")


@pytest.mark.parametrize(("host", "public"), [("127.0.0.1", False), ("0.0.0.0", True)])
def test_listening_publicly_admits_the_network_and_warns(wvp, monkeypatch, caplog, host, public):
    statuses = []

    def create_server(application, **_):
        statuses.append(application.test_client().get("/wvp/", headers={"Host": "192.0.2.1"}).status_code)
        return SimpleNamespace(run=lambda: None)

    monkeypatch.setattr("components.cli.serve._listen", lambda *_: socket.create_server(("127.0.0.1", 0)))
    monkeypatch.setattr("components.cli.serve.create_server", create_server)
    monkeypatch.setenv("WVP_PREFIX", "/wvp")
    assert "/wvp/ " in wvp("serve", "--host", host, "--no-browser").stdout
    assert statuses == [200 if public else 400]
    assert ("WVP_PASSWORD" in caplog.text) == public
