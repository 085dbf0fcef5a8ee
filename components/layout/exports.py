"""The menu that turns a whole page into a file or into paper."""

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import Native, Slot, attributes

_MENU = "export-menu"
_EXPORT = Text("Export", "Exporteer")
_GROUP = Text("Take this page with you", "Neem deze pagina mee")
# By action: the label and what it gives.
_BUTTONS = {
    "export-paper": (
        Text("Paper for the board", "Notitie voor het bestuur"),
        Text("One HTML file that opens offline and prints on A4", "Eén HTML-bestand: opent offline en print op A4"),
    ),
    "export-deck": (
        Text("PowerPoint", "PowerPoint"),
        Text("The same paper as slides", "Dezelfde notitie als dia's"),
    ),
    "export-workbook": (
        Text("Excel", "Excel"),
        Text("The inputs and all numbers", "De invoer en alle cijfers"),
    ),
    "export-pictures": (
        Text("Pictures", "Afbeeldingen"),
        Text("Every chart as a PNG, in a zip file", "Elke grafiek als PNG, in een zipbestand"),
    ),
    "print": (Text("Print", "Afdrukken"), Text("This page as it stands", "Deze pagina zoals ze nu is")),
}
_MESSAGES = {
    "data_busy": Text("Making the file…", "Het bestand wordt gemaakt…"),
    "data_offline": Text(
        "No file was saved: the server does not answer. Try again in a moment.",
        "Er is geen bestand bewaard: de server antwoordt niet. Probeer het zo opnieuw.",
    ),
    "data_signed_out": Text(
        "No file was saved: your sign-in has expired. Reload the page and sign in again; its link holds your plan.",
        "Er is geen bestand bewaard: uw aanmelding is verlopen. Herlaad de pagina en meld u opnieuw aan; de link "
        "bevat uw plan.",
    ),
    "data_uncomputed": Text(
        "No file was saved: the server no longer has these figures. Reload the page and try again.",
        "Er is geen bestand bewaard: de server heeft deze cijfers niet meer. Herlaad de pagina en probeer het opnieuw.",
    ),
    "data_empty": Text(
        "No file was saved: the decision has no plans yet. Add them on Payout or Scheme.",
        "Er is geen bestand bewaard: het besluit heeft nog geen plannen. Voeg ze toe bij Uitkering of Regeling.",
    ),
    "data_oversized": Text(
        "No file was saved: the pictures are larger than this server takes. Save each chart with its own PNG button.",
        "Er is geen bestand bewaard: de afbeeldingen zijn te groot voor deze server. "
        "Bewaar elke grafiek met haar eigen PNG-knop.",
    ),
    "data_failed": Text(
        "No file was saved: it could not be made. Your plan is unchanged.",
        "Er is geen bestand bewaard: het maken is niet gelukt. Uw plan is niet veranderd.",
    ),
}


def exports(language: Language) -> Component:
    """The menu is a popover, so the browser itself closes it on Escape or a click outside, and minds the focus."""
    opener = Native(
        "button", {"id": "export-opener", "className": "tool", "popovertarget": _MENU}, _EXPORT.say(language)
    )
    closes = {"popovertarget": _MENU, "popovertargetaction": "hide"}
    buttons = [
        Native(
            "button", {"data-action": action, **closes}, [html.B(label.say(language)), html.Span(gives.say(language))]
        )
        for action, (label, gives) in _BUTTONS.items()
    ]
    menu = Native("div", {"id": _MENU, "popover": "auto", "role": "group", "aria-label": _GROUP.say(language)}, buttons)
    messages = {name: text.say(language) for name, text in _MESSAGES.items()}
    progress = html.Div(Slot("export_progress"), id="export-progress", **attributes(aria_live="polite", **messages))
    return html.Div([opener, menu, progress], className="exports")
