"""Sorts any study's result into the parts that a table or a workbook shows."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from wvp_core.results import Result, Verdict

_ANSWERS = {True: "yes", False: "no", None: "unknown"}


@dataclass(frozen=True)
class Report:
    """`figures` are the results that are no yearly list. `verdicts` are rows of name, answer and reason."""

    figures: dict[str, Any]
    verdicts: list[tuple[str, str, str]]
    years: pd.DataFrame
    further: dict[str, pd.DataFrame]

    @property
    def tables(self) -> dict[str, pd.DataFrame]:
        """By title, the main one first."""
        return {f"By {self.years.index.name}": self.years, **self.further}


def report_of(result: Result[Any]) -> Report:
    years, further = result.to_frame(), result.further_tables()
    tabled = {*years, *further}
    rest = dict(_leaves({name: value for name, value in result.named_results().items() if name not in tabled}))
    return Report(
        figures={name: value for name, value in rest.items() if not isinstance(value, Verdict)},
        verdicts=[
            (name, _ANSWERS[value.holds], value.reason) for name, value in rest.items() if isinstance(value, Verdict)
        ],
        years=years,
        further=further,
    )


def _leaves(tree: Mapping[Any, Any], path: str = "") -> Iterator[tuple[str, Any]]:
    """Every single value under a dotted name, such as `goals.no_redistribution`."""
    for name, value in tree.items():
        if isinstance(value, list | tuple | np.ndarray):
            value = dict(enumerate(value))
        if isinstance(value, Mapping):
            yield from _leaves(value, f"{path}{name}.")
        else:
            yield f"{path}{name}", value
