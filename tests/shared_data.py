"""Publishers' real files, which may not be part of the project. They lie in `shared` beside the checkout."""

from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared_file(name):
    """`name` starts at the shared folder, as in `data/NLD.fltper_1x1.txt`."""
    if not (SHARED / name).exists():
        pytest.skip(f"{name} is not in {SHARED}; it is the publisher's and cannot be shipped.")
    return SHARED / name
