"""Many users at once, on loopback: `python -m benchmarks.load`."""

import gzip
import json
import os
import random
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection, HTTPException
from pathlib import Path

import click
import psutil

from tests.callbacks import ROUTE, page_call

_ROOT = Path(__file__).resolve().parents[1]
_COMMANDS = {
    "waitress": "components.cli serve --no-browser --port {port}",
    "gunicorn": "gunicorn --workers 2 --threads 4 --bind 127.0.0.1:{port} --log-level warning app:server",
}
_SECONDS_BETWEEN_CHANGES = 0.5
_WARM_UP_SECONDS = 3
_SECONDS_TO_START = 60
# With the name of a hosted server, so that replies are compressed as they are for its visitors.
_HEADERS = {"Content-Type": "application/json", "Accept-Encoding": "gzip", "Host": "wvp.test"}
_SHOWING = {"page": "payout", "language": "en"}


@contextmanager
def _running(name: str) -> Iterator[tuple[int, psutil.Process]]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", *_COMMANDS[name].format(port=port).split()]
    with tempfile.TemporaryDirectory() as cache:
        variables = {key: value for key, value in os.environ.items() if not key.startswith("WVP_")}
        variables |= {"WVP_CACHE_DIR": cache, "WVP_DATA_DIR": cache, "WVP_ALLOWED_HOSTS": _HEADERS["Host"]}
        with subprocess.Popen(command, cwd=_ROOT, env=variables, stdout=subprocess.DEVNULL) as server:
            try:
                _wait_for(server, port)
                yield port, psutil.Process(server.pid)
            finally:
                server.terminate()


def _wait_for(server: subprocess.Popen[bytes], port: int) -> None:
    deadline = time.monotonic() + _SECONDS_TO_START
    while server.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), closing(HTTPConnection("127.0.0.1", port, timeout=5)) as connection:
            connection.request("GET", "/health")
            connection.getresponse().read()
            return
        time.sleep(0.1)
    raise click.ClickException("The server did not start.")


def _change(connection: HTTPConnection, chance: random.Random) -> bool:
    """Moves a slider on a plan that nobody had before, and tells whether the charts came back."""
    link = f"v=1&capital={chance.randrange(50_000, 1_000_000)}&smoothing={chance.randint(1, 10)}"
    action = {"kind": "slide", "field": "exposure", "value": str(chance.randint(5, 60) / 100)}
    call = page_call("payout", link, action=action, showing=_SHOWING)  # type: ignore[no-untyped-call]
    body = json.dumps(call).encode()
    try:
        connection.request("POST", ROUTE, body, _HEADERS)
        response = connection.getresponse()
        outputs = json.loads(gzip.decompress(response.read()))["response"]["page"]
    except (OSError, HTTPException, ValueError, KeyError):
        connection.close()
        return False
    return bool(outputs.get("cards")) and not outputs["reply"]["refused"]


def _crowd(port: int, users: int, seconds: int) -> list[tuple[float, bool]]:
    """The wait and the outcome of every change."""
    start = time.perf_counter()

    def user(number: int) -> list[tuple[float, bool]]:
        chance, outcomes = random.Random(f"{seconds} {number}"), []
        with closing(HTTPConnection("127.0.0.1", port, timeout=10)) as connection:
            for turn in range(round(seconds / _SECONDS_BETWEEN_CHANGES)):
                due = start + (turn + chance.random()) * _SECONDS_BETWEEN_CHANGES
                time.sleep(max(0, due - time.perf_counter()))
                # The wait counts from when the change was due, so that a slow server cannot hide by slowing its users.
                answered = time.perf_counter() < start + 2 * seconds and _change(connection, chance)
                outcomes.append((time.perf_counter() - due, answered))
        return outcomes

    with ThreadPoolExecutor(users) as pool:
        return [outcome for outcomes in pool.map(user, range(users)) for outcome in outcomes]


def _usage(server: psutil.Process) -> tuple[float, float]:
    """CPU seconds and resident megabytes, workers included."""
    family = [server, *server.children(recursive=True)]
    return sum(sum(one.cpu_times()[:2]) for one in family), sum(one.memory_info().rss for one in family) / 1e6


@click.command(help=__doc__)
@click.option("--server", "names", multiple=True, default=list(_COMMANDS), type=click.Choice(list(_COMMANDS)))
@click.option("--users", default=50, show_default=True, type=click.IntRange(1, 400))
@click.option("--seconds", default=60, show_default=True, type=click.IntRange(_WARM_UP_SECONDS + 1, 3600))
def main(names: tuple[str, ...], users: int, seconds: int) -> None:
    click.echo("| server | requests | errors | p50 | p95 | CPU per request | memory, start → end |")
    click.echo("|---|---|---|---|---|---|---|")
    failed = False
    for name in names:
        with _running(name) as (port, server):
            _crowd(port, users, _WARM_UP_SECONDS)
            cpu_before, memory_before = _usage(server)
            outcomes = _crowd(port, users, seconds)
            cpu_after, memory_after = _usage(server)
        errors = sum(not answered for _, answered in outcomes)
        percentiles = statistics.quantiles([1000 * wait for wait, _ in outcomes], n=100)
        click.echo(
            f"| {name} | {len(outcomes)} | {errors} | {percentiles[49]:.1f} ms | {percentiles[94]:.1f} ms "
            f"| {1000 * (cpu_after - cpu_before) / len(outcomes):.1f} ms "
            f"| {memory_before:.0f} → {memory_after:.0f} MB |"
        )
        failed |= errors > 0
    sys.exit(failed)


if __name__ == "__main__":
    main()
