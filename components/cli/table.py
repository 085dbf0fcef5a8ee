"""A result as text for a person to read."""

import shutil
import textwrap
from collections.abc import Iterable
from typing import Any

import click
import pandas as pd

from wvp_core import __version__
from wvp_core.declare.results import MAIN_TABLE, Result

from ..export.parts import parts_of

_ANSWERS = {True: "yes", False: "no", None: "unknown"}


def as_table(result: Result[Any]) -> bytes:
    parts = parts_of(result)
    width = shutil.get_terminal_size(fallback=(120, 24)).columns
    inputs = [(name, result.inputs.declared()[name].write(value)) for name, value in result.given_inputs().items()]
    verdicts = [(name, f"{_ANSWERS[verdict.holds]}: {verdict.reason}") for name, verdict in parts.verdicts.items()]
    tables = {f"By {table.index.name}" if name == MAIN_TABLE else name: table for name, table in parts.tables.items()}
    sections = {
        "Inputs": _two_columns(inputs, width),
        "Results": _two_columns(((name, _figure(value)) for name, value in parts.figures.items()), width),
        "Verdicts": _two_columns(verdicts, width),
        **{title: _yearly(table, width) for title, table in tables.items()},
        "Notes": "\n".join(result.notes),
    }
    blocks = [f"{title}\n{textwrap.indent(body, '  ')}" for title, body in sections.items() if body]
    return ("\n\n".join([f"{result.study} (wvp {__version__})", *blocks]) + "\n").encode()


def _two_columns(rows: Iterable[tuple[str, str]], width: int) -> str:
    formatter = click.HelpFormatter(width=width - 2)
    if listed := list(rows):
        formatter.write_dl(listed)
    return formatter.getvalue().rstrip()


def _yearly(years: pd.DataFrame, width: int) -> str:
    written = pd.DataFrame({name: _column(column) for name, column in years.items()})
    # With the index's name in the header line, every row of the table is a year.
    written = written.rename_axis(None).rename_axis(str(years.index.name), axis="columns")
    return "\n".join(line.rstrip(" \\") for line in written.to_string(line_width=width - 2).splitlines())


def _column(values: "pd.Series[float]") -> "pd.Series[str]":
    if values.dtype.kind in "biu":
        return values.astype(str)
    largest = values.abs().max()
    return values.map(lambda value: "" if pd.isna(value) else _rounded(value, largest))


def _figure(value: object) -> str:
    return _rounded(value, abs(value)) if isinstance(value, float) else str(value)


def _rounded(value: float, largest: float) -> str:
    """Amounts to the cent, and fractions to a hundredth of a percent."""
    return f"{value:z.{2 if largest >= 10 else 4}f}"
