"""The button that opens the saved plans, and what stays in their dialog. The callback fills its slots."""

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import Group, Native, Slot, attributes
from ..saved import words
from ..saved.file import MOST_BYTES
from .saved_rows import control
from .saved_words import TROUBLES, WORDS

_PLANS = Text("Plans", "Plannen")
_HELP = Text("Save, reopen and compare plans", "Plannen bewaren, openen en vergelijken")
# By the screen's `data-editing`, from which the style sheet picks one.
_EDITED = {"": words.IN_VIEW, "a": words.LETTERED(letter="A"), "b": words.LETTERED(letter="B")}


def saved_plans(language: Language, *, can_save: bool = True) -> Component:
    opener = html.Button(
        _PLANS.say(language),
        className="tool",
        title=_HELP.say(language),
        **attributes(data_action="saved-plans", aria_haspopup="dialog"),
    )
    return Group([opener, _dialog(language, can_save)], key=language)


def _dialog(language: Language, can_save: bool) -> Component:
    close = html.Button(
        "\N{MULTIPLICATION SIGN}", **attributes(data_saved="close", aria_label=WORDS["close"].say(language))
    )
    labels = [
        html.Span(WORDS["name_of"](plan=plan).say(language), **attributes(data_edited=letter))
        for letter, plan in _EDITED.items()
    ]
    box = Native("input", {"id": "saved-name", "type": "text", "autoComplete": "off"})
    chooser = Native(
        "input", {"type": "file", "accept": ".json,.txt,application/json", "hidden": True, "data-most": MOST_BYTES}
    )
    troubles = {f"data_{kind}": text.say(language) for kind, text in TROUBLES.items()}
    return html.Dialog(
        [
            html.Div([html.H2(WORDS["title"].say(language), id="saved-title"), close], className="head"),
            html.Form(
                [html.Label(labels, htmlFor="saved-name"), box, control("save", language, submits="save")],
                hidden=not can_save,
            ),
            html.Div(
                [html.Div(Slot("saved_alerts")), html.P(Slot("saved_status"), role="status")], className="messages"
            ),
            Slot("saved_rows"),
            html.Div(
                [
                    html.P(WORDS["where"].say(language)),
                    control("export", language),
                    control("import", language),
                    chooser,
                ],
                className="foot",
            ),
        ],
        className="saved",
        **attributes(aria_labelledby="saved-title", **troubles),
    )
