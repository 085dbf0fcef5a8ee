from urllib.parse import urlencode

import pytest

from components.pages import PAGES
from components.state.actions import Action, apply
from components.state.link import read_link
from components.view.answer import Question, answer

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
        ({"kind": "name", "value": " Two\r\nlines\0"}, ["Calm", "Two lines"]),
    ],
)
def test_a_name_lasts_as_long_as_its_plan(action, names):
    state, _ = read_link(PAYOUT, "name=Calm&b.name=Bold&b.smoothing=1&edit=b", "en")
    assert apply(PAYOUT, state, Action(**action)).names == names


@pytest.mark.parametrize(("name", "tag"), [("=1+1", "-1-1"), ("<b>x</b>", "-b-x-b"), ("{name} ../é", "-name-e")])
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
