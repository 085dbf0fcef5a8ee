"""A stored file in its card: what was understood of it, and what can be done with it."""

import json
from collections.abc import Collection, Mapping, Sequence
from typing import Any, Literal

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import Group, Native, attributes, truth
from ..library.sections import SECTIONS
from ..library.shelf import LONGEST_NAME
from ..text import words
from .bits import View, button
from .cards import card

# What a card's head can ask: a new name, or whether to delete.
Asking = Literal["rename", "delete"]

CANCEL = Text("Cancel", "Annuleer")
_RENAME = Text("Rename", "Hernoem")
_NAME = Text("Name", "Naam")
_SAVE = Text("Save", "Bewaar")
_DELETE = Text("Delete", "Verwijder")
_SURE = Text(
    "Delete this file? Links that use it may stop working.",
    "Dit bestand verwijderen? Links die het gebruiken werken dan mogelijk niet meer.",
)
_CONFIRM = Text("Yes, delete", "Ja, verwijder")
_NOTHING_YET = Text(
    "No files yet. Every study also works without them.", "Nog geen bestanden. Alles werkt ook zonder eigen bestanden."
)
# The first two positions are those of a study's large charts.
_ORDINARY_POSITION = 2


def key_of(kind: str, file: str) -> str:
    return f"{kind}/{file}"


def selector(key: str) -> str:
    return f".file[data-key={json.dumps(key)}]"


def button_selector(key: str, action: str) -> str:
    return f'{selector(key)} [data-action="{action}"]'


def question_selector(key: str, asking: Asking) -> str:
    """Where the focus starts: in the box, or on the answer that does no harm."""
    return f"{selector(key)} input" if asking == "rename" else button_selector(key, "cancel")


def cards(
    files: Sequence[View],
    asking: Mapping[str, Asking],
    tables: Collection[str],
    fresh: Collection[str],
    language: Language,
    prefix: str,
) -> list[Component]:
    """`files` are those of `library.listing`. The next three name files by their keys."""
    shown: list[Component] = []
    for file in files:
        key = _key(file)
        article = html.Article(
            [head(file, asking.get(key), language), about(file, prefix), preview(file, key in tables, language)],
            className="file fresh" if key in fresh else "file",
            **attributes(data_key=key, data_file=file["id"], data_kind=file["kind"]),
        )
        shown.append(Group(article, key=key))
    return shown or [html.P(_NOTHING_YET.say(language), id="no-files")]


def head(file: View, asking: Asking | None, language: Language) -> Component:
    key, name = _key(file), html.H2(file["name"], className="name")
    back = button(CANCEL.say(language), "cancel", key)
    parts: list[Any]
    if asking == "rename":
        parts = [_name_form(file, language), back]
    elif asking == "delete":
        parts = [name, html.P(_SURE.say(language), role="alert"), button(_CONFIRM.say(language), "confirm", key), back]
    else:
        parts = [name, button(_RENAME.say(language), "rename", key), button(_DELETE.say(language), "delete", key)]
    kind = html.Span(SECTIONS[file["kind"]].title.say(language), className="kind")
    return html.Div([kind, Group(parts, key=asking or "name")], className="file-head")


def about(file: View, prefix: str) -> Component:
    facts = [
        html.Div([html.Dt(fact["label"]), html.Dd(fact["value"], **attributes(data_result=fact["name"]))])
        for fact in file["facts"]
    ]
    remarks = [html.Li(remark) for remark in file["remarks"]]
    links = [html.A(link["text"], href=prefix + link["link"]) for link in file["links"]]
    return html.Div([html.Dl(facts), html.Ul(remarks), html.P(links, className="uses")], className="about")


def preview(file: View, as_table: bool, language: Language) -> Component | None:
    if not (chart := file["chart"]):
        return None
    rows = chart["table"] if as_table else None
    shown = chart | {"name": file["kind"], "position": _ORDINARY_POSITION, "table": rows}
    toggle = button(words.TABLE.say(language), "table", _key(file), aria_pressed=truth(as_table))
    return card(shown, f"title-{file['kind']}-{file['id']}", toggle)


def _name_form(file: View, language: Language) -> Component:
    settings = {"type": "text", "name": "name", "required": True, "maxLength": LONGEST_NAME}
    box = Native("input", settings | {"defaultValue": file["name"], "aria-label": _NAME.say(language)})
    return html.Form([box, html.Button(_SAVE.say(language), type="submit")], **attributes(data_value=_key(file)))


def _key(file: View) -> str:
    return key_of(file["kind"], file["id"])
