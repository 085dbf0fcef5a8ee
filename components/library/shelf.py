"""The files of one browser, under the names that it gave them.

    <data folder>/shelves/<hash of the owner>/<kind>.<hash of the file>.json

The content is in `wvp_core.base.store`, once for all the shelves that hold it.
"""

import hashlib
import time
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from wvp_core.base import store
from wvp_core.readers.kinds import KINDS

from .records import read_record, write_record

LONGEST_NAME = 100


@dataclass(frozen=True)
class Shelf:
    """Without an `owner` it is empty, and stays so."""

    owner: str | None = field(repr=False)

    def names(self, kind: str) -> dict[str, str]:
        """From hash to name, the newest first, for the files that still exist."""
        if self.owner is None or kind not in KINDS:
            return {}
        entries = {path.name.split(".")[1]: read_record(path) for path in self._folder.glob(f"{kind}.*.json")}
        kept = {file: entry for file, entry in entries.items() if entry and store.has(KINDS[kind], file)}
        return {file: kept[file]["name"] for file in sorted(kept, key=lambda file: -kept[file]["added"])}

    def add(self, kind: str, file: str, name: str) -> None:
        """A file that is there already moves to the front, and keeps its name."""
        entry = self._entry(kind, file)
        store.data_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        self._folder.mkdir(parents=True, exist_ok=True)
        name = self.names(kind).get(file) or tidy_name(name) or file[:8]
        write_record(entry, name=name, added=time.time())

    def rename(self, kind: str, file: str, name: str) -> bool:
        """False if the file is not on this shelf."""
        if file not in self.names(kind) or not (entry := read_record(self._entry(kind, file))):
            return False
        write_record(self._entry(kind, file), name=tidy_name(name) or entry["name"], added=entry["added"])
        return True

    def delete(self, kind: str, file: str) -> bool:
        """False if the file is not on this shelf. The content goes too, unless another shelf holds it."""
        if file not in self.names(kind):
            return False
        entry = self._entry(kind, file)
        # The content first: if that fails, the file is still listed and can be deleted again.
        if all(holder == entry for holder in self._folder.parent.glob(f"*/{entry.name}")):
            store.remove(KINDS[kind], file)
        entry.unlink(missing_ok=True)
        return True

    def take_over(self, other: "Shelf") -> None:
        """Moves the other's files here, past any bound. A file that is on both keeps the name that it has here."""
        if other.owner is None or not other._folder.is_dir():
            return
        self._folder.mkdir(exist_ok=True)
        for entry in other._folder.glob("*.json"):
            target = self._folder / entry.name
            # Another request may be doing the same.
            with suppress(FileNotFoundError):
                entry.unlink() if target.exists() else entry.replace(target)
        with suppress(OSError):
            other._folder.rmdir()

    @property
    def _folder(self) -> Path:
        if self.owner is None:
            raise ValueError("A shelf without an owner holds nothing.")
        return store.data_folder() / "shelves" / hashlib.sha256(self.owner.encode()).hexdigest()[:32]

    def _entry(self, kind: str, file: str) -> Path:
        if kind not in KINDS or not store.is_hash(file):
            raise ValueError("That is not a stored file.")
        return self._folder / f"{kind}.{file}.json"


def tidy_name(name: str) -> str:
    """One line of limited length, without characters that cannot be shown."""
    line = " ".join(name.split())
    return "".join(letter for letter in line if not unicodedata.category(letter).startswith("C"))[:LONGEST_NAME].strip()
