"""What surrounds every page: the header, the notices and the footer."""

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import LANGUAGES, Language

from ..decision.record import PATH as DECISION
from ..decision.words import TITLE as DECISION_TITLE
from ..elements import Group, Slot, attributes
from ..pages import PAGES, siblings
from ..text import words
from ..text.dated import disclaimer
from . import fund_words, your_data
from .decision import decision_page
from .study import shortcuts, study_page
from .tools import decision_tools, tools

# By path.
_WITHOUT_A_STUDY = {your_data.PATH: fund_words.TITLE, DECISION: DECISION_TITLE}
TITLES = {name: page.title for name, page in PAGES.items()} | _WITHOUT_A_STUDY


def frame(name: str, language: Language, prefix: str) -> Component:
    """All that stays while the page at `prefix + name` is in view."""
    notices = html.Div([Slot("trouble"), Slot("messages")], id="notices")
    return Group([_header(name, language, prefix), notices, _body(name, language, prefix)], key=name)


def document_title(name: str, language: Language) -> str:
    return f"{TITLES.get(name, words.NOT_FOUND).say(language)} · WVP"


def messages(texts: list[str]) -> list[Component]:
    return [html.P(text, role="alert") for text in texts]


def _body(name: str, language: Language, prefix: str) -> Component:
    if name in PAGES:
        return study_page(PAGES[name], language, _footer(language))
    if name == your_data.PATH:
        return your_data.data_page(language, _footer(language))
    if name == DECISION:
        return decision_page(language, _footer(language))
    return _not_found(language, prefix)


def _header(current: str, language: Language, prefix: str) -> Component:
    # An entry leads to its first page.
    first_pages = {siblings(page)[0].study.name: page.entry for page in PAGES.values()}
    own_tools = [tools(PAGES[current], language)] if current in PAGES else []
    if current == DECISION:
        own_tools = [decision_tools(language)]
    if current in PAGES:
        current = siblings(PAGES[current])[0].study.name
    entries = [
        html.A(
            title.say(language),
            href=f"{prefix}{name}?lang={language}",
            **attributes(aria_current="page" if name == current else "false"),
        )
        for name, title in (first_pages | _WITHOUT_A_STUDY).items()
    ]
    languages = [
        html.Button(
            code.upper(),
            lang=code,
            title=words.LANGUAGE_NAMES[code],
            **attributes(data_action="language", data_value=code, aria_pressed=str(code == language).lower()),
        )
        for code in sorted(LANGUAGES, reverse=True)
    ]
    return html.Header(
        [
            *(shortcuts(language) if current in PAGES else []),
            html.Div(
                [
                    html.Img(src=f"{prefix}assets/icon.svg", alt=""),
                    html.B("WVP"),
                    html.Span(words.TAGLINE.say(language)),
                ],
                className="brand",
            ),
            html.Nav(entries, **attributes(aria_label=words.NAVIGATION.say(language))),
            *own_tools,
            html.Div(
                languages, className="languages", role="group", **attributes(aria_label=words.LANGUAGE.say(language))
            ),
        ],
        className="masthead",
    )


def _footer(language: Language) -> Component:
    return html.P(disclaimer(language), className="disclaimer")


def _not_found(language: Language, prefix: str) -> Component:
    return html.Main(
        [
            html.H1(words.NOT_FOUND.say(language)),
            html.A(words.TO_START.say(language), href=f"{prefix}?lang={language}"),
        ],
        className="plain",
    )
