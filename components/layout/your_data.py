"""The page "My fund": the places that its callback fills, and the drop zone for a kind of file."""

import json
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text
from wvp_core.base.store import MEGABYTE
from wvp_core.base.units import COUNT, PLAIN

from ..elements import Native, Slot, attributes
from ..library.preview import Section
from .explanation import explained
from .fund_explanation import EXPLANATION
from .fund_words import STORY, TITLE
from .uploads import TROUBLES

PATH = "data"

_GIGABYTE = 1000 * MEGABYTE
_DROP = Text("Drop a file here, or ", "Sleep een bestand hierheen, of ")
_CHOOSE = Text("choose one", "kies er een")
_CHOOSE_FOR = Text("{kind}: choose a file", "{kind}: kies een bestand")
_LIMIT = Text("Up to {size} {unit}", "Tot {size} {unit}")
_TEMPLATE = Text("Download a template", "Download een sjabloon")


def data_page(language: Language, footer: Component) -> Component:
    # What the page must be able to say when the server says nothing.
    troubles = {kind: text.say(language) for kind, text in TROUBLES.items()}
    return html.Main(
        [
            html.H1(TITLE.say(language)),
            html.P(STORY.say(language), className="lead"),
            html.P(Slot("file_announcement"), id="announcement", className="unseen", role="status"),
            html.Div(Slot("files"), id="files"),
            html.Div(Slot("uploads"), id="uploads"),
            explained(EXPLANATION, language),
            footer,
        ],
        className="your-data",
        **attributes(data_troubles=json.dumps(troubles)),
    )


def zone(section: Section[Any], language: Language, prefix: str) -> Component:
    kind, title = section.kind, section.title.say(language)
    chooser = Native(
        "input",
        {"type": "file", "multiple": True, "className": "unseen", "aria-label": _CHOOSE_FOR(kind=title).say(language)},
    )
    small_print: list[Component] = [html.Span(_limit(kind.limit).say(language))]
    if section.template:
        address = f"{prefix}api/files/templates/{kind.name}?lang={language}"
        small_print.append(html.A(_TEMPLATE.say(language), href=address))
    return html.Div(
        [
            html.Label([chooser, _DROP.say(language), html.U(_CHOOSE.say(language))], className="drop"),
            html.P(small_print, className="small-print"),
        ],
        className="zone",
        **attributes(data_zone=kind.name),
    )


def _limit(size: int) -> Text:
    if size >= _GIGABYTE:
        return _LIMIT(size=PLAIN.exact(size / _GIGABYTE), unit="GB")
    return _LIMIT(size=COUNT(size / MEGABYTE), unit="MB")
