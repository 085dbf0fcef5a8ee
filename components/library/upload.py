"""One file on its way in. All that is known of it is on disk, so any worker can answer for it.

<data folder>/uploads/<id>/
    upload.json     whose it is, its kind, name and size, and the room that it may take
    raw             the bytes so far; removed once they are read
    progress.json   how far the reader is, and where it works
    outcome.json    the stored file's hash, or why there is none
    queued          there while other imports go first
    displaced       asks the supervisor to give its place to another
    crash.json      where the reader failed, for the log
    cancelled       asks the supervisor to stop
    alive           locked by the supervisor for as long as there is one
"""

import shutil
import time
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Self

from wvp_core.base.language import LANGUAGES, Language, Text

from . import locks
from .allowance import Allowance
from .records import read_record, write_record

INTERRUPTED = Text(
    "Loading was interrupted, by a restart of the server or a lack of memory. Nothing was kept; please try again.",
    "Het laden is afgebroken, door een herstart van de server of te weinig geheugen. Er is niets bewaard; "
    "probeer het opnieuw.",
)


@dataclass(frozen=True)
class Upload:
    folder: Path
    owner: str = field(repr=False)
    kind: str
    name: str
    size: int
    allowance: Allowance = field(default_factory=Allowance)

    @classmethod
    def at(cls, folder: Path) -> Self | None:
        if not (record := read_record(folder / "upload.json")):
            return None
        allowance = Allowance(**record.get("allowance", {}))
        return cls(folder, record["owner"], record["kind"], record["name"], record["size"], allowance)

    def create(self) -> None:
        self.folder.mkdir()
        self.raw.touch()
        about = {"owner": self.owner, "kind": self.kind, "name": self.name, "size": self.size}
        write_record(self.folder / "upload.json", **about, allowance=asdict(self.allowance))

    @property
    def raw(self) -> Path:
        return self.folder / "raw"

    @property
    def alive(self) -> Path:
        return self.folder / "alive"

    @property
    def received(self) -> int:
        try:
            return self.raw.stat().st_size
        except OSError:
            return self.size

    @property
    def outcome(self) -> dict[str, Any] | None:
        return read_record(self.folder / "outcome.json")

    @property
    def cancelled(self) -> bool:
        return (self.folder / "cancelled").exists()

    @property
    def displaced(self) -> bool:
        return (self.folder / "displaced").exists()

    @property
    def seconds(self) -> float:
        """Since it was let in."""
        try:
            return time.time() - (self.folder / "upload.json").stat().st_mtime
        except OSError:
            return 0

    @property
    def may_quote(self) -> bool:
        """Whether it was refused by an earlier release, whose messages quoted cells."""
        outcome = self.outcome or {}
        return "error" in outcome and not outcome.get("quotes_no_cell")

    def append(self, offset: int, chunk: bytes) -> bool:
        """False if the chunk does not fit there. One may be sent twice, but what has arrived never changes."""
        with locks.held(self.folder / "writing"):
            received = self.received
            if not 0 <= offset <= received or offset + len(chunk) > self.size:
                return False
            if new := chunk[received - offset :]:
                with self.raw.open("r+b") as raw:
                    raw.seek(received)
                    raw.write(new)
        return True

    def report(self, part: float, workplace: Path) -> None:
        write_record(self.folder / "progress.json", part=part, workplace=workplace.name)

    def succeed(self, file: str) -> None:
        self._end(file=file)

    def fail(self, why: Text) -> None:
        self._end(error={language: why.say(language) for language in LANGUAGES}, quotes_no_cell=True)

    def cancel(self) -> None:
        with suppress(FileNotFoundError):
            (self.folder / "cancelled").touch()

    def displace(self) -> None:
        with suppress(FileNotFoundError):
            (self.folder / "displaced").touch()

    def clear(self) -> None:
        """Removes the user's bytes, and what a reader that was killed had made of them."""
        with suppress(OSError):
            self.raw.unlink()
        shutil.rmtree(self.folder / "temporary", ignore_errors=True)
        if progress := read_record(self.folder / "progress.json"):
            shutil.rmtree(self.folder.parents[1] / "work" / progress["workplace"], ignore_errors=True)

    def status(self, language: Language) -> dict[str, Any]:
        """`part` is how much of the `stage` is done."""
        known = {"id": self.folder.name, "kind": self.kind, "name": self.name}
        if outcome := self.outcome:
            if "file" in outcome:
                return known | {"stage": "done", "file": outcome["file"]}
            return known | {"stage": "failed", "error": outcome["error"][language]}
        if progress := read_record(self.folder / "progress.json"):
            return known | {"stage": "reading", "part": progress["part"]}
        if (received := self.received) < self.size:
            return known | {"stage": "sending", "part": received / self.size}
        return known | {"stage": "waiting" if (self.folder / "queued").exists() else "reading", "part": 0}

    def _end(self, **outcome: object) -> None:
        self.clear()
        write_record(self.folder / "outcome.json", **outcome)
