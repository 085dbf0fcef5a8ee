"""The buttons that turn a whole page into a file or into paper."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import Slot, attributes
from ..pages.page import Page

_GROUP = Text("Take this page with you", "Neem deze pagina mee")
# By action: the label and what it gives.
_BUTTONS = {
    "export-deck": (
        Text("PowerPoint", "PowerPoint"),
        Text("Save the inputs, results and charts as slides", "Bewaar de invoer, uitkomsten en grafieken als dia's"),
    ),
    "export-workbook": (
        Text("Excel", "Excel"),
        Text("Save the inputs and all numbers as a workbook", "Bewaar de invoer en alle cijfers als werkmap"),
    ),
    "export-pictures": (
        Text("PNGs", "PNG's"),
        Text("Save all charts as pictures, in a zip file", "Bewaar alle grafieken als afbeeldingen, in een zip"),
    ),
    "print": (Text("Print", "Print"), Text("Print this page, or save it as a PDF", "Druk af, of bewaar als pdf")),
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


def exports(_: Page[Any, Any], language: Language) -> Component:
    buttons = [
        html.Button(label.say(language), className="tool", title=gives.say(language), **attributes(data_action=action))
        for action, (label, gives) in _BUTTONS.items()
    ]
    messages = {name: text.say(language) for name, text in _MESSAGES.items()}
    return html.Div(
        [
            *buttons,
            html.Div(Slot("export_progress"), id="export-progress", **attributes(aria_live="polite", **messages)),
        ],
        className="exports",
        role="group",
        **attributes(aria_label=_GROUP.say(language)),
    )
