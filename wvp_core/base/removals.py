"""Tells other processes that a stored file was removed: the one empty file in `removals` gets another name."""

import secrets
from pathlib import Path

Mark = frozenset[str]


def mark(data_folder: Path) -> Mark:
    try:
        return frozenset(path.name for path in (data_folder / "removals").iterdir())
    except OSError:
        return frozenset()


def announce(data_folder: Path) -> None:
    (folder := data_folder / "removals").mkdir(exist_ok=True)
    earlier = mark(data_folder)
    (folder / secrets.token_hex(8)).touch()
    for name in earlier:
        (folder / name).unlink(missing_ok=True)
