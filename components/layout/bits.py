"""Small pieces that many parts share."""

from collections.abc import Mapping, Sequence
from typing import Any

from dash import html
from dash.development.base_component import Component

from ..elements import attributes

# The plain data of `components.view`, or a piece of it.
View = Mapping[str, Any]

LETTERS = "AB"


def button(
    text: str, action: str, value: str = "", *, title: str | None = None, style: str | None = None, **more: str | None
) -> Component:
    """A click sends the `action` and its `value` to the page's callback, unless a script has an action of that name."""
    spoken = (f"{text}: {title}" if text.isalnum() else title) if title and len(text) == 1 else None
    named = attributes(data_action=action, data_value=value, aria_label=spoken, **more)
    return html.Button(text, title=title, className=style, **named)


def letter(position: int) -> Component:
    return html.I(LETTERS[position], className=f"letter plan-{LETTERS[position].lower()}")


def table(rows: Sequence[Sequence[str]]) -> Component:
    """The first row and the first column are headers."""
    head = html.Tr([html.Th(name, scope="col") for name in rows[0]])
    body = [html.Tr([html.Th(first, scope="row"), *map(html.Td, cells)]) for first, *cells in rows[1:]]
    return html.Table([html.Thead(head), html.Tbody(body)])


def passage(said: View, has_offer: bool = False) -> list[Any]:
    parts = [said["text"]]
    if link := said["link"]:
        parts += [" ", html.A(link["text"], href=link["href"])]
    if has_offer and "take_offer" in said:
        parts += [" ", button(said["take_offer"], "take-offer", data_to_top="")]
    return parts
