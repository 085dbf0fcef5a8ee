"""What the data folder holds, for its bounds and for its operator. Nothing here counts as a use of a file."""

import os
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from wvp_core.base import last_use, store
from wvp_core.readers.kinds import KINDS

_BLOCK_BYTES = 4096


@dataclass(frozen=True)
class Holding:
    """`used` is in seconds since 1970, and `shelves` is how many list it."""

    kind: str
    file: str
    size: int
    used: float
    shelves: int


def holdings() -> list[Holding]:
    """The longest unused first. Raises `OSError` if the folder cannot be read."""
    last_use.begin(store.data_folder())
    listed = Counter(entry.stem for entry in _shelf_entries("*"))
    found = [
        Holding(kind, entry.name, bytes_in(entry), last_use.of(entry), listed[f"{kind}.{entry.name}"])
        for kind in KINDS
        for entry in _inside(store.data_folder() / "files" / kind)
        if store.has(KINDS[kind], entry.name)
    ]
    return sorted(found, key=lambda each: (each.used, each.kind, each.file))


def discard(holding: Holding) -> bool:
    """Removes it for everyone, unless it has been used since it was listed. Raises `OSError`."""
    if last_use.of(_entry(holding.kind, holding.file)) > holding.used:
        return False
    store.remove(KINDS[holding.kind], holding.file)
    for entry in _shelf_entries(f"{holding.kind}.{holding.file}"):
        entry.unlink(missing_ok=True)
        # Only an empty shelf goes.
        with suppress(OSError):
            entry.parent.rmdir()
    return True


def bytes_of(kind: str, file: str) -> int:
    return bytes_in(_entry(kind, file))


def bytes_stored() -> int:
    return sum(bytes_in(store.data_folder() / name) for name in ("files", "shelves"))


def bytes_in(folder: Path) -> int:
    """In whole blocks, as a disk counts, so that very many small files reach a bound too."""
    blocks = 0
    for parent, _, names in os.walk(folder):
        blocks += 1
        for name in names:
            with suppress(OSError):
                blocks += -(-Path(parent, name).stat().st_size // _BLOCK_BYTES)
    return blocks * _BLOCK_BYTES


def _entry(kind: str, file: str) -> Path:
    return store.data_folder() / "files" / kind / file


def _shelf_entries(name: str) -> list[Path]:
    return list((store.data_folder() / "shelves").glob(f"*/{name}.json"))


def _inside(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except FileNotFoundError:
        return []
