"""A benchmark's figures, each beside its baseline from the same run."""

import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """The target bounds `value / baseline`, or the value itself where there is no baseline."""

    what: str
    value: float
    unit: str
    baseline: float | None = None
    at_most: float | None = None
    at_least: float | None = None

    @property
    def score(self) -> float:
        return self.value if self.baseline is None else self.value / self.baseline

    @property
    def met(self) -> bool:
        return (self.at_most is None or self.score <= self.at_most) and self.score >= (self.at_least or 0)

    def row(self) -> str:
        cells = [self.what, _amount(self.value, self.unit), "", "", ""]
        if self.baseline is not None:
            cells[2:4] = [_amount(self.baseline, self.unit), f"{self.score:.3g}×"]
        if (bound := self.at_most or self.at_least) is not None:
            target = _amount(bound, self.unit) if self.baseline is None else f"{bound:g}×"
            cells[4] = f"{'≤' if self.at_most else '≥'} {target}{'' if self.met else ' MISSED'}"
        return f"| {' | '.join(cells)} |"


HEADER = "| what | WVP | baseline | ratio | target |\n|---|---|---|---|---|"


def _amount(value: float, unit: str) -> str:
    return f"{value:.0f} {unit}".strip() if value >= 100 else f"{value:.3g} {unit}".strip()


def median_ms(work: Callable[[], object], repeats: int) -> float:
    """After one run to warm up."""
    times = []
    for _ in range(repeats + 1):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times[1:])
