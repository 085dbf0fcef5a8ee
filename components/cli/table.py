"""A result as text for a person to read."""

import shutil
import textwrap
from collections.abc import Iterable
from typing import Any

import click
import pandas as pd

from wvp_core import __version__
from wvp_core.results import Result

from .report import report_of


def as_table(result: Result[Any]) -> bytes:
    report = report_of(result)
    width = shutil.get_terminal_size(fallback=(120, 24)).columns
    inputs = [(name, result.inputs.declared()[name].write(value)) for name, value in result.given_inputs().items()]
    sections = {
        "Inputs": _two_columns(inputs, width),
        "Results": _two_columns(((name, _figure(value)) for name, value in report.figures.items()), width),
        "Verdicts": _two_columns(((name, f"{answer}: {reason}") for name, answer, reason in report.verdicts), width),
        **{title: _yearly(table, width) for title, table in report.tables.items()},
        "Notes": "\n".join(result.notes),
    }
    parts = [f"{title}\n{textwrap.indent(body, '  ')}" for title, body in sections.items() if body]
    return ("\n\n".join([f"{result.study} (wvp {__version__})", *parts]) + "\n").encode()


def _two_columns(rows: Iterable[tuple[str, str]], width: int) -> str:
    formatter = click.HelpFormatter(width=width - 2)
    if listed := list(rows):
        formatter.write_dl(listed)
    return formatter.getvalue().rstrip()


def _yearly(years: pd.DataFrame, width: int) -> str:
    if years.empty:
        return ""
    written = pd.DataFrame({name: _column(column) for name, column in years.items()})
    # With the index's name in the header line, every row of the table is a year.
    written = written.rename_axis(None).rename_axis(str(years.index.name), axis="columns")
    return "\n".join(line.rstrip(" \\") for line in written.to_string(line_width=width - 2).splitlines())


def _column(values: "pd.Series[float]") -> "pd.Series[str]":
    largest = values.abs().max()
    return values.map(lambda value: "" if pd.isna(value) else _rounded(value, largest))


def _figure(value: object) -> str:
    return _rounded(value, abs(value)) if isinstance(value, float) else str(value)


def _rounded(value: float, largest: float) -> str:
    """Amounts to the cent, and fractions to a hundredth of a percent."""
    return f"{value:z.{2 if largest >= 10 else 4}f}"
