"""An input's control: how it is built, and what it shows for a plan. Both follow from the field's declaration."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.fields import Choice, File, Number
from wvp_core.inputs import Inputs
from wvp_core.language import Language, Phrase

from .elements import Native, attributes
from .pages.page import FileNames, Label, Page
from .text import words


def control(page: Page[Any, Any], name: str, language: Language) -> Component:
    field, label = page.study.model.declared()[name], page.labels[name]
    described = {"aria-describedby": f"help-{name} hint-{name}"}
    own = {"id": f"input-{name}", **described}
    heading = [html.Label(label.full_name.say(language), htmlFor=own["id"]), _help(name, label, language)]
    rows: list[Component]
    if isinstance(field, Number):
        kind, rows = "number", [html.Div([*heading, _box(field, label, own, language)], className="control-row")]
        if label.slider:
            rows.append(_slider(field, {"aria-label": label.full_name.say(language), **described}))
    elif isinstance(field, Choice | File):
        if isinstance(field, File):
            heading.append(html.A(words.LOAD_FILE.say(language), href=f"data?lang={language}"))
        options = [html.Option(label.options[option].say(language), value=option) for option in field.options]
        kind, rows = "choice", [html.Div(heading, className="control-row"), Native("select", own, options)]
    else:
        switch = Native("input", {"type": "checkbox", "role": "switch", **own})
        kind, rows = "switch", [html.Div([switch, *heading], className="control-row")]
    return html.Div(
        [*rows, html.P(id=f"hint-{name}", className="hint")],
        className=f"control {kind}",
        hidden=page.hides_when_idle(name),
        **attributes(data_field=name),
    )


def control_states(
    page: Page[Any, Any], plan: Inputs, result: Any, files: FileNames, language: Language
) -> dict[str, dict[str, Any]]:
    """`value` is for the slider, the list or the switch; `text` for the box.

    While `result` is None, the inputs that follow from the others are `unknown`.
    """
    used: Inputs = plan if result is None else result.inputs
    idle = used.idle()
    hints: dict[str, Phrase] = {**({} if result is None else page.hints(result)), **idle}
    states = {}
    for name, field in used.declared().items():
        value = getattr(used, name)
        states[name] = {
            "value": value,
            "hint": hints[name].say(language) if name in hints else "",
            "idle": name in idle,
            "hidden": name in idle and page.hides_when_idle(name),
        }
        if isinstance(field, Number):
            states[name] |= _number_state(field, value, language)
            if result is None and name in plan.followers():
                states[name] |= {"text": "…", "spoken": "…", "unknown": True}
        elif isinstance(field, File):
            choices = dict.fromkeys([*field.options, *files(field.kind.name), value])
            states[name]["options"] = [[each, page.written(name, each, files).say(language)] for each in choices]
    return states


def _number_state(field: Number, value: float | None, language: Language) -> dict[str, Any]:
    """Without a number, the box shows a word and no unit, and the slider rests at its upper end."""
    spoken = field.shown(value).say(language)
    if value is None:
        return {"value": field.high, "text": spoken, "spoken": spoken, "word": True}
    return {"text": field.unit.exact(value).digits(language), "spoken": spoken}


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


def _slider(field: Number, names: dict[str, str]) -> Component:
    reach = {"min": field.low, "max": field.high, "step": field.step}
    return Native("input", {"type": "range", "role": "slider", **reach, **names})
