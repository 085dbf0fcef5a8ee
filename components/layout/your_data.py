"""The page "Your data": a drop zone for each kind of file, and the places that its callback fills."""

import json
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text
from wvp_core.base.store import MEGABYTE
from wvp_core.base.units import COUNT, PLAIN

from ..elements import Native, Slot, attributes
from ..library.preview import Section
from ..library.sections import SECTIONS
from .uploads import TROUBLES

PATH = "data"
TITLE = Text("Your data", "Uw gegevens")

_GIGABYTE = 1000 * MEGABYTE
_STORY = Text(
    "Drop your fund's files here as they are, and check that they were understood. They stay on this server and are "
    "listed only in this browser; anyone you give a link to a plan can use the files in it.",
    "Sleep de bestanden van uw fonds hierheen zoals ze zijn, en controleer of ze goed zijn begrepen. Ze blijven op "
    "deze server en staan alleen in deze browser in de lijst; wie van u een link naar een plan krijgt, kan de "
    "bestanden daarin gebruiken.",
)
_DROP = Text("Drop a file here, or ", "Sleep een bestand hierheen, of ")
_CHOOSE = Text("choose one", "kies er een")
_CHOOSE_FOR = Text("{kind}: choose a file", "{kind}: kies een bestand")
_LIMIT = Text("Up to {size} {unit}", "Tot {size} {unit}")
_TEMPLATE = Text("Download a template", "Download een sjabloon")


def data_page(language: Language, prefix: str, footer: Component) -> Component:
    # What the page must be able to say when the server says nothing.
    troubles = {kind: text.say(language) for kind, text in TROUBLES.items()}
    return html.Main(
        [
            html.H1(TITLE.say(language)),
            html.P(_STORY.say(language), className="lead"),
            html.Div([zone(section, language, prefix) for section in SECTIONS.values()], className="zones"),
            html.Div(Slot("uploads"), id="uploads"),
            html.P(Slot("file_announcement"), id="announcement", className="unseen", role="status"),
            html.Div(Slot("files"), id="files"),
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
    return html.Section(
        [
            html.H2(title),
            html.P(section.takes.say(language), className="takes"),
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
