"""A stored file in its card: what was understood of it, and what can be done with it."""

import json
from collections.abc import Collection, Mapping
from typing import Any, Literal

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import Group, Native, attributes, remembered, truth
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
_USE = Text("Use", "Gebruik")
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


def listed(
    file: View,
    in_full: bool,
    asking: Mapping[str, Asking],
    tables: Collection[str],
    fresh: Collection[str],
    language: Language,
    prefix: str,
) -> Component:
    """A file of `library.listing`. `asking`, `tables` and `fresh` name files by their keys."""
    key = _key(file)
    links = [html.A(each["text"], href=prefix + each["link"]) for each in file["links"]]
    body = [_about(file, links), *_previews(file, tables, language)] if in_full else []
    article = html.Article(
        [head(file, asking.get(key), in_full, language), *body],
        className="file fresh" if key in fresh else "file",
        **attributes(data_key=key, data_file=file["id"], data_kind=file["kind"]),
    )
    return Group(article, key=key)


def unlisted(file: View, tables: Collection[str], language: Language) -> Component:
    """What is in use without being one of this browser's files."""
    return html.Div([_about(file, []), *_previews(file, tables, language)], className="built-in")


def head(file: View, asking: Asking | None, in_use: bool, language: Language) -> Component:
    key, name = _key(file), html.H3(file["name"], className="name")
    back = button(CANCEL.say(language), "cancel", key)
    parts: list[Any]
    if asking == "rename":
        parts = [_name_form(file, language), back]
    elif asking == "delete":
        parts = [name, html.P(_SURE.say(language), role="alert"), button(_CONFIRM.say(language), "confirm", key), back]
    else:
        use = None if in_use else button(_USE.say(language), "use", key)
        parts = [name, use, button(_RENAME.say(language), "rename", key), button(_DELETE.say(language), "delete", key)]
    return html.Div(Group(parts, key=asking or "name"), className="file-head")


def _about(file: View, links: list[Any]) -> Component:
    facts = [
        html.Div([html.Dt(fact["label"]), html.Dd(fact["value"], **attributes(data_result=fact["name"]))])
        for fact in file["facts"]
    ]
    remarks = [html.Li(remark) for remark in file["remarks"]]
    return html.Div([html.Dl(facts), html.Ul(remarks), html.P(links, className="uses")], className="about")


def _previews(file: View, tables: Collection[str], language: Language) -> list[Component]:
    charts = [*filter(None, [file["chart"]]), *file["more_charts"]]
    suffixes = [f"-{position}" if position else "" for position in range(len(charts))]
    return [
        _preview(chart, file["kind"] + suffix, _key(file) + suffix, _key(file) + suffix in tables, language)
        for chart, suffix in zip(charts, suffixes, strict=True)
    ]


@remembered
def _preview(chart: View, name: str, key: str, as_table: bool, language: Language) -> Component:
    shown = {**chart, "name": name, "position": _ORDINARY_POSITION, "table": chart["table"] if as_table else None}
    toggle = button(words.TABLE.say(language), "table", key, aria_pressed=truth(as_table))
    return card(shown, f"title-{key.replace('/', '-')}", toggle)


def _name_form(file: View, language: Language) -> Component:
    settings = {"type": "text", "name": "name", "required": True, "maxLength": LONGEST_NAME}
    box = Native("input", settings | {"defaultValue": file["name"], "aria-label": _NAME.say(language)})
    return html.Form([box, html.Button(_SAVE.say(language), type="submit")], **attributes(data_value=_key(file)))


def _key(file: View) -> str:
    return key_of(file["kind"], file["id"])
