"""Named bars, the styles of six plans, and the shorter wordings of labels."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from plotly.colors import hex_to_rgb

from components.charts import theme
from components.charts.figure import figure_of
from components.charts.table import written_table
from tests.components.charts.test_combine import chart
from wvp_core.base.language import Text, verbatim

# On linear RGB: normal sight, and Viénot's reductions for protanopia and deuteranopia.
SIGHTS = [
    np.eye(3),
    np.array([[0.112, 0.888, 0], [0.112, 0.888, 0], [0.004, -0.004, 1]]),
    np.array([[0.293, 0.707, 0], [0.293, 0.707, 0], [-0.022, 0.022, 1]]),
]


def test_named_bars_lie_on_their_side_and_keep_their_names_in_the_table():
    plain = replace(chart(points=2, bars=7), tooltip=Text("{x}: {bars}", "{x}: {bars}"))
    named = replace(plain, categories={0: verbatim("<b>one"), 1: verbatim("two")})
    figure = figure_of(named, "en")
    (bars,) = figure["data"]
    assert (bars["orientation"], bars["x"], bars["y"]) == ("h", [7, 7], [0, 1])
    assert bars["hovertext"] == ["&lt;b&gt;one", "two"]
    assert bars["hovertemplate"].startswith("%{hovertext}")
    assert figure["layout"]["yaxis"]["range"] == [1.5, -0.5]
    assert written_table(named, "en")[1:] == [["<b>one", "7"], ["two", "7"]]


@pytest.mark.parametrize(
    ("names", "shortest"),
    [(["good (95%)", "bad (5%)"], ["good", "bad"]), (["pension (real)", "pension"], ["pension (real)", "pension"])],
)
def test_a_label_loses_its_brackets_only_if_it_stays_distinct(names, shortest):
    two = chart(main=1, second=2)
    series = tuple(replace(each, name=verbatim(name)) for each, name in zip(two.series, names, strict=True))
    assert [label["shorter"][-1] for label in figure_of(replace(two, series=series), "en")["labels"]] == shortest


def test_six_plans_stay_apart_for_colour_blind_readers():
    assert len({style["dash"] for style in theme.PLAN_STYLES}) == 6
    linear = (np.array([hex_to_rgb(style["color"]) for style in theme.PLAN_STYLES]) / 255) ** 2.2
    assert (1.05 / (linear @ [0.2126, 0.7152, 0.0722] + 0.05)).min() >= 4.5
    for sight in SIGHTS:
        seen = 255 * (linear @ sight.T).clip(0) ** (1 / 2.2)
        assert min(np.linalg.norm(a - b) for a, b in combinations(seen, 2)) > 45
