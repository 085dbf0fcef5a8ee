"""The list in the dialog of saved plans."""

from babel.dates import format_datetime
from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language

from ..decision.adding import SOURCES
from ..elements import Native, attributes
from ..pages import PAGES
from ..saved.dialog import Dialog
from ..saved.store import Entry
from .saved_words import WORDS

_LOCALES = {"en": "en_GB", "nl": "nl"}


def rows(dialog: Dialog) -> Component:
    if entries := dialog.rows():
        return html.Ul([_row(entry, dialog) for entry in entries])
    return html.P(
        WORDS["nothing_yet" if dialog.view.plans else "nothing_here"].say(dialog.view.language), className="empty"
    )


def control(word: str, language: Language, *, of: str = "", submits: str = "") -> Component:
    """A click sends the `word` to the callback, or what its form `submits`. `of` is the name of its row."""
    text = WORDS[word].say(language)
    named = attributes(data_saved=submits or word, aria_label=f"{text}: {of}" if of else None)
    return Native("button", named | ({"className": "primary"} if submits else {"type": "button"}), text)


def _row(entry: Entry, dialog: Dialog) -> Component:
    language, plan, is_deleted = dialog.view.language, entry.plan, entry.key in dialog.deleted
    name = plan.name if plan else WORDS["unreadable"].say(language)
    if is_deleted:
        about, offered = WORDS["is_deleted"].say(language), ["undo"]
    elif plan:
        moment = format_datetime(plan.moment(dialog.zone), "d MMM y, HH:mm", locale=_LOCALES[language])
        about = f"{PAGES[plan.study].full_title.say(language)} · {moment}"
        offered = ["open", "compare", *(["decide"] if plan.study in SOURCES else []), "rename", "delete"]
    else:
        about, offered = "", ["download", "delete"]
    if dialog.task and dialog.task[0] == entry.key and not is_deleted:
        controls = [_task_form(entry.key, name, dialog)]
    else:
        controls = [control(word, language, of=name) for word in offered]
    # With its key, a row keeps what is typed in it when another tab changes the list.
    return html.Li(
        [html.P([html.B(name), html.Span(about)]), html.Div(controls)],
        key=entry.key,
        className="deleted" if is_deleted else None,
        **attributes(data_key=entry.key),
    )


def _task_form(key: str, name: str, dialog: Dialog) -> Component:
    language = dialog.view.language
    if dialog.task == (key, "rename"):
        named = attributes(data_saved="field", aria_label=WORDS["new_name"].say(language))
        word, field = "save", Native("input", {"type": "text", "defaultValue": name, **named})
    else:
        options = [
            html.Option(WORDS["with"](label=label).say(language), value=partner, key=partner)
            for partner, label in dialog.partners(key).items()
        ]
        named = attributes(data_saved="field", aria_label=WORDS["compare_with"].say(language))
        word, field = "compare", Native("select", named, options)
    return html.Form([field, control(word, language, submits="confirm"), control("cancel", language)])
