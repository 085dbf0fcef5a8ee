"""Reads the scenario sets of De Nederlandsche Bank, as a workbook or as CSV."""

from pathlib import Path

from ...base.store import Progress
from ..workbook import is_workbook
from .assembly import store_set
from .csv_file import csv_sheets
from .workbook import curve_of_workbook, workbook_sheets

__all__ = ["curve_of_workbook", "import_set"]


def import_set(source: Path, folder: Path, progress: Progress) -> None:
    """Fills `folder` for `open_set`, or raises `FileError`. One sheet at a time is in memory."""
    read = workbook_sheets if is_workbook(source) else csv_sheets
    store_set(read(source, progress), folder)
    progress(1)
