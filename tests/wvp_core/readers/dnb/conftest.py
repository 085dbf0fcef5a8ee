import tempfile
from pathlib import Path

import pytest

from benchmarks.dnb_files import sheets_of
from wvp_core.readers.dnb import import_set
from wvp_core.scenarios.built_in_set import BuiltInSet
from wvp_core.scenarios.dnb_set import open_set
from wvp_core.scenarios.economy import ECONOMIES


@pytest.fixture
def original():
    return BuiltInSet(ECONOMIES["inflation-2022"], range(4), seed=1, years=100)


@pytest.fixture
def sheets(original):
    """Number → (name, rows), to change at will."""
    return {number: (name, list(rows)) for number, (name, rows) in enumerate(sheets_of(original), 1)}


@pytest.fixture
def imported(tmp_path):
    def read(source, progress=lambda _: None):
        folder = Path(tempfile.mkdtemp(dir=tmp_path))
        import_set(source, folder, progress)
        return open_set(folder)

    return read
