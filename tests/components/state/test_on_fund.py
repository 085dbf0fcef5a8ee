from urllib.parse import parse_qsl

import pytest

from components.pages import PAGES
from components.state.actions import Action
from components.view.answer import Question, answer
from wvp_core.base.work import PostponedError
from wvp_core.my_fund.basis import DUTCH_FUND_TODAY, Fund
from wvp_core.my_fund.uses import USES, fit, is_of_a_paper

OURS = Fund("Ours").changed(DUTCH_FUND_TODAY | {"age": 70, "max_yearly_fall": 0.03})


def postpone(*_):
    raise PostponedError


def view(study, link="", own=OURS, **action):
    return answer(PAGES[study], Question(link=link, action=Action(**action) if action else None), postpone, own=own)


def link_of(shown):
    return dict(parse_qsl(shown["link"]))


@pytest.mark.parametrize("study", PAGES)
def test_every_example_keeps_the_basis_unless_it_is_of_a_paper(study):
    page, start = PAGES[study], view(study)["link"]
    assert not fit(page.study, OURS).refused
    for name, example in page.examples.items():
        shown, plain = (view(study, link, own, kind="example", value=name) for link, own in [(start, OURS), ("", None)])
        assert (shown["messages"], shown["refusal"]) == ([], None), name
        if is_of_a_paper(example.preset):
            assert shown["link"] == plain["link"]
        else:
            kept = {key: value for key, value in parse_qsl(start) if key in ("fund", "age", "curve", "costs")}
            assert link_of(shown).items() >= kept.items(), name


def test_a_workers_age_and_the_economy_of_the_inflation_pages_are_left_alone():
    assert USES.keys() == PAGES.keys()
    assert "age" not in link_of(view("lifecycle"))
    assert link_of(view("solidarity")).keys() == {"v", "fund", "lang"}


def test_a_tab_keeps_what_was_changed_and_adds_what_the_last_page_had_no_place_for():
    changed = view("payout", view("payout")["link"], kind="set", value="costs=0&decline_rule=level")
    assert "Changed here: costs" in changed["fund"]["text"]
    link = link_of(view("best-plan", changed["tabs"]["best-plan"].partition("?")[2]))
    assert (link["max_yearly_fall"], link["age"], link["scenarios"]) == ("0.03", "70", "2000")
    assert not link.keys() & {"costs", "decline_rule", "fill"}


@pytest.mark.parametrize("own", [None, OURS])
def test_the_link_of_another_fund_keeps_its_own_basis(own):
    theirs = view("payout", "v=1&costs=0.01&smoothing=2&fund=Theirs", own, kind="reset")
    assert link_of(theirs).items() >= {"costs": "0.01", "fund": "Theirs"}.items()
    assert not link_of(theirs).keys() & {"smoothing", "curve"}
    assert bool(theirs["fund"]["switch"]) == bool(own)
    assert theirs["story"]["links"][0].endswith("fund=Theirs")


def test_an_example_about_the_limits_sets_them_and_stays_pressed():
    shown = view("best-plan", view("best-plan")["link"], kind="example", value="cautious")
    assert (link_of(shown)["max_yearly_fall"], shown["story"]["example"]) == ("0.025", "cautious")
