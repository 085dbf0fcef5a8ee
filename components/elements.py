"""The components that assets/scripts/elements.js draws.

`Screen`, `Line` and `Job` stand in Dash's layout. The others stand in the `html.*` trees that callbacks return.
"""

import hashlib
from collections.abc import Callable, Container, Iterable, Mapping
from functools import wraps
from typing import Any, ParamSpec

import orjson
from dash.development.base_component import Component

from wvp_core.base import memory

P = ParamSpec("P")

_MOST_REMEMBERED = 256
# A tree and its key take up to about this many times the length of the tree's JSON.
_BYTES_PER_LETTER = 10
_NOT_PROPS = frozenset({"available_properties", "available_wildcard_properties"})


class _Element(Component):
    _namespace = "wvp"
    _valid_wildcard_attributes: list[str] = []  # noqa: RUF012

    def __init__(self, **props: Any) -> None:
        self._type = type(self).__name__
        self._prop_names = self.available_properties = ["children", *props]
        # Dash's own constructor would try to import the namespace for each property, to word an error that never comes.
        vars(self).update(props)


class Screen(_Element):
    """The root of the layout. It shows the slot "frame"."""

    def __init__(self, children: list[Component]) -> None:
        super().__init__(children=children)


class Line(_Element):
    """The browser's end of a callback. A script sets `request` and gets `reply`; each other output fills a `Slot`."""

    def __init__(self, id: str, slots: Iterable[str] = ()) -> None:
        super().__init__(id=id, request=None, reply=None, **dict.fromkeys(slots))


class Job(_Element):
    """The page's end of the background callback: it sets `order` and `cancel`, and gets `progress` and `outcome`."""

    def __init__(self, id: str) -> None:
        super().__init__(id=id, order=None, cancel=None, progress=None, outcome=None)


class Slot(_Element):
    """The place of a callback's output of this name."""

    def __init__(self, name: str) -> None:
        super().__init__(name=name)


class Group(_Element):
    """Its children, and no element of its own. With another `key` they are built anew."""

    def __init__(self, children: Any, key: str) -> None:
        super().__init__(children=children, key=key)


class Native(_Element):
    """An element that `dash.html` lacks, such as an input. `settings` are its attributes, as React names them."""

    def __init__(self, tag: str, settings: Mapping[str, object], children: Any = None) -> None:
        super().__init__(tag=tag, children=children, **settings)


class Plot(_Element):
    """Draws `chart["figure"]` to fit its parent. `title` is the id of its heading."""

    def __init__(self, chart: Mapping[str, Any], title: str) -> None:
        super().__init__(chart=chart, **{"aria-labelledby": title})


class _Remembered(_Element):
    def __init__(self, tree: Any, digest: str) -> None:
        self.written: dict[str, Any] = {"type": "Remembered", "props": {"children": plain(tree), "digest": digest}}


def attributes(**named: str | None) -> dict[str, Any]:
    """`data_field="x"` as `{"data-field": "x"}`. None leaves an attribute out."""
    return {name.replace("_", "-"): value for name, value in named.items() if value is not None}


def truth(value: object) -> str:
    """For an ARIA attribute."""
    return "true" if value else "false"


def plain(tree: Any, known: Container[str] = ()) -> Any:
    """A tree as JSON data. Dash would do the same, in several times as long.

    A remembered part whose digest is `known` to the browser goes without its content.
    """
    if tree is None or isinstance(tree, str | dict):
        return tree
    if isinstance(tree, list | tuple):
        return [plain(child, known) for child in tree]
    if isinstance(tree, _Remembered):
        digest = tree.written["props"]["digest"]
        return {"type": "Remembered", "props": {"digest": digest}} if digest in known else tree.written
    if not isinstance(tree, Component):
        return tree
    props = {name: value for name, value in vars(tree).items() if name[0] != "_" and name not in _NOT_PROPS}
    return {"type": type(tree).__name__, "props": props | {"children": plain(props.get("children"), known)}}


def remembered(build: Callable[P, Any]) -> Callable[P, Component]:
    """For a tree that follows from JSON data alone. While that stays the same, neither side builds the tree again."""
    trees = memory.Cache(_MOST_REMEMBERED, size=lambda tree: _BYTES_PER_LETTER * len(orjson.dumps(tree.written)))

    @wraps(build)
    def built(*arguments: P.args, **named: P.kwargs) -> Component:
        key = orjson.dumps([build.__qualname__, arguments, named])
        tree: Component | None = trees.get(key)
        if tree is None:
            digest = hashlib.blake2b(key, digest_size=8).hexdigest()
            trees.set(key, tree := _Remembered(build(*arguments, **named), digest))
        return tree

    return built
