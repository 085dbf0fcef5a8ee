"""What a user sets on a study's page: the column of settings, and the toolbar above the results."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language

from ..elements import attributes, remembered, truth
from ..pages import PAGES, siblings
from ..pages.page import Page
from ..text import words
from .bits import View, button
from .control import controls


def settings(page: Page[Any, Any], view: View) -> list[Component]:
    language = view["language"]
    folds = [
        html.Details([html.Summary(title.say(language)), *controls(page, names, view)])
        for title, names in page.folded_fields
    ]
    return [
        *_tabs(page, view["tabs"], language),
        _plans(view["editing"], view["story"]["names"], language),
        *controls(page, page.main_fields, view),
        *folds,
    ]


def toolbar(page: Page[Any, Any], view: View) -> list[Component]:
    return [
        _examples(page.study.name, view["story"]["example"], view["language"]),
        *controls(page, page.toolbar_fields, view),
        button(words.RESET.say(view["language"]), "reset"),
    ]


def _tabs(page: Page[Any, Any], addresses: View, language: Language) -> list[Component]:
    tabs = [
        html.A(
            other.title.say(language),
            href=addresses.get(other.study.name),
            **attributes(data_tab=other.study.name, aria_current="page" if other is page else "false"),
        )
        for other in siblings(page)
    ]
    named = attributes(aria_label=page.entry.say(language))
    return [html.Nav(tabs, className="tabs", **named)] if len(tabs) > 1 else []


@remembered
def _plans(editing: str | None, names: list[str], language: Language) -> Component:
    edits = [
        button(
            words.PLAN(letter=own.upper()).say(language), "edit", own, title=name, aria_pressed=truth(own == editing)
        )
        for own, name in zip("ab", [*names, ""], strict=False)
    ]
    pin = button(words.PIN.say(language), "pin", data_successor='[data-action="edit"][aria-pressed="true"]')
    unpin = button("×", "unpin", title=words.UNPIN.say(language), data_successor='[data-action="pin"]')
    return html.Div([pin, *edits, unpin], className="plans")


@remembered
def _examples(study: str, shown: str | None, language: Language) -> Component:
    parts: list[Component] = []
    heading = None
    for name, example in PAGES[study].examples.items():
        if example.heading and example.heading != heading:
            parts.append(html.Span(example.heading.say(language)))
        heading = example.heading
        text, title = example.button.say(language), example.title.say(language)
        parts.append(button(text, "example", name, title=title, aria_pressed=truth(name == shown)))
    return html.Div(parts, className="examples", role="group", **attributes(aria_label=words.EXAMPLES.say(language)))
