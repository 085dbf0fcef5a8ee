"""The formats that `wvp run` writes."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import pandas as pd

from wvp_core.declare.results import Result

from ..export.parts import parts_of
from .table import as_table


@dataclass(frozen=True)
class Format:
    suffix: str
    write: Callable[[Result[Any]], bytes]
    holds_notes: bool = True


def as_json(result: Result[Any]) -> bytes:
    return (json.dumps(result.to_dict(), indent=2, allow_nan=False) + "\n").encode()


def as_csv(result: Result[Any]) -> bytes:
    """The yearly table, or one row of figures for a study that has none."""
    years = result.to_frame()
    table = pd.DataFrame([parts_of(result).figures]) if years.empty else years.reset_index()
    return table.to_csv(index=False, lineterminator="\n").encode()


def _as_workbook(result: Result[Any]) -> bytes:
    # Imported here so that the other formats do not wait for XlsxWriter and every page's texts.
    from .workbook import as_workbook

    return as_workbook(result)


FORMATS = {
    "table": Format(".txt", as_table),
    "json": Format(".json", as_json),
    "csv": Format(".csv", as_csv, holds_notes=False),
    "xlsx": Format(".xlsx", _as_workbook),
}
