"""What a page says beside its charts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from wvp_core.language import Phrase


@dataclass(frozen=True)
class Link:
    """To a study's page. `parameters` are those of its link, such as inputs, `preset` and `view`."""

    text: Phrase
    study: str
    parameters: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Passage:
    text: Phrase
    link: Link | None = None


@dataclass(frozen=True)
class Panel:
    """A block under the charts. The first row of `table` is its header."""

    title: Phrase
    passages: Sequence[Passage] = ()
    table: Sequence[Sequence[Phrase | str]] = ()
