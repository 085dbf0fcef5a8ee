"""The last block of a page: how its numbers are computed."""

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Phrase

from ..pages.explanation import TITLE, Explanation, Formula


def explained(explanation: Explanation, language: Language) -> Component:
    def item(said: Phrase) -> Component:
        if isinstance(said, Formula):
            return html.Li([html.Code(said.written.say(language)), said.meaning.say(language)])
        return html.Li(said.say(language))

    steps = html.Div([html.P(step.say(language)) for step in explanation.steps])
    sections = [
        html.Div([html.H3(heading.say(language)), html.Ul([*map(item, items)])])
        for heading, items in explanation.sections
    ]
    return html.Section([html.H2(TITLE.say(language)), steps, *sections], id="explanation")
