"""Installs the product as a user would, outside the checkout, and uses it from there."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import threading
import venv
from ast import literal_eval
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import urljoin

import pytest
import requests

pytestmark = pytest.mark.packaging

ROOT = Path(__file__).resolve().parents[1]
SCRIPTS = "Scripts" if os.name == "nt" else "bin"
# PYTHONPATH could lead back to the checkout, and so could the variables that a git hook sets.
VARIABLES = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHONPATH", "GIT_"))}
SECONDS_TO_START = 90


def call(*command, cwd, **variables):
    done = subprocess.run(command, cwd=cwd, env=VARIABLES | variables, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A repository of the files as they are now, committed or not."""
    folder = tmp_path_factory.mktemp("source")
    for name in call("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], [*author, "commit", "-m", "Snapshot"]):
        call("git", *arguments, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """Both ways to install use it in turn, so the libraries are installed once."""
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, symlinks=os.name != "nt")
    return folder


@pytest.fixture(scope="module", params=["wheel", "git"])
def wvp(request, source, environment, tmp_path_factory):
    if request.param == "wheel":
        built = tmp_path_factory.mktemp("wheel")
        call(sys.executable, "-m", "pip", "wheel", "--no-deps", source, cwd=built)
        (requirement,) = built.glob("*.whl")
    else:
        requirement = f"git+{source.as_uri()}"
    pip = [sys.executable, "-m", "pip", "--python", environment]
    call(*pip, "install", "--no-compile", "-c", source / "constraints.txt", requirement, cwd=environment)
    yield environment / SCRIPTS / "wvp"
    call(*pip, "uninstall", "--yes", "wvp", cwd=environment)


@pytest.fixture(scope="module")
def address(wvp, tmp_path_factory):
    command = [wvp, "serve", "--port", "0", "--no-browser"]
    folder = tmp_path_factory.mktemp("elsewhere")
    with subprocess.Popen(command, cwd=folder, env=VARIABLES, stdout=subprocess.PIPE, text=True) as server:
        # Ending a server that stays silent also ends the wait for its first line.
        deadline = threading.Timer(SECONDS_TO_START, server.kill)
        deadline.start()
        try:
            announced = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())
            deadline.cancel()
            assert announced, "The server did not start."
            yield announced[0]
        finally:
            deadline.cancel()
            server.kill()


def fetch(address, path):
    url = urljoin(address, path)
    assert url.startswith(address), f"{path} is not served by the dashboard."
    with requests.Session() as session:
        session.trust_env = False
        response = session.get(url, timeout=30, allow_redirects=False)
    assert response.status_code == 200, path
    return response


class NamedFiles(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.scripts, self.stylesheets = [], []
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        if tag == "script" and "src" in attributes:
            self.scripts.append(attributes["src"])
        elif tag == "link" and attributes.get("rel") == "stylesheet":
            self.stylesheets.append(attributes["href"])


def test_the_page_comes_with_every_script_and_stylesheet_that_it_names(address):
    named = NamedFiles(fetch(address, "/payout").text)
    for paths, kind in [(named.scripts, "javascript"), (named.stylesheets, "text/css")]:
        assert paths, kind
        for path in paths:
            # Dash answers an unknown path with the page itself, so the status alone proves nothing.
            assert kind in fetch(address, path).headers["Content-Type"], path


def test_every_asset_is_served(address, source):
    assets = [path for path in (source / "assets").rglob("*") if path.is_file()]
    assert assets
    for path in assets:
        assert fetch(address, path.relative_to(source).as_posix()).content == path.read_bytes(), path.name


def test_run_computes_and_writes_a_workbook(wvp, tmp_path):
    printed = json.loads(call(wvp, "run", "payout", "preset=figure-1b", "--format", "json", cwd=tmp_path))
    assert round(printed["results"]["first_payout"]) == 492
    call(wvp, "run", "payout", "--output", "plan.xlsx", cwd=tmp_path)
    assert (tmp_path / "plan.xlsx").read_bytes().startswith(b"PK")


def test_no_common_names_are_installed(wvp, tmp_path):
    names = ["wvp", "wvp_core", "app", "components", "assets", "tests"]
    script = f"from importlib.util import find_spec; print(*filter(find_spec, {names}))"
    assert call(wvp.with_name("python"), "-c", script, cwd=tmp_path).split() == ["wvp", "wvp_core"]


def test_run_py_works_in_a_folder_whose_name_the_code_page_cannot_read(source, tmp_path):
    """As on Windows: file names are Unicode, while the locale's encoding is not UTF-8."""
    checkout = shutil.copytree(source, tmp_path / "Financiën Á 年", ignore=shutil.ignore_patterns(".git"))
    venv.create(checkout / ".venv", symlinks=os.name != "nt")
    python = checkout / ".venv" / SCRIPTS / "python"
    # The libraries are borrowed, so pip installs only the checkout.
    variables = {"LC_ALL": "C", "PYTHONUTF8": "1", "PYTHONPATH": sysconfig.get_path("purelib")}

    arguments = ["run", "payout", "preset=figure-1b", "--format", "json"]
    printed = json.loads(call(sys.executable, checkout / "run.py", *arguments, cwd=tmp_path, **variables))
    assert round(printed["results"]["first_payout"]) == 492
    (paths,) = (checkout / ".venv").glob("**/site-packages/*wvp.pth")
    assert paths.read_bytes().isascii()
    # Any process finds the checkout by itself, as those of jobs, imports and tests must.
    script = "import wvp, wvp_core; print(ascii([wvp.__path__[0], wvp_core.__path__[0]]))"
    found = literal_eval(call(python, "-P", "-c", script, cwd=tmp_path, **variables))
    assert [Path(folder).resolve() for folder in found] == [checkout.resolve(), checkout.resolve() / "wvp_core"]
