import re
import subprocess
import sys
from pathlib import Path

import pytest

from components.server import Settings, create_app
from components.server.cache import ResultCache
from tests.callbacks import page_call

FAULTS = """
import logging, threading
from components.logs import log_to_stderr
log_to_stderr()
def fail():
    try:
        int("Jansen")
    except ValueError as error:
        raise KeyError("Jansen") from error
try:
    fail()
except KeyError as error:
    logging.warning("Two\\nlines: %s", error)
    logging.exception("It failed.")
thread = threading.Thread(target=fail)
thread.start()
thread.join()
fail()
"""


def test_each_fault_of_a_process_is_one_line_without_its_text():
    done = subprocess.run([sys.executable, "-c", FAULTS], cwd=Path(__file__).parents[3], capture_output=True, text=True)
    form = re.compile(r"\d{4}-\d\d-\d\dT[\d:.]{12}[+-]\d\d:\d\d (\w+) \[\d+\] (.+)")
    levels, messages = zip(*(form.fullmatch(line).groups() for line in done.stderr.splitlines()), strict=True)
    assert (levels, done.returncode) == (("WARNING", "ERROR", "ERROR", "CRITICAL"), 1)
    assert messages[1] == "It failed. KeyError at <string>:9 < <string>:11; after ValueError at <string>:7"
    assert "Jansen" not in done.stderr


@pytest.mark.parametrize(
    ("method", "path", "body", "line"),
    [
        ("POST", "/api/payout/view", {"link": "name=Jansen"}, "ERROR 500 POST /api/<study>/view ValueError at "),
        ("POST", "/_dash-update-component", page_call("payout"), "ERROR 500 POST /_dash-update-component ValueError"),
        ("POST", "/api/Jansen/view?Jansen", {}, "WARNING 404 POST /api/<study>/view"),
        ("JANSEN", "/Jansen", {}, "WARNING 405 (other method) (no route)"),
    ],
)
def test_a_failed_request_is_one_line_without_its_inputs(monkeypatch, caplog, method, path, body, line):
    monkeypatch.setattr(ResultCache, "compute", lambda *_: int("Jansen"))
    client = create_app(Settings(cache_mb=0)).server.test_client()
    client.get("/health")
    client.open(path, method=method, json=body)
    (record,) = caplog.records
    assert f"{record.levelname} {record.getMessage().removeprefix('Request failed: ')}".startswith(line)
    assert "jansen" not in caplog.text.lower()
