"""The parts of an outline. All text is plain, and in the outline's language."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from wvp_core.base.language import Language

from ..pictures import Picture


@dataclass(frozen=True)
class Prose:
    """A "quote" is what the user typed, and a "link" an address."""

    text: str
    kind: Literal["lead", "plain", "point", "quote", "small", "heading", "link"] = "plain"


@dataclass(frozen=True)
class Cell:
    """`state` is that of a verdict. `detail` stands under the text."""

    text: str
    state: str = ""
    detail: str = ""
    strong: bool = False


@dataclass(frozen=True)
class Table:
    """The first cell names a row; a row of one cell heads those below it. `marked` is the column of the choice.

    A table of "figures" aligns them to the right, and a "list" of names and values is narrow enough for two columns.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    kind: Literal["words", "figures", "list"] = "words"
    marked: int | None = None


@dataclass(frozen=True)
class Tile:
    label: str
    value: str
    detail: str
    state: str = ""


@dataclass(frozen=True)
class Tiles:
    tiles: Sequence[Tile]


@dataclass(frozen=True)
class Figure:
    """`described` is for whoever cannot see the picture."""

    title: str
    measure: str
    note: str
    described: str
    picture: Picture


Block = Prose | Table | Tiles | Figure


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Outline:
    """The first section is the conclusion."""

    language: Language
    title: str
    subtitle: str
    date: str
    sections: Sequence[Section]

    @property
    def full_title(self) -> str:
        return f"{self.title} · {self.subtitle}"
