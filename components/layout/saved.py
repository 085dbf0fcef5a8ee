"""The button that opens the saved plans. The scripts build the dialog from the texts that it carries."""

import json
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import attributes
from ..pages import PAGES
from ..pages.page import Page
from .saved_words import WORDS

_PLANS = Text("Plans", "Plannen")
_HELP = Text("Save, reopen and compare plans", "Plannen bewaren, openen en vergelijken")


def saved_plans(_: Page[Any, Any], language: Language) -> Component:
    texts = {
        "words": {name: text.say(language) for name, text in WORDS.items()},
        "titles": {name: page.full_title.say(language) for name, page in PAGES.items()},
    }
    return html.Button(
        _PLANS.say(language),
        className="tool",
        title=_HELP.say(language),
        **attributes(data_action="saved-plans", aria_haspopup="dialog", data_texts=json.dumps(texts)),
    )
