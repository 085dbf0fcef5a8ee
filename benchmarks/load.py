"""Many users at once, on loopback: `python -m benchmarks.load`."""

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
from http.client import HTTPConnection
from pathlib import Path

import click
import psutil

from .visitors import HOST, Outcomes, Visitor, change_payout, drag, plain

_ROOT = Path(__file__).resolve().parents[1]
_COMMANDS = {
    "waitress": "components.cli serve --no-browser --port {port}",
    "gunicorn": "gunicorn --workers 2 --threads 4 --bind 127.0.0.1:{port} --log-level warning app:server",
}
_SECONDS_BETWEEN_CHANGES = 0.5
_WARM_UP_SECONDS = 3
_SECONDS_TO_START = 60
_MOST_SLOWED = 3


@contextmanager
def running(name: str, **settings: str) -> Iterator[tuple[int, psutil.Process]]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", *_COMMANDS[name].format(port=port).split()]
    with tempfile.TemporaryDirectory() as cache:
        variables = {key: value for key, value in os.environ.items() if not key.startswith("WVP_")}
        variables |= {"WVP_CACHE_DIR": cache, "WVP_DATA_DIR": cache, "WVP_ALLOWED_HOSTS": HOST, **settings}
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


def _crowd(port: int, users: int, seconds: int) -> Outcomes:
    """The wait and the outcome of every change."""
    start = time.perf_counter()

    def user(number: int) -> Outcomes:
        chance, outcomes = random.Random(f"{seconds} {number}"), []
        with closing(Visitor(port)) as visitor:
            for turn in range(round(seconds / _SECONDS_BETWEEN_CHANGES)):
                due = start + (turn + chance.random()) * _SECONDS_BETWEEN_CHANGES
                time.sleep(max(0, due - time.perf_counter()))
                # The wait counts from when the change was due, so that a slow server cannot hide by slowing its users.
                answered = time.perf_counter() < start + 2 * seconds and change_payout(visitor, chance)
                outcomes.append((time.perf_counter() - due, answered))
        return outcomes

    with ThreadPoolExecutor(users) as pool:
        return [outcome for outcomes in pool.map(user, range(users)) for outcome in outcomes]


def usage(server: psutil.Process) -> tuple[float, float]:
    """CPU seconds and resident megabytes, workers included."""
    family = [server, *server.children(recursive=True)]
    return sum(sum(one.cpu_times()[:2]) for one in family), sum(one.memory_info().rss for one in family) / 1e6


def _percentile(outcomes: Outcomes, percent: int) -> float:
    return statistics.quantiles([1000 * wait for wait, _ in outcomes], n=100, method="inclusive")[percent - 1]


def _errors(outcomes: Outcomes) -> int:
    return sum(not answered for _, answered in outcomes)


def _light(name: str, users: int, seconds: int) -> bool:
    with running(name) as (port, server):
        _crowd(port, users, _WARM_UP_SECONDS)
        cpu_before, memory_before = usage(server)
        outcomes = _crowd(port, users, seconds)
        cpu_after, memory_after = usage(server)
    click.echo(
        f"| {name} | {len(outcomes)} | {_errors(outcomes)} | {_percentile(outcomes, 50):.1f} ms "
        f"| {_percentile(outcomes, 95):.1f} ms | {1000 * (cpu_after - cpu_before) / len(outcomes):.1f} ms "
        f"| {memory_before:.0f} → {memory_after:.0f} MB |"
    )
    return not _errors(outcomes)


def _beside_drags(port: int, users: int, seconds: float, scripts: bool) -> tuple[Outcomes, Outcomes]:
    """The plain page's outcomes, and those of the users who drag."""
    until = time.perf_counter() + seconds
    with ThreadPoolExecutor(users) as pool:
        drags = [pool.submit(drag, port, number, until, scripts) for number in range(users)]
        return plain(port, until), [outcome for each in drags for outcome in each.result()]


def _mixed(name: str, users: int, seconds: int, scripts: bool) -> bool:
    """The plain page is measured alone both before and after, as a machine's speed drifts."""
    with running(name) as (port, _):
        warming = _beside_drags(port, users, _WARM_UP_SECONDS, scripts)
        alone = plain(port, time.perf_counter() + seconds / 4)
        beside, heavy = _beside_drags(port, users, seconds, scripts)
        alone += plain(port, time.perf_counter() + seconds / 4)
    errors = sum(map(_errors, (*warming, alone, beside, heavy)))
    ratio = _percentile(beside, 95) / _percentile(alone, 95)
    click.echo(
        f"| {name} | {errors} | {_percentile(alone, 95):.1f} ms | {_percentile(beside, 95):.1f} ms | {ratio:.2f}× "
        f"| {len(heavy)} | {_percentile(heavy, 50) / 1000:.1f} s | {max(heavy)[0]:.1f} s |"
    )
    return not errors and ratio <= _MOST_SLOWED


_LIGHT_HEAD = ("server", "requests", "errors", "p50", "p95", "CPU per request", "memory, start → end")
_MIXED_HEAD = (
    "server", "errors", "plain p95 alone", "beside them", f"ratio (≤ {_MOST_SLOWED}×)",
    "heavy answers", "their median wait", "longest",
)  # fmt: skip


@click.command(help=__doc__)
@click.option("--server", "names", multiple=True, default=list(_COMMANDS), type=click.Choice(list(_COMMANDS)))
@click.option("--mixed", is_flag=True, help="The users drag on Scheme and Solidarity, beside one on the plain page.")
@click.option("--scripts", is_flag=True, help="With --mixed: they wait in one request, as scripts do.")
@click.option("--users", type=click.IntRange(1, 400), help="50, or 10 with --mixed.")
@click.option("--seconds", default=60, show_default=True, type=click.IntRange(_WARM_UP_SECONDS + 1, 3600))
def main(names: tuple[str, ...], mixed: bool, scripts: bool, users: int | None, seconds: int) -> None:
    head = _MIXED_HEAD if mixed else _LIGHT_HEAD
    click.echo(f"| {' | '.join(head)} |\n{'|---' * len(head)}|")
    passed = [
        _mixed(name, users or 10, seconds, scripts) if mixed else _light(name, users or 50, seconds) for name in names
    ]
    sys.exit(not all(passed))


if __name__ == "__main__":
    main()
