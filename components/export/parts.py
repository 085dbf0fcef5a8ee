"""Sorts any study's result into single figures, verdicts and tables."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from wvp_core.declare.results import MAIN_TABLE, Result, Verdict


@dataclass(frozen=True)
class Parts:
    """Figures and verdicts go by a dotted name, such as `law.smoothing_period`."""

    figures: dict[str, Any]
    verdicts: dict[str, Verdict]
    tables: dict[str, pd.DataFrame]


def parts_of(result: Result[Any]) -> Parts:
    named = result.named_results()
    tables = {MAIN_TABLE: result.to_frame(), **result.further_tables()}
    tables |= {name: _by_age(name, value) for name, value in named.items() if _is_by_age(value)}
    leaves = dict(_leaves(named))
    return Parts(
        figures={
            name: value
            for name, value in leaves.items()
            # A group that has a table of its own may still have single figures, one level down.
            if not isinstance(value, Verdict | np.ndarray) and not _is_tabled(name, tables)
        },
        verdicts={name: value for name, value in leaves.items() if isinstance(value, Verdict)},
        tables={name: table for name, table in tables.items() if not table.empty},
    )


def _is_by_age(value: object) -> bool:
    return isinstance(value, Mapping) and all(str(key).isdigit() for key in value)


def _by_age(name: str, values: Mapping[str, Any]) -> pd.DataFrame:
    rows = [value if isinstance(value, Mapping) else {name: value} for value in values.values()]
    return pd.DataFrame(rows, index=pd.Index(map(int, values), name="age"))


def _is_tabled(name: str, tables: Mapping[str, pd.DataFrame]) -> bool:
    group, *rest = name.split(".")
    is_listed = group in tables or any(group in table for table in tables.values())
    return is_listed and (len(rest) > 1 or "".join(rest).isdigit())


def _leaves(value: Any, *path: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, Mapping | list | tuple):
        for key, item in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from _leaves(item, *path, str(key))
    else:
        yield ".".join(path), value
