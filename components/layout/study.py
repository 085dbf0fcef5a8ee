"""A study's page: the settings on the left, and the places that the view fills on the right."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.language import Language, Text

from ..controls import control
from ..elements import attributes
from ..pages import siblings
from ..pages.page import Page
from ..text import words
from .job import job_panel


def study_page(page: Page[Any, Any], language: Language, footer: Component) -> Component:
    notes = html.Section([html.H2(words.NOTES.say(language)), html.Ul()], id="notes", hidden=True)
    blocks = [html.Div(id="panels"), html.Div(id="verdicts")]
    results = html.Main(
        [
            html.H1(page.title.say(language), id="results", className="unseen"),
            _toolbar(page, language),
            html.P(id="story"),
            job_panel(language),
            html.Div(id="headlines"),
            html.Div(id="verdict-strip"),
            html.Div(
                [*(_card(name, language) for name in page.views), notes, *blocks],
                id="cards",
                style={"--verdict-rows": len(page.verdicts)},
            ),
            footer,
        ]
    )
    return html.Div([_settings(page, language), results], className="study")


def shortcuts(language: Language) -> list[Component]:
    """The first stops of the Tab key, seen only when they have the focus."""
    places = {"settings": words.TO_SETTINGS, "results": words.TO_RESULTS}
    return [_button(text.say(language), "scroll", place, style="skip") for place, text in places.items()]


def _button(
    text: str, action: str, value: str = "", *, title: str | None = None, style: str | None = None
) -> Component:
    named = {"aria-label": f"{text}: {title}" if text.isalnum() else title} if title and len(text) == 1 else {}
    return html.Button(text, title=title, className=style, **attributes(data_action=action, data_value=value, **named))


def _settings(page: Page[Any, Any], language: Language) -> Component:
    def folded(title: Text, names: list[str]) -> Component:
        return html.Details([html.Summary(title.say(language)), *(control(page, name, language) for name in names)])

    plans = [
        _button(words.PIN.say(language), "pin"),
        *(_button(words.PLAN(letter=letter).say(language), "edit", letter.lower()) for letter in "AB"),
        _button("×", "unpin", title=words.UNPIN.say(language)),
    ]
    return html.Aside(
        [
            *_tabs(page, language),
            html.Div(plans, className="plans"),
            *(control(page, name, language) for name in page.main_fields),
            *(folded(title, list(names)) for title, names in page.folded_fields),
        ],
        id="settings",
        **attributes(aria_label=words.SETTINGS.say(language)),
    )


def _tabs(page: Page[Any, Any], language: Language) -> list[Component]:
    tabs = [
        html.A(
            other.title.say(language),
            href=None if other is page else f"{other.study.name}?lang={language}",
            **attributes(data_tab=other.study.name, aria_current="page" if other is page else "false"),
        )
        for other in siblings(page)
    ]
    named = attributes(aria_label=page.entry.say(language))
    return [html.Nav(tabs, className="tabs", **named)] if len(tabs) > 1 else []


def _toolbar(page: Page[Any, Any], language: Language) -> Component:
    examples: list[Component] = []
    heading = None
    for name, example in page.examples.items():
        if example.heading and example.heading != heading:
            examples.append(html.Span(example.heading.say(language)))
        heading = example.heading
        examples.append(_button(example.button.say(language), "example", name, title=example.title.say(language)))
    return html.Div(
        [
            html.Div(
                examples, className="examples", role="group", **attributes(aria_label=words.EXAMPLES.say(language))
            ),
            *(control(page, name, language) for name in page.toolbar_fields),
            _button(words.RESET.say(language), "reset"),
        ],
        className="toolbar",
    )


def _card(name: str, language: Language) -> Component:
    tools = [
        _button("↖", "view", name, title=words.SHOW_FIRST.say(language)),
        _button(words.TABLE.say(language), "table", name, title=words.SHOW_TABLE.say(language)),
        _button("CSV", "export-csv", name, title=words.SAVE_CSV.say(language)),
        _button("PNG", "export-png", name, title=words.SAVE_PNG.say(language)),
    ]
    return html.Section(
        [
            html.H2(id=f"title-{name}"),
            html.Div([html.P(className="measure"), *tools], className="card-tools"),
            html.Div(className="card-body"),
            html.P(className="note"),
        ],
        className="card",
        hidden=True,
        **attributes(data_chart=name, aria_labelledby=f"title-{name}"),
    )
