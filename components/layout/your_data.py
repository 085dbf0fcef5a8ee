"""The page "Your data": a drop zone for each kind of file, and the places that the scripts fill."""

import json
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text
from wvp_core.base.store import MEGABYTE
from wvp_core.base.units import COUNT, PLAIN

from ..elements import Native, attributes
from ..library.preview import Section
from ..library.sections import SECTIONS
from ..library.shelf import LONGEST_NAME
from ..text import words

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
_NOTHING_YET = Text(
    "No files yet. Every study also works without them.", "Nog geen bestanden. Alles werkt ook zonder eigen bestanden."
)
_SCRIPT_WORDS = {
    "next": Text("Next in line", "Staat in de rij"),
    "sending": Text("Sending", "Versturen"),
    "waiting": Text("Waiting for other files to be read", "Wacht tot andere bestanden zijn gelezen"),
    "reading": Text("Reading", "Lezen"),
    "loaded": Text("Loaded", "Geladen"),
    "cancel": Text("Cancel", "Annuleer"),
    "close": Text("Close", "Sluit"),
    "rename": Text("Rename", "Hernoem"),
    "name": Text("Name", "Naam"),
    "save": Text("Save", "Bewaar"),
    "delete": Text("Delete", "Verwijder"),
    "sure": Text(
        "Delete this file? Links that use it may stop working.",
        "Dit bestand verwijderen? Links die het gebruiken werken dan mogelijk niet meer.",
    ),
    "confirm": Text("Yes, delete", "Ja, verwijder"),
    "table": words.TABLE,
    "offline": Text("The server does not answer. Please try again.", "De server antwoordt niet. Probeer het opnieuw."),
    "unreadable": Text(
        "The browser cannot read this. Choose a single file, not a folder, and save it first if it is open.",
        "De browser kan dit niet lezen. Kies één bestand, geen map, en sla het eerst op als het open staat.",
    ),
}


def data_page(language: Language, prefix: str, footer: Component) -> Component:
    script_words = {name: text.say(language) for name, text in _SCRIPT_WORDS.items()}
    return html.Main(
        [
            html.H1(TITLE.say(language)),
            html.P(_STORY.say(language), className="lead"),
            html.Div([_zone(section, language, prefix) for section in SECTIONS.values()], className="zones"),
            html.Div(id="uploads"),
            html.P(id="announcement", className="unseen", role="status"),
            html.Div(id="files"),
            html.P(_NOTHING_YET.say(language), id="no-files", hidden=True),
            footer,
        ],
        className="your-data",
        **attributes(data_words=json.dumps(script_words), data_longest_name=str(LONGEST_NAME)),
    )


def _zone(section: Section[Any], language: Language, prefix: str) -> Component:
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
