"""The rows that show how far each upload is, or why it failed."""

from collections.abc import Sequence

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import Group, attributes
from ..library.queue import Row
from .bits import button
from .file_cards import CANCEL

# By the names of connection.js.
TROUBLES = {
    "offline": Text("The server does not answer. Please try again.", "De server antwoordt niet. Probeer het opnieuw."),
    "signed_out": Text(
        "Your sign-in has expired. Reload the page and sign in again.",
        "Uw aanmelding is verlopen. Herlaad de pagina en meld u opnieuw aan.",
    ),
    "failed": Text(
        "Something went wrong on the server. Please try again.", "Er ging iets mis op de server. Probeer het opnieuw."
    ),
}
_NOT_SENT = TROUBLES | {
    "unreadable": Text(
        "The browser cannot read this. Choose a single file, not a folder, and save it first if it is open.",
        "De browser kan dit niet lezen. Kies één bestand, geen map, en sla het eerst op als het open staat.",
    ),
    "oversized": Text(
        "A proxy in front of the server refuses uploads this large. Ask whoever runs it to raise its limit.",
        "Een proxy voor de server weigert zulke grote uploads. Vraag de beheerder om de limiet te verhogen.",
    ),
}
_STAGES = {
    "next": Text("Next in line", "Staat in de rij"),
    "sending": Text("Sending", "Versturen"),
    "waiting": Text("Waiting for other files to be read", "Wacht tot andere bestanden zijn gelezen"),
    "reading": Text("Reading", "Lezen"),
}
_LOADED = Text("Loaded", "Geladen")
_CLOSE = Text("Close", "Sluit")


def rows(uploads: Sequence[Row], language: Language) -> list[Component]:
    """One that is done has a file's card instead."""
    return [Group(_row(upload, language), key=upload.key) for upload in uploads if upload.stage != "done"]


def announcement(loaded: Sequence[Row], language: Language) -> str:
    return f"{_LOADED.say(language)}: {', '.join(upload.name for upload in loaded)}"


def why_not_sent(trouble: str) -> Text:
    return _NOT_SENT.get(trouble, TROUBLES["failed"])


def _row(upload: Row, language: Language) -> Component:
    has_failed = upload.stage == "failed"
    state: Component
    if has_failed:
        # A new element, so that a screen reader reads it out.
        state, bar = Group(html.P(upload.error.get(language), role="alert"), key="failed"), None
    else:
        state = html.P(_STAGES[upload.stage].say(language) + (f" {int(100 * upload.part)}%" if upload.part else "…"))
        bar = html.Progress(value=str(upload.part) if upload.part else None, **attributes(aria_label=upload.name))
    dismiss = button((_CLOSE if has_failed else CANCEL).say(language), "dismiss", upload.key)
    return html.Div(
        [html.B(upload.name), html.Div(state, className="state"), bar, dismiss],
        className="upload",
        **attributes(data_stage=upload.stage),
    )
