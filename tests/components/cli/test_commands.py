import subprocess
import sys

import pytest

from components.cli.serve import serve
from wvp_core import __version__


def test_version(wvp):
    done = wvp("--version")
    assert (done.exit_code, done.stdout) == (0, f"wvp {__version__}\n")


def test_help_names_the_commands(wvp):
    commands = wvp("-h").stdout.partition("Commands:")[2]
    assert {"run", "serve"} <= {line.split()[0] for line in commands.strip().splitlines()}


@pytest.mark.parametrize(("arguments", "port"), [([], 8050), (["--port", "9000"], 9000), (["serve"], 8050)])
def test_without_a_command_it_serves_on_this_machine_only(wvp, monkeypatch, arguments, port):
    calls = []
    monkeypatch.setattr(serve, "callback", lambda **options: calls.append(options))
    wvp(*arguments)
    assert calls == [{"host": "127.0.0.1", "port": port, "no_browser": False}]


def test_it_runs_as_a_module_and_computes_without_loading_the_page(pytestconfig):
    command = [sys.executable, "-X", "importtime", "-m", "components.cli", "run", "payout"]
    done = subprocess.run(command, cwd=pytestconfig.rootpath, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "493.36" in done.stdout
    assert imported & {"wvp_core", "dash", "plotly", "xlsxwriter"} == {"wvp_core"}
