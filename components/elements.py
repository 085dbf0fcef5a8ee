"""The Dash components that assets/scripts/elements.js draws."""

from collections.abc import Mapping
from typing import Any

from dash.development.base_component import Component


class _Element(Component):
    _namespace = "wvp"
    _valid_wildcard_attributes: list[str] = []  # noqa: RUF012

    def __init__(self, **props: Any) -> None:
        self._type = type(self).__name__
        self._prop_names = self.available_properties = ["children", *props]
        super().__init__(**props)  # type: ignore[no-untyped-call]


class Native(_Element):
    """A form element that React leaves alone, so that a drag does not pass through Dash's store."""

    def __init__(self, tag: str, settings: Mapping[str, object], children: Any = None) -> None:
        super().__init__(tag=tag, settings=dict(settings), children=children)


class Router(_Element):
    """Its `route` is the path and the language that the browser wants to see."""

    def __init__(self, id: str) -> None:
        super().__init__(id=id, route=None)


class Job(_Element):
    """The page's end of the background callback: it sets `order` and `cancel`, and gets `progress` and `outcome`."""

    def __init__(self, id: str) -> None:
        super().__init__(id=id, order=None, cancel=None, progress=None, outcome=None)


class Screen(_Element):
    """The root of a page, which tells the scripts when it is there."""

    def __init__(self, children: Any, *, language: str, title: str) -> None:
        super().__init__(children=children, language=language, title=title)


def attributes(**named: str) -> dict[str, Any]:
    """`data_field="x"` as `{"data-field": "x"}`."""
    return {name.replace("_", "-"): value for name, value in named.items()}
