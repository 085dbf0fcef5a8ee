import csv
from urllib.parse import urlencode

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from components.export.csv_file import chart_csv
from components.pages import PAGES
from components.state.actions import Action, apply
from components.state.link import plan_link, read_link, write_link
from components.state.state import shared_values
from components.view.answer import Question, answer
from components.view.scene import scene_of
from tests.strategies import plans_of

PAYOUT = PAGES["payout"]


def view_of(**parameters):
    return answer(PAYOUT, Question(link=urlencode(parameters)), lambda study, plan: study.compute(plan))


@pytest.mark.parametrize(
    ("action", "names"),
    [
        ({"kind": "slide", "field": "smoothing", "value": "2"}, ["Calm", ""]),
        ({"kind": "slide", "field": "smoothing", "value": "1"}, ["Calm", "Bold"]),
        ({"kind": "set", "value": "years=30"}, ["Calm", ""]),
        ({"kind": "choose", "field": "real", "value": "true"}, ["Calm", "Bold"]),
        ({"kind": "example", "value": "figure-3"}, ["", ""]),
        ({"kind": "unpin"}, ["Bold"]),
        ({"kind": "reset"}, [""]),
        ({"kind": "name", "field": "b", "value": " Two\r\nlines\0"}, ["Calm", "Two lines"]),
    ],
)
def test_a_name_lasts_as_long_as_its_plan(action, names):
    state, _ = read_link(PAYOUT, "name=Calm&b.name=Bold&b.smoothing=1&edit=b", "en")
    assert apply(PAYOUT, state, Action(**action)).names == names


@pytest.mark.parametrize(("name", "tag"), [("=1+1", "-=1+1-"), ("<b>x</b>", "-b-x-b-"), ("{a} ../é", "-{a}-é-")])
def test_a_name_is_shown_as_typed_and_is_safe_in_a_file_name(name, tag):
    view = view_of(name=name)
    assert view["story"]["title"] == name
    assert view["footer"][-1].startswith(f"{name}. ")
    assert tag in view["charts"][0]["file_name"]
    assert view_of(**{"b.name": name})["story"]["title"] == f"Plan A versus {name} (B)"


def test_a_name_that_is_too_long_is_refused():
    view = view_of(name="x" * 61)
    assert view["story"]["names"] == [""]
    assert "at most 60 characters" in view["messages"][0]


def test_names_stand_in_the_labels_the_headlines_and_the_footer():
    view = view_of(name="Proposal of the board, number 1", **{"b.name": "Bold", "b.smoothing": 1})
    labels = [label["text"] for label in view["charts"][0]["figure"]["labels"]]
    assert {"A (Proposal of … 1): median", "B (Bold): median", "B: bad weather (5%)"} <= {*labels}
    assert view["headlines"][0]["detail"] == "+€25 (Bold vs Proposal of … 1)"
    assert view["footer"][1].startswith("Proposal of the board, number 1 (A) versus Bold (B).")
    assert view["footer"][0].startswith("Spreading period (N): A 10\N{NO-BREAK SPACE}yr, B 1\N{NO-BREAK SPACE}yr")
    assert view_of(name="Same", **{"b.name": "Same"})["headlines"][0]["detail"] == "B against A: the same"


@pytest.mark.parametrize("language", ["en", "nl"])
def test_no_cell_of_a_csv_starts_a_formula_whichever_separator_excel_expects(language):
    state, _ = read_link(PAYOUT, urlencode({"name": "=1+1", "b.name": 'x;=1,@2,"-3'}), language)
    _, chart = scene_of(PAYOUT, state, lambda study, plan: study.compute(plan)).charts()["income"]
    header = chart_csv(chart, language).decode("utf-8-sig").splitlines()[0]
    assert "A (=1+1): " in header
    cells = [cell for separator in ",;" for cell in next(csv.reader([header], delimiter=separator))]
    assert [cell for cell in cells if cell.startswith(tuple("=+-@"))] == []


@pytest.mark.parametrize("page", PAGES.values(), ids=PAGES)
@settings(max_examples=8)
@given(data=st.data())
def test_two_saved_plans_meet_unchanged(page, data):
    first = data.draw(plans_of(page.study))
    second = data.draw(plans_of(page.study, **shared_values(page, first)))
    own, against = (plan_link(page, plan).partition("?")[2] for plan in (first, second))
    state, messages = read_link(page, f"{own}&{urlencode({'against': against, 'name': 'x', 'b.name': 'y'})}", "en")
    assert (state.plans, state.names, messages) == ([first, second], ["x", "y"], [])
    assert read_link(page, write_link(page, state), "en") == (state, [])


def test_a_setting_that_compared_plans_share_is_taken_over_with_a_message():
    view = view_of(inflation=0.03, against="v=1&smoothing=1")
    assert view["story"]["links"][1] == "payout?v=1&smoothing=1&inflation=0.03"
    assert ["plan B is shown with that of plan A" in message for message in view["messages"]] == [True]


def test_a_plan_whose_file_is_gone_says_so_and_does_not_pass_for_the_saved_one():
    view = view_of(name="Whole", against=f"v=1&life_table={'0' * 32}", **{"b.name": "Own table"})
    assert view["story"]["names"] == ["Whole", ""]
    assert "that file is not here" in view["messages"][0]
    assert view["messages"][1].startswith("“Own table” could not be opened in full")
