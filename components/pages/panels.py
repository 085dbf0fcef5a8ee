"""What a page says beside its charts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from wvp_core.base.language import Phrase


@dataclass(frozen=True)
class Link:
    """To a study's page. `parameters` are those of its link, such as inputs, `preset` and `view`.

    If a panel's link is `offered`, the browser's tab remembers its parameters, for that page to take over later.
    """

    text: Phrase
    study: str
    parameters: Mapping[str, object] = field(default_factory=dict)
    offered: bool = False


@dataclass(frozen=True)
class Passage:
    text: Phrase
    link: Link | None = None
    # A button that applies what this page was last offered. It is absent until there is an offer.
    take_offer: Phrase | None = None


@dataclass(frozen=True)
class Panel:
    """A block under the charts. The first row of `table` is its header."""

    title: Phrase
    passages: Sequence[Passage] = ()
    table: Sequence[Sequence[Phrase | str]] = ()
