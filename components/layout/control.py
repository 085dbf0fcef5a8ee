"""An input's control, which follows from the field's declaration and shows the state that the view gives it."""

from collections.abc import Sequence
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language
from wvp_core.declare.fields import Choice, Field, File, Number

from ..elements import Native, attributes, remembered, truth
from ..pages import PAGES
from ..pages.page import Label, Page
from ..text import words
from .bits import View


def controls(page: Page[Any, Any], names: Sequence[str], view: View) -> list[Component]:
    refusal = view["refusal"] or {"field": None}
    return [
        _control(
            page.study.name,
            name,
            view["controls"][name],
            refusal["text"] if refusal["field"] == name else None,
            view["language"],
        )
        for name in names
    ]


@remembered
def _control(study: str, name: str, state: View, refusal: str | None, language: Language) -> Component:
    field, label = PAGES[study].study.model.declared()[name], PAGES[study].labels[name]
    return control(name, field, label, state, refusal, language)


def control(name: str, field: Field, label: Label, state: View, refusal: str | None, language: Language) -> Component:
    """An input takes the value in its `data-shown`, unless the user is busy with it: see controls.js."""
    described = attributes(aria_describedby=f"help-{name} hint-{name}")
    own = {"id": f"input-{name}", **described}
    heading = [html.Label(label.full_name.say(language), htmlFor=own["id"]), _help(name, label, language)]
    rows: list[Component]
    if isinstance(field, Number):
        # What was typed stays in the box while it is refused.
        own |= attributes(aria_invalid=truth(refusal), data_shown=None if refusal else state["text"])
        kind, rows = "number", [html.Div([*heading, _box(field, label, own, language)], className="control-row")]
        if label.slider:
            rows.append(_slider(field, state, {"aria-label": label.full_name.say(language), **described}))
    elif isinstance(field, Choice | File):
        if isinstance(field, File) and not state.get("loads_here"):
            heading.append(html.A(words.LOAD_FILE.say(language), href=f"data?lang={language}"))
        named = state.get("options") or [(option, label.options[option].say(language)) for option in field.options]
        options = [html.Option(text, value=option) for option, text in named]
        chooser = Native("select", own | attributes(data_shown=state["value"]), options)
        kind, rows = "choice", [html.Div(heading, className="control-row"), chooser]
    else:
        switch = Native("input", {"type": "checkbox", "role": "switch", "data-shown": truth(state["value"]), **own})
        kind, rows = "switch", [html.Div([switch, *heading], className="control-row")]
    rows.append(html.P(state["hint"] or None, id=f"hint-{name}", className="hint"))
    if state.get("held"):
        rows.append(html.Span(state["held"], className="held-mark"))
    if refusal:
        rows.append(html.P(refusal, className="refusal", role="alert"))
    marks = [mark for mark in ("idle", "word", "held") if state.get(mark)]
    return html.Div(
        rows, className=" ".join(["control", kind, *marks]), hidden=state["hidden"], **attributes(data_field=name)
    )


def _help(name: str, label: Label, language: Language) -> Component:
    asks = attributes(aria_label=words.EXPLAIN(name=label.name).say(language), aria_describedby=f"help-{name}")
    sentence = html.Span(label.help.say(language), id=f"help-{name}", role="tooltip", className="tip")
    return html.Span([html.Button("?", **asks), sentence], className="help")


def _box(field: Number, label: Label, own: dict[str, str], language: Language) -> Component:
    """A text box, since a number box reads a comma by the browser's language and drops what it does not expect."""
    prefix, suffix = field.unit.affixes(language)
    keyboard = "text" if field.low < 0 or field.optional else "decimal"
    box = Native("input", {"type": "text", "inputMode": keyboard, "autoComplete": "off", "maxLength": 60, **own})
    return html.Span(
        box,
        className="box wide" if field.unit.grouped else "box",
        **attributes(data_prefix=prefix, data_suffix=label.suffix.say(language) if label.suffix else suffix),
    )


def _slider(field: Number, state: View, names: dict[str, str]) -> Component:
    """While its value is unknown, it stays where it is."""
    reach = {"min": field.low, "max": field.high, "step": field.step}
    shown = attributes(aria_valuetext=state["spoken"], data_shown=None if "unknown" in state else str(state["value"]))
    return Native("input", {"type": "range", "role": "slider", **reach, **names, **shown})
