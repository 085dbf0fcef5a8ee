"""What a study's page says in words: the story, the headlines, the notes and the panels."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import attributes, remembered
from ..text import words
from .bits import View, button, letter, passage, table

_PRINTED_INPUTS = Text("Inputs and method", "Uitgangspunten en methode")
_BETWEEN_INPUTS = " · "


def story(view: View) -> list[Any]:
    parts = [html.B(f"{view['story']['title']}."), f" {view['story']['text']} "]
    if count := len(view.get("notes", ())):
        parts.append(button(f"{words.NOTES.say(view['language'])} ({count})", "scroll", "notes"))
    return parts


def headlines(view: View) -> list[Component]:
    return [_headline(**each) for each in view["headlines"]]


def _headline(name: str, label: str, values: list[str], states: list[str], detail: str) -> Component:
    numbers = [
        html.Span(
            [
                letter(position) if len(values) > 1 else None,
                html.B(value, **attributes(data_result=f"b.{name}" if position else name, data_state=state or None)),
            ]
        )
        for position, (value, state) in enumerate(zip(values, states, strict=True))
    ]
    parts = [html.P(label), html.P(numbers, className="numbers"), html.P(detail, **attributes(data_detail=name))]
    return html.Div(parts, className="headline")


@remembered
def notes(said: list[str], language: Language) -> Component:
    return html.Section(
        [html.H2(words.NOTES.say(language)), html.Ul([*map(html.Li, said)])], id="notes", hidden=not said
    )


@remembered
def panel(said: View, has_offer: bool) -> Component:
    """A panel of nothing but pointers to other pages is a signpost, which is left off paper."""
    parts: list[Component] = [html.H2(said["title"]), *(html.P(passage(each, has_offer)) for each in said["passages"])]
    if said["table"]:
        parts.append(html.Div(table(said["table"]), className="wide-table", tabIndex=0))
    is_signpost = not said["table"] and all(each["link"] for each in said["passages"])
    return html.Section(parts, className="signpost" if is_signpost else None)


def printed_inputs(view: View) -> Component:
    """Shows on paper alone. A picture's footer has the inputs of each plan, then the notes, then the method."""
    *plans, method = view["whole_footer"]
    plans = plans[: len(plans) - len(view["notes"])]
    inputs = [*map(html.P, plans)] if len(plans) > 1 else [html.Ul([*map(html.Li, plans[0].split(_BETWEEN_INPUTS))])]
    heading = html.H2(_PRINTED_INPUTS.say(view["language"]))
    # printing.js fills in the link.
    return html.Section([heading, *inputs, html.P(method), html.P(html.A())], id="printed-inputs")
