"""Importing full-size scenario sets. Each measurement has a process of its own, for its peak memory."""

import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import psutil
from python_calamine import CalamineWorkbook

from wvp_core.base import store
from wvp_core.readers.kinds import SCENARIO_SET
from wvp_core.scenarios.built_in_set import BuiltInSet
from wvp_core.scenarios.economy import Economy

from .dnb_files import sheets_of, write_csv, write_workbook
from .report import Figure


def figures(workbook_count: int = 20_000, csv_count: int = 100_000) -> Iterator[Figure]:
    for kind, write, count in [("workbook", write_workbook, workbook_count), ("CSV", write_csv, csv_count)]:
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder) / ("set.xlsx" if kind == "workbook" else "set.csv")
            write(source, sheets_of(BuiltInSet(Economy(), range(count), seed=1, years=100)))
            what = f"{kind} of {count:,} scenarios ({source.stat().st_size / store.MEGABYTE:,.0f} MB)"
            seconds, megabytes = apart(_import, source)
            if kind == "workbook":
                bare, _ = apart(_bare_read, source)
                yield Figure(f"import a {what}, against calamine's bare read", seconds, "s", bare, at_most=1.3)
            else:
                yield Figure(f"import a {what}", seconds, "s")
            yield Figure(f"peak memory of that {kind} import", megabytes, "MB", at_most=1000)
            again, _ = apart(_reopen, source)
            yield Figure(f"open that {kind} again, against its import", again, "s", seconds, at_most=0.1)


def _import(source: Path) -> None:
    store.add(SCENARIO_SET, source)


def _bare_read(source: Path) -> None:
    workbook = CalamineWorkbook.from_path(source)
    for name in workbook.sheet_names:
        workbook.get_sheet_by_name(name).to_python()


def _reopen(source: Path) -> None:
    """By its hash, as a link does, and with every equity return read."""
    [folder] = (store.data_folder() / "files" / SCENARIO_SET.name).iterdir()
    scenarios = store.load(SCENARIO_SET, folder.name)
    scenarios.equity_returns(scenarios.years).sum()
    scenarios.nominal_prices(1, 21)


def apart(work: Callable[[Path], None], source: Path) -> tuple[float, float]:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_measured, work, source).result()


def _measured(work: Callable[[Path], None], source: Path) -> tuple[float, float]:
    """Seconds, and the process's peak in MB."""
    os.environ["WVP_DATA_DIR"] = str(source.parent / "data")
    start = time.perf_counter()
    work(source)
    return time.perf_counter() - start, _peak_bytes() / store.MEGABYTE


def _peak_bytes() -> int:
    if sys.platform == "win32":
        return int(psutil.Process().memory_info().peak_wset)
    elif sys.platform == "linux":  # noqa: RET505, as mypy reads platforms from this form only
        # Linux's getrusage would count the parent's peak too.
        return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])
    else:
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
