from components.export.captions import notes
from components.pages import PAGES
from components.state.link import read_link


def notes_of(study, link, language="en"):
    page = PAGES[study]
    return notes([page.study.compute(plan) for plan in read_link(page, link, language)[0].plans], language)


def test_an_input_without_effect_is_named_by_its_label():
    said = notes_of("payout", "preset=netherlands-today&scenario_set=built-in&scenarios=2000")
    assert said == [f"“{PAGES['payout'].labels['rate'].name}” is not used. The scenario set decides this."]


def test_a_note_of_one_plan_says_which():
    assert notes_of("payout", "b.seed=2", "nl")[0].startswith("B: “")


def test_a_default_gets_no_such_note():
    assert notes_of("payout", "") == []
