"""Every page says how it is computed."""

import json

import pytest

from components.elements import plain
from components.layout import fund_explanation
from components.layout.study import study_page
from components.layout.your_data import data_page
from components.pages import PAGES
from components.pages.explanation import TITLE
from wvp_core.base.language import LANGUAGES


@pytest.mark.parametrize("name", [*PAGES, "data"])
def test_a_page_shows_its_steps_formulas_omissions_and_sources_in_both_languages(name):
    page = PAGES.get(name)
    explanation = page.explanation if page else fund_explanation.EXPLANATION
    assert all([explanation.steps, explanation.formulas, explanation.left_out, explanation.sources])
    sentences = [TITLE, *explanation.steps, *explanation.left_out, *(each.meaning for each in explanation.formulas)]
    assert not [each for each in sentences if each.say("en") == each.say("nl")]
    for language in LANGUAGES:
        frame = study_page(page, language, None) if page else data_page(language, None)
        shown = json.dumps(plain(frame), ensure_ascii=False)
        for each in [*sentences, *explanation.sources, *(formula.written for formula in explanation.formulas)]:
            assert json.dumps(each.say(language), ensure_ascii=False) in shown
