import errno
import socket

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
