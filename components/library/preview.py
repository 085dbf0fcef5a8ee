"""What a kind of file declares to get a place on the page."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from wvp_core.base.language import Phrase, Text
from wvp_core.base.store import FileKind

from ..charts.spec import Chart

T = TypeVar("T")


@dataclass(frozen=True)
class Fact:
    """A figure to check a file by."""

    name: str
    label: Phrase
    value: Phrase


@dataclass(frozen=True)
class Preview:
    facts: Sequence[Fact]
    remarks: Sequence[Phrase]
    chart: Chart | None
    more: Sequence[Chart] = ()


@dataclass(frozen=True, kw_only=True)
class Section(Generic[T]):
    """`takes` says which files will do. `template` is the name of the download, if the kind has one."""

    kind: FileKind[T]
    title: Text
    takes: Text
    preview: Callable[[T], Preview]
    template: Text | None = None
