from urllib.parse import parse_qsl, urlsplit

import pytest

import wvp_core
from components.pages import PAGES
from components.saved.plan import Plan, url_of
from components.state.actions import Action
from components.state.link import read_link
from components.view.answer import Question, answer

PAGE = PAGES["payout"]


def after(link, *actions):
    """Each action is "kind field value". A view must also be what its own link opens as."""
    for action in [None, *actions, None]:
        action = action and Action(**dict(zip(("kind", "field", "value"), action.split(" "), strict=False)))
        view = answer(PAGE, Question(link=link, action=action), lambda study, plan: study.compute(plan))
        assert not view["messages"]
        assert not view["refusal"]
        before, link = link, view["link"]
    assert link == before
    return view


def risks(link):
    used = [PAGE.study.compute(plan).inputs for plan in read_link(PAGE, link, "en")[0].plans]
    return [plan.equity_share for plan in used], [plan.exposure for plan in used]


def marked(view):
    return [name for name, control in view["controls"].items() if "held" in control]


@pytest.mark.parametrize("policy", ["sustainable", "constant", "glide"])
@pytest.mark.parametrize(("name", "position"), [("equity_share", 0), ("exposure", 1)])
def test_what_was_set_last_stays_put_in_both_plans(policy, name, position):
    moves = [
        "slide smoothing 3",
        "pin",
        "choose policy constant",
        "type age 70",
        "choose real true",
        "slide smoothing 9",
    ]
    view = after(f"policy={policy}", "type exposure 50", "type equity_share 20", f"type {name} 41.5", *moves)
    assert risks(view["link"])[position] == pytest.approx([0.415, 0.415], abs=1e-9)
    assert marked(view) == [name]
    assert risks(after(view["link"], "unpin", "slide smoothing 1")["link"])[position] == pytest.approx([0.415])


def test_a_written_link_compares_spreading_at_one_equity_share():
    view = after("hold=equity_share&equity_share=0.35&b.smoothing=1")
    assert risks(view["link"])[0] == pytest.approx([0.35, 0.35])
    firsts = [wvp_core.run("payout", equity_share=0.35, smoothing=years).first_payout for years in (10, 1)]
    assert view["headlines"][0]["values"] == [f"€{first:.0f}" for first in firsts]
    assert risks("hold=equity_share&equity_share=0.35&preset=figure-2")[0] == pytest.approx([0.35, 0.35])


def test_without_a_hold_the_driver_stays():
    view = after("v=1&equity_share=0.35&b.smoothing=1")
    assert len(set(risks(view["link"])[1])) == 1
    assert (marked(view), "hold" in view["link"]) == (["exposure"], False)


def test_a_hold_set_in_one_plan_leaves_the_other_as_it_is_until_that_moves():
    view = after("name=Ours", "pin", "type equity_share 50")
    state = read_link(PAGE, view["link"], "en")[0]
    assert (state.plan, state.name) == (PAGE.study.defaults(), "Ours")
    moved = after(view["link"], "edit  a", "slide smoothing 2")
    assert risks(moved["link"])[0] == pytest.approx(risks(view["link"])[0], abs=1e-4)


@pytest.mark.parametrize(
    ("link", "away", "back", "position", "wanted"),
    [
        ("hold=equity_share&equity_share=0.95&smoothing=1", "slide smoothing 20", "slide smoothing 2", 0, 0.95),
        ("hold=exposure&exposure=1.2&policy=constant", "slide smoothing 1", "slide smoothing 10", 1, 1.2),
    ],
)
def test_a_value_out_of_reach_stops_with_a_note_and_comes_back(link, away, back, position, wanted):
    stopped = after(link, away)
    assert risks(stopped["link"])[1 - position] == pytest.approx([(1.5, 1)[position]])
    assert f"cannot stay at {wanted:.0%}" in stopped["cautions"][0]
    returned = after(stopped["link"], back)
    assert (risks(returned["link"])[position], returned["cautions"]) == (pytest.approx([wanted]), [])


def test_saved_plans_keep_their_hold_and_an_example_ends_it():
    view = after("hold=equity_share&equity_share=0.35&b.smoothing=1&b.equity_share=0.5")
    link = urlsplit(url_of("en", *map(Plan, "AB", view["story"]["links"]))).query
    assert risks(after(link, "slide smoothing 4", "edit  a", "slide smoothing 6")["link"])[0] == pytest.approx(
        [0.35, 0.5]
    )
    assert after(link, "example  figure-3")["link"] == after("preset=figure-3")["link"]


@pytest.mark.parametrize(
    "bad", ["hold=age", "hold=exposure&exposure=x", "hold=exposure&exposure=0.35&equity_share=0.9"]
)
def test_a_bad_part_of_a_hold_spoils_nothing_else(bad):
    state, messages = read_link(PAGE, f"smoothing=4&{bad}", "en")
    assert (state.plan, len(messages)) == (PAGE.study.defaults().changed(smoothing=4), 1)


def test_plans_on_two_bases_get_a_warning_that_names_what_differs():
    assert after("b.smoothing=1&b.policy=glide")["cautions"] == []
    (warning,) = after("b.smoothing=1&b.capital=50000&age=67&b.age=70&b.years=30")["cautions"]
    assert "€100,000 / €50,000" in warning
    assert warning.count("(") == 2, "With a life table the number of years has no effect."


@pytest.mark.parametrize("study", ["fund", "inflation-shock"])
def test_an_example_that_compares_bases_on_purpose_gets_no_warning(study):
    preset = {"fund": "closed", "inflation-shock": "figure-1"}[study]
    question = Question(link=f"preset={preset}")
    view = answer(PAGES[study], question, lambda study, plan: study.compute(plan))
    assert any(key.startswith("b.") for key in dict(parse_qsl(view["link"])))
    assert view["cautions"] == []
