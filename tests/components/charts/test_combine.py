from dataclasses import replace

import numpy as np
import pytest

from components.charts.combine import compared
from components.charts.figure import figure_of
from components.charts.spec import Chart, Gist, Series
from wvp_core.base.language import verbatim
from wvp_core.base.units import PLAIN


def chart(note=None, points=3, **heights):
    """A level series for each role."""
    x, word = np.arange(float(points)), verbatim("x")
    series = tuple(Series(role, verbatim(role), x, np.full(points, y), role) for role, y in heights.items())
    return Chart(word, word, word, PLAIN, series, word, Gist(word, word), note=note and verbatim(note))


def labels(first, second):
    return [label["text"] for label in figure_of(compared(first, second), "en")["labels"]]


def test_a_side_line_that_both_plans_share_is_drawn_once_without_a_letter():
    both = chart(main=1, second=2, reference=3)
    assert labels(both, both) == ["A: main", "second", "reference", "B: main"]


def test_a_line_that_differs_says_whose_it_is():
    found = labels(chart(main=1, second=2, reference=3), chart(main=1, second=4, reference=5))
    assert found == ["A: main", "A: second", "A: reference", "B: main", "B: second"]


@pytest.mark.parametrize(
    ("first", "second", "said"), [("a", "a", "a"), ("a", "b", "A: a"), ("a", None, "A: a"), (None, "b", "B: b")]
)
def test_a_note_names_its_plan_unless_it_holds_for_both(first, second, said):
    assert compared(chart(first, main=1), chart(second, main=1)).note.say("en") == said


@pytest.mark.parametrize(("points", "kinds"), [(20, ["bar", "bar"]), (60, ["bar", "scatter"])])
def test_bars_stand_in_pairs_while_they_can_be_told_apart(points, kinds):
    figure = figure_of(compared(chart(points=points, bars=1), chart(points=points, bars=2)), "en")
    assert [trace["type"] for trace in figure["data"]] == kinds


def test_the_labels_of_the_shorter_plan_stand_beyond_the_longer_one():
    figure = figure_of(compared(chart(points=3, main=1), chart(points=9, main=2)), "en")
    assert [label["x"] for label in figure["labels"]] == [8, 8]


@pytest.mark.parametrize(("x", "y", "place"), [(1, 5, "bottom right"), (2, 5, "bottom left"), (0, 0, "top right")])
def test_the_name_of_a_point_stays_inside_the_plot(x, y, place):
    line = chart(main=10)
    point = Series("now", verbatim("now"), np.array([x]), np.array([y]), "point")
    figure = figure_of(compared(line, replace(line, series=(*line.series, point))), "en")
    assert figure["data"][-1]["textposition"] == place
