"""Starts or tests the dashboard on a machine that has only Python. On Windows, type `py` for `python`.

python run.py                            the dashboard
python run.py run payout smoothing=5     any other `wvp` command
python run.py test [pytest arguments]    the tests

Everything is installed in .venv beside this file.
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

# This file keeps to syntax that Python 3.6 can parse, so that an old Python gets as far as this message.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(f"WVP needs Python 3.11 or later, and this is {sys.version.split()[0]}. Get it from python.org.")

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

_MOST_TEST_WORKERS = 4
_BROWSER_COMMANDS = (
    "chromium-headless-shell",
    "chromium",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
    "msedge",
    "chromium-browser",
)
_WINDOWS_FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
_WINDOWS_BROWSERS = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")
_MACOS_BROWSERS = ("Google Chrome", "Chromium", "Microsoft Edge")
_LAUNCH = "from playwright.sync_api import sync_playwright\nwith sync_playwright() as p: p.chromium.launch().close()"


def main(arguments: list[str]) -> int:
    if arguments[:1] != ["test"]:
        install()
        # -P keeps files in the user's folder from shadowing a library.
        return _hand_over(["-P", "-m", "wvp.components.cli", *arguments])
    install("test")
    get_browser()
    os.chdir(ROOT)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    workers = min(os.cpu_count() or 1, _MOST_TEST_WORKERS)
    return _hand_over(["-m", "pytest", "-n", str(workers), "--dist", "worksteal", *arguments[1:]])


def install(*extras: str) -> None:
    """Install the checkout in .venv, unless that was done for these extras and these requirements."""
    _make_paths_relative()
    if not PYTHON.exists() or not _succeeds(PYTHON, "-c", "import pip", quiet=True):
        _create_environment()
    requirements = [(ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt")]
    wanted = {hashlib.sha256(b"".join([bytes(ROOT), *requirements])).hexdigest(), *extras}
    record = ENVIRONMENT / "installed.txt"
    if record.exists() and wanted <= set(record.read_text().split()):
        return
    _tell("Installing the libraries in .venv. This takes a minute or two, the first time only.")
    project = f".[{','.join(extras)}]" if extras else "."
    if not _succeeds(
        PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", "-c", "constraints.txt", "-e", project
    ):
        sys.exit("The libraries could not be installed; pip's reason is above. Check the connection and try again.")
    _make_paths_relative()
    record.write_text("\n".join(sorted(wanted)))


def find_browser() -> str | None:
    """The path of an installed Chromium, Chrome or Edge. None leaves it to Playwright's own."""
    chosen = os.environ.get("WVP_BROWSER")
    if chosen:
        return shutil.which(chosen) or sys.exit(f"WVP_BROWSER is {chosen}, which is not a program.")
    folders = [os.environ[name] for name in _WINDOWS_FOLDERS if name in os.environ]
    candidates = [
        *_BROWSER_COMMANDS,
        *(str(Path(folder, program)) for folder in folders for program in _WINDOWS_BROWSERS),
        *(f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _MACOS_BROWSERS),
    ]
    return next(filter(None, map(shutil.which, candidates)), None)


def get_browser() -> None:
    if find_browser() or _playwright_has_a_browser():
        return
    _tell("Getting a browser for the tests.")
    if _succeeds(PYTHON, "-m", "playwright", "install", "chromium") and _playwright_has_a_browser():
        return
    if _may_use_apt() and _succeeds("apt-get", "update", "-qq"):
        _succeeds("apt-get", "install", "-qq", "-y", "--no-install-recommends", "chromium", "fonts-liberation")
    if not find_browser():
        sys.exit("The tests need a browser. Install Chrome, Edge or Chromium, or set WVP_BROWSER to the path of one.")


def _create_environment() -> None:
    if not _succeeds(sys.executable, "-m", "venv", "--clear", ENVIRONMENT):
        sys.exit(f"Could not create {ENVIRONMENT}. On Debian or Ubuntu, first install the package python3-venv.")


def _make_paths_relative() -> None:
    """pip names the checkout in a .pth file in UTF-8, which Python 3.11 reads in the system's code page.

    That fails for a folder with an accent. The way there from inside .venv is plain ASCII.
    """
    for pattern in ("Lib/site-packages/*_wvp.pth", "lib/*/site-packages/*_wvp.pth"):
        for file in ENVIRONMENT.glob(pattern):
            if not file.read_bytes().isascii():
                folders = (ROOT, ROOT / ".editable")
                file.write_text("".join(f"{os.path.relpath(folder, file.parent)}\n" for folder in folders), "ascii")


def _playwright_has_a_browser() -> bool:
    return _succeeds(PYTHON, "-c", _LAUNCH, quiet=True)


def _may_use_apt() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get") is not None


def _succeeds(*command: str | Path, quiet: bool = False) -> bool:
    """Output goes to stderr, which keeps stdout for the results of `wvp run`."""
    output = subprocess.DEVNULL if quiet else sys.stderr
    try:
        return subprocess.call(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=output, stderr=output) == 0
    except OSError:
        return False


def _tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def _hand_over(arguments: list[str]) -> int:
    """Become the command where the system can, so that stopping this process stops the server too."""
    command = [str(PYTHON), *arguments]
    if os.name == "posix":
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
