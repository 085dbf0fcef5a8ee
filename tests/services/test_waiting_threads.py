"""More scripts wait than gunicorn was given threads, on loopback."""

import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.request import urlopen

import pytest
from flask import Flask

from components.server.admission import admit
from wvp_core.base import work

pytestmark = pytest.mark.services
SCRIPTS = 10


def application():
    server, released = Flask(__name__), threading.Event()
    admit(server)

    @server.get("/heavy")
    def heavy():
        work.take_turn()
        return str(released.wait(60))

    @server.get("/waiting")
    def waiting():
        return str(server.extensions["admission"].turns.waiting)

    @server.get("/release")
    def release():
        released.set()
        return ""

    return server


def test_waiting_leaves_gunicorn_its_threads():
    with socket.create_server(("127.0.0.1", 0)) as listener:

        def get(path):
            with urlopen(f"http://127.0.0.1:{listener.getsockname()[1]}/{path}", timeout=40) as response:
                return response.read().decode()

        command = [sys.executable, "-m", "gunicorn", "--threads=4", f"--bind=fd://{listener.fileno()}"]
        command.append("tests.services.test_waiting_threads:application()")
        with subprocess.Popen(command, cwd=Path(__file__).parents[2], pass_fds=[listener.fileno()]) as server:
            try:
                assert get("waiting") == "0"
                with ThreadPoolExecutor(SCRIPTS) as pool:
                    answers = pool.map(get, ["heavy"] * SCRIPTS)
                    assert any(time.sleep(0.02) or get("waiting") == str(SCRIPTS - 1) for _ in range(1000))
                    get("release")
                    assert list(answers) == ["True"] * SCRIPTS
            finally:
                server.terminate()
