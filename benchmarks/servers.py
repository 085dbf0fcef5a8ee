"""Starts the servers that a benchmark needs, each in a process of its own on loopback."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


@contextmanager
def _served(*arguments: str, **settings: str) -> Iterator[str]:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("WVP_")} | settings
    with subprocess.Popen(
        [sys.executable, *arguments], cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            address = re.search(r"http://\S+", process.stdout.readline() if process.stdout else "")
            if address is None:
                raise RuntimeError(f"{' '.join(arguments)} did not start")
            yield address[0]
        finally:
            process.terminate()


@contextmanager
def dashboard(**settings: str) -> Iterator[str]:
    """With an empty cache."""
    with (
        tempfile.TemporaryDirectory() as folder,
        _served(
            "app.py", "--port", "0", "--no-browser", WVP_CACHE_DIR=folder, WVP_DATA_DIR=folder, **settings
        ) as address,
    ):
        yield address


@contextmanager
def baseline(name: str) -> Iterator[str]:
    with _served("-m", "benchmarks.baselines", name) as address:
        yield address
