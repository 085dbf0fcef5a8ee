"""Keeps what was read from users' files, under the hash of the file's content.

    <data folder>/files/<kind>/<hash>/      written by the kind's `read`, and never changed
    <data folder>/work/                     imports under way

An import works in a folder of its own and ends with a rename, so a file is stored whole or not at all.
"""

import hashlib
import os
import re
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from platformdirs import user_data_path

from .errors import FileError
from .language import Text
from .units import COUNT

T = TypeVar("T")
# Is told what part of the work is done, from 0 to 1.
Progress = Callable[[float], None]

MEGABYTE = 1_000_000
_HASH = re.compile(r"[0-9a-f]{32}")
_ABANDONED_AFTER_SECONDS = 6 * 3600

_TOO_LARGE = Text(
    "The file is {size} MB, and the limit for this kind of file is {limit} MB.",
    "Het bestand is {size} MB, en de grens voor dit soort bestand is {limit} MB.",
)
_EMPTY = Text("The file is empty.", "Het bestand is leeg.")
_NOT_OPENED = Text("The file cannot be opened ({cause}).", "Het bestand kan niet worden geopend ({cause}).")
_NOT_STORED = Text(
    "The file cannot be stored ({cause}). WVP_DATA_DIR sets the folder.",
    "Het bestand kan niet worden bewaard ({cause}). WVP_DATA_DIR bepaalt de map.",
)
GONE = Text(
    "That file is not here: it was deleted, or loaded on another server. Load it again under Your data.",
    "Dat bestand is er niet: het is verwijderd, of op een andere server geladen. Laad het opnieuw bij Uw gegevens.",
)

# The command line sets this to show a bar while a path is imported.
progress_for: ContextVar[Callable[[Path], AbstractContextManager[Progress]]] = ContextVar(
    "progress_for", default=lambda _: nullcontext(lambda _: None)
)


@dataclass(frozen=True)
class FileKind(Generic[T]):
    """`read(source, folder, progress)` fills an empty folder or raises `FileError`; `open(folder)` reads that back.

    `read` goes by the content, never by the file's name. What it once wrote, `open` must read in every later release.
    """

    name: str
    limit: int
    read: Callable[[Path, Path, Progress], None]
    open: Callable[[Path], T]

    def check_size(self, size: int) -> None:
        if size > self.limit:
            raise FileError(_TOO_LARGE(size=COUNT(-(-size // MEGABYTE)), limit=COUNT(self.limit / MEGABYTE)))
        if size <= 0:
            raise FileError(_EMPTY)


def data_folder() -> Path:
    return Path(os.environ.get("WVP_DATA_DIR") or user_data_path("wvp", appauthor=False)).expanduser()


def is_hash(text: str) -> bool:
    return bool(_HASH.fullmatch(text))


def add(kind: FileKind[Any], source: Path, progress: Progress | None = None) -> str:
    """Imports the file unless its content is known, and gives its hash."""
    try:
        if not source.is_file():
            raise FileError(_NOT_OPENED(cause=Text("there is no such file", "het bestaat niet")))
        kind.check_size(source.stat().st_size)
        with source.open("rb") as content:
            name = hashlib.file_digest(content, "sha256").hexdigest()[:32]
    except (OSError, ValueError) as error:
        if isinstance(error, FileError):
            raise
        raise FileError(_NOT_OPENED(cause=getattr(error, "strerror", None) or str(error))) from None
    if not has(kind, name):
        try:
            with _workplace() as folder, nullcontext(progress) if progress else progress_for.get()(source) as report:
                kind.read(source, folder, report)
                _publish(folder, _folder(kind, name))
        except OSError as error:
            raise FileError(_NOT_STORED(cause=error.strerror or str(error))) from None
    return name


def has(kind: FileKind[Any], name: str) -> bool:
    return is_hash(name) and _folder(kind, name).is_dir()


def load(kind: FileKind[T], name: str) -> T:
    if not has(kind, name):
        raise FileError(GONE)
    opened: T = _opened(kind, _folder(kind, name))
    return opened


def remove(kind: FileKind[Any], name: str) -> None:
    # Windows does not move a file that is mapped in memory.
    _opened.cache_clear()
    if has(kind, name):
        with _workplace() as folder, suppress(FileNotFoundError):
            _folder(kind, name).rename(folder / name)


@lru_cache(maxsize=32)
def _opened(kind: FileKind[Any], folder: Path) -> Any:
    return kind.open(folder)


def _folder(kind: FileKind[Any], name: str) -> Path:
    return data_folder() / "files" / kind.name / name


@contextmanager
def _workplace() -> Iterator[Path]:
    work = data_folder() / "work"
    work.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    work.mkdir(exist_ok=True)
    for left in work.iterdir():
        with suppress(OSError):
            if time.time() - left.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                shutil.rmtree(left)
    folder = Path(tempfile.mkdtemp(dir=work))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _publish(folder: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        folder.rename(target)
    except OSError:
        # Another import of the same content was first.
        if not target.is_dir():
            raise
