"""Runs contracts through a scenario set, a chunk of scenarios at a time."""

from collections.abc import Sequence

import numpy as np

from ...base import work
from ...scenarios.interface import ScenarioSet
from .books import Books
from .inputs import SolidarityInputs
from .market import Moment, years_from
from .population import Population
from .records import Record, Recorder

# Small enough for a year's arrays to stay in the processor's cache.
_CHUNK = 500


def simulate(
    contracts: Sequence[SolidarityInputs],
    population: Population,
    scenarios: ScenarioSet,
    *,
    detailed: bool,
    chunk: int = _CHUNK,
) -> list[Record]:
    """One record per contract. The contracts have the same `years`, and share each year's bond prices."""
    records: list[Record] = [{} for _ in contracts]
    for start in range(0, scenarios.count, chunk):
        stop = min(start + chunk, scenarios.count)
        parts = _run(contracts, population, scenarios.chunk(start, stop), detailed)
        for record, part in zip(records, parts, strict=True):
            for name, values in part.items():
                if name not in record:
                    record[name] = np.empty((*values.shape[:-1], scenarios.count))
                record[name][..., start:stop] = values
        work.report(stop / scenarios.count)
    return records


def _run(
    contracts: Sequence[SolidarityInputs], population: Population, scenarios: ScenarioSet, detailed: bool
) -> list[Record]:
    years, count = contracts[0].years, scenarios.count
    opening = Moment(scenarios, 0, np.ones(count), population)
    funds = [
        (Books(each, population, opening), Recorder(population, years, count, detailed=detailed)) for each in contracts
    ]

    def pay(number: int, now: Moment) -> None:
        for books, recorder in funds:
            reserve_share = books.reserve_share
            books.pay(now)
            recorder.note(number, books, now.price_level, reserve_share)

    pay(0, opening)
    premium = np.zeros(count)
    for number, year in enumerate(years_from(opening, scenarios, years, population), 1):
        premium += (year.equity / year.cash - 1) / years
        for books, _ in funds:
            books.credit(year)
        pay(number, year.closing)
    return [recorder.record(books) | {"premium": premium} for books, recorder in funds]
