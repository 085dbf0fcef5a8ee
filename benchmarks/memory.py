"""Whether memory levels off under mixed load, on loopback: `python -m benchmarks.memory`."""

import random
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Any
from urllib.parse import urlencode

import click
import psutil

from components.pages import PAGES
from wvp_core.base import memory
from wvp_core.base.errors import InputError
from wvp_core.declare.study import Study

from .load import running
from .visitors import Outcomes, Visitor, drag, plain

_PERIODS = 10
_SAMPLE_SECONDS = 0.25
# Of the mean size in the last three tenths of the run to that in the three before.
_MOST_GROWTH = 1.05
_SCENARIOS = (2000, 1000, 500, 200)


def _new_link(study: Study[Any, Any], chance: random.Random) -> str | None:
    """A plan that nobody had before, as large as a request computes. None if it always takes a job."""
    wanted: dict[str, Any] = {"seed": chance.randrange(2, 1_000_000), "capital": chance.randrange(50_000, 1_000_000)}
    wanted |= chance.choice([{}, {"compounding": "annual"}, {"compounding": "annual", "scenario_set": "cp2022"}])
    for scenarios in _SCENARIOS:
        given = {
            name: value for name, value in (wanted | {"scenarios": scenarios}).items() if name in study.model.declared()
        }
        try:
            if not study.is_long(study.amend(study.defaults(), given)[0]):
                return urlencode({"v": 1, **given})
        except InputError:
            return "v=1"
    return None


def _roam(port: int, until: float) -> Outcomes:
    outcomes = []
    with closing(Visitor(port)) as visitor:
        while (began := time.perf_counter()) < until:
            page = random.choice(list(PAGES))
            if link := _new_link(PAGES[page].study, random.Random()):
                answered = visitor.ask(page, link)
                outcomes.append((time.perf_counter() - began, answered))
    return outcomes


def _sizes(workers: list[psutil.Process], until: float) -> list[list[float]]:
    """For each worker, its resident megabytes from moment to moment."""
    samples: list[list[float]] = []
    while not samples or time.perf_counter() < until:
        samples.append([worker.memory_info().rss / 1e6 for worker in workers])
        time.sleep(_SAMPLE_SECONDS)
    return [list(sizes) for sizes in zip(*samples, strict=True)]


@click.command(help=__doc__)
@click.option("--server", default="gunicorn", show_default=True, type=click.Choice(["gunicorn", "waitress"]))
@click.option("--minutes", default=10.0, show_default=True, type=click.FloatRange(0.5, 60))
@click.option("--memory-mb", default=memory.megabytes_in(None), show_default=True, type=click.IntRange(0))
def main(server: str, minutes: float, memory_mb: int) -> None:
    with running(server, WVP_MEMORY_MB=str(memory_mb)) as (port, process), ThreadPoolExecutor(9) as pool:
        workers = process.children() if server == "gunicorn" else [process]
        start, period = time.perf_counter(), 60 * minutes / _PERIODS
        until = start + _PERIODS * period
        users = [pool.submit(_roam, port, until) for _ in range(6)]
        users += [pool.submit(drag, port, 0, until), pool.submit(drag, port, 1, until), pool.submit(plain, port, until)]
        click.echo("| minute | " + " | ".join(f"worker {each + 1}: mean, peak" for each in range(len(workers))) + " |")
        click.echo("|---" * (len(workers) + 1) + "|")
        means, peak = [], 0.0
        for number in range(1, _PERIODS + 1):
            sizes = _sizes(workers, start + number * period)
            means.append([statistics.mean(own) for own in sizes])
            peak = max(peak, *map(max, sizes))
            cells = [f"{statistics.mean(own):.0f}, {max(own):.0f} MB" for own in sizes]
            click.echo(f"| {number * period / 60:g} | {' | '.join(cells)} |")
        outcomes = [answered for user in users for _, answered in user.result()]
    growth = max(sum(own[-3:]) / sum(own[-6:-3]) for own in zip(*means, strict=True))
    click.echo(
        f"\n{len(outcomes)} changes, {outcomes.count(False)} errors. The largest worker peaked at {peak:.0f} MB."
    )
    click.echo(f"The last three rows over the three before: {growth:.3f}×; the target is at most {_MOST_GROWTH}×.")
    sys.exit(growth > _MOST_GROWTH or not all(outcomes))


if __name__ == "__main__":
    main()
