"""Keeps what was read from users' files, under the hash of the file's content.

    <data folder>/files/<kind>/<hash>/reader-<version>/     written by the kind's `read`, and never changed
    <data folder>/work/                                     imports under way
    <data folder>/removals/<random name>                    empty, and named anew whenever a file is removed

An import works in a folder of its own and ends with a rename, so a file is stored whole or not at all. The reading of
the highest version counts, so that same rename replaces an older one. The first release wrote in <hash>/ itself:
that is version 1.
"""

import hashlib
import os
import re
import shutil
import tempfile
import time
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar, cast

from platformdirs import user_data_path
from pydantic import BaseModel

from . import last_use, memory, removals
from .errors import FileError
from .language import Text
from .units import COUNT

T = TypeVar("T")
FunctionT = TypeVar("FunctionT", bound=Callable[..., Any])
# Is told what part of the work is done, from 0 to 1.
Progress = Callable[[float], None]

MEGABYTE = 1_000_000
_HASH = re.compile(r"[0-9a-f]{32}")
_READER = re.compile(r"reader-([0-9]+)")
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
    "That file is not here: it was deleted, or loaded on another server. Load it again under My fund.",
    "Dat bestand is er niet: het is verwijderd, of op een andere server geladen. Laad het opnieuw bij Mijn fonds.",
)

# The command line sets this to show a bar while a path is imported.
progress_for: ContextVar[Callable[[Path], AbstractContextManager[Progress]]] = ContextVar(
    "progress_for", default=lambda _: nullcontext(lambda _: None)
)
_noted: ContextVar[set[str] | None] = ContextVar("noted", default=None)


@dataclass(frozen=True)
class FileKind(Generic[T]):
    """`read(source, folder, progress)` fills an empty folder or raises `FileError`; `open(folder)` reads that back.

    `read` goes by the content, never by the file's name. What it once wrote, `open` must read in every later release.
    Raise `version` whenever `read` comes to understand a file differently. `as_outdated` marks what an older one read.
    """

    name: str
    limit: int
    read: Callable[[Path, Path, Progress], None]
    open: Callable[[Path], T]
    version: int = 1
    as_outdated: Callable[[T], T] = lambda opened: opened

    def check_size(self, size: int) -> None:
        if size > self.limit:
            raise FileError(_TOO_LARGE(size=COUNT(-(-size // MEGABYTE)), limit=COUNT(self.limit / MEGABYTE)))
        if size <= 0:
            raise FileError(_EMPTY)


class _Reading(NamedTuple):
    version: int
    folder: Path


def data_folder() -> Path:
    return Path(os.environ.get("WVP_DATA_DIR") or user_data_path("wvp", appauthor=False)).expanduser()


def is_hash(text: str) -> bool:
    return bool(_HASH.fullmatch(text))


def add(kind: FileKind[Any], source: Path, progress: Progress | None = None) -> str:
    """Imports the file unless this reader has read its content before, and gives its hash.

    If the file is refused, an older reading of it stays.
    """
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

    def read(folder: Path) -> None:
        with nullcontext(progress) if progress else progress_for.get()(source) as report:
            kind.read(source, folder, report)

    put(kind, name, read)
    return name


def put(kind: FileKind[Any], name: str, write: Callable[[Path], None]) -> None:
    """`write` fills an empty folder, unless that was done before. `name` must be computed from the content."""
    entry = _folder(kind, name)
    if (known := _newest(entry)) is None or known.version < kind.version:
        try:
            with _workplace() as folder:
                write(folder)
                _publish(folder, entry / f"reader-{kind.version}")
            _drop_older(entry)
        except OSError as error:
            raise FileError(_NOT_STORED(cause=error.strerror or str(error))) from None
    last_use.record(entry)


def has(kind: FileKind[Any], name: str) -> bool:
    return is_hash(name) and _newest(_folder(kind, name)) is not None


def load(kind: FileKind[T], name: str) -> T:
    if not is_hash(name) or (reading := _newest(_folder(kind, name))) is None:
        raise FileError(GONE)
    last_use.record(_folder(kind, name))
    try:
        opened: T = _opened(kind, reading)
    except FileError:
        if _newest(_folder(kind, name)) == reading:
            raise
        # Another process replaced or removed it just now.
        return load(kind, name)
    return opened


def remove(kind: FileKind[Any], name: str) -> None:
    """Servers see the `removals.mark` change, and then remove what was made from the file."""
    # First, as Windows does not move a file that is mapped in memory.
    memory.forget_personal()
    if has(kind, name):
        with _workplace() as folder, suppress(FileNotFoundError):
            _folder(kind, name).rename(folder / name)
        removals.announce(data_folder())


def readings(values: Iterable[object]) -> tuple[tuple[str, int], ...]:
    """The tag and the reader's version of each stored file that these values, or the fields of these models, name.

    A hash alone does not say what was read. So this belongs in the key of whatever is kept of a file's figures.
    """
    found: list[tuple[str, int]] = []
    for value in values:
        if isinstance(value, BaseModel):
            found += readings(vars(value).values())
        elif isinstance(value, str) and is_hash(value):
            for kind in sorted(_inside(data_folder() / "files")):
                if reading := _newest(entry := kind / value):
                    found.append((_tag(entry), reading.version))
                    last_use.record(entry)
                    note(kind.name, value)
    return tuple(found)


def note(kind: str, name: str) -> None:
    if (noted := _noted.get()) is not None:
        noted.add(_tag(Path(kind, name)))


@contextmanager
def noting() -> Iterator[set[str]]:
    """Comes to hold the tags of the files that `readings` finds within the block, or that `note` is told of."""
    noted: set[str] = set()
    token = _noted.set(noted)
    try:
        yield noted
    finally:
        _noted.reset(token)


def tags() -> set[str]:
    """Of all stored files. Whatever bears another tag was made from a file that is gone."""
    return {_tag(entry) for kind in _inside(data_folder() / "files") for entry in _inside(kind)}


def _tag(entry: Path) -> str:
    """Stands for a kind and a hash, and is short enough for several to fit in the name of a file."""
    return hashlib.sha256(f"{entry.parent.name}/{entry.name}".encode()).hexdigest()[:12]


def derived(maxsize: int) -> Callable[[FunctionT], FunctionT]:
    """`memory.kept` for a function whose arguments may name stored files: it computes anew once one is read anew."""

    def decorate(function: FunctionT) -> FunctionT:
        @memory.kept(maxsize)
        def kept(_: Hashable, /, *arguments: Hashable, **named: Hashable) -> Any:
            return function(*arguments, **named)

        @wraps(function)
        def current(*arguments: Hashable, **named: Hashable) -> Any:
            return kept(readings([*arguments, *named.values()]), *arguments, **named)

        vars(current).update(cache_clear=vars(kept)["cache_clear"])
        return cast("FunctionT", current)

    return decorate


@memory.kept(32)
def _opened(kind: FileKind[Any], reading: _Reading) -> Any:
    opened = kind.open(reading.folder)
    return kind.as_outdated(opened) if reading.version < kind.version else opened


def _newest(entry: Path) -> _Reading | None:
    """Asks the disk each time, as another process may have read the file anew."""
    inside = _inside(entry)
    versions = [_Reading(int(named[1]), path) for path in inside if (named := _READER.fullmatch(path.name))]
    return max(versions, default=_Reading(1, entry)) if inside else None


def _inside(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except (FileNotFoundError, NotADirectoryError):
        return []


def _drop_older(entry: Path) -> None:
    """What Windows holds on to stays, unused, until the file is deleted."""
    vars(_opened)["cache_clear"]()
    inside = _inside(entry)
    newest = _newest(entry)
    for path in inside:
        if newest and path != newest.folder:
            with suppress(OSError):
                shutil.rmtree(path) if path.is_dir() else path.unlink()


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
