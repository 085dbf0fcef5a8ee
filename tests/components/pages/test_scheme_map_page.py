import csv
import re
from urllib.parse import urlsplit

import numpy as np
import pytest

from components.charts.theme import INK, MUTED
from components.export.csv_file import chart_csv
from components.pages import PAGES
from components.pages.scheme_map.chart import scheme_map
from components.state.link import read_link
from tests.components.view.test_answer import view_of
from wvp_core import run

FEW = {"scenarios": 100}
WIDE = {"max_yearly_risk": 1, "max_long_term_risk": 1, "max_cut_chance": 1, "min_expectation": 0.5}
DECLINING = {"method": "roof_tile", "reserve_fill": 0, "fixed_decline": 0.002}


def shown(**given):
    return view_of("&".join(f"{name}={value}" for name, value in (FEW | given).items()), "scheme-map")


def cells(view, prefix=""):
    """By (N, w in percent), as they are drawn."""
    return {
        (base + 0.5, x): {
            "standing": trace["name"].removeprefix(prefix),
            "colour": trace["marker"]["color"][index],
            "ink": trace["textfont"]["color"],
            "pick": trace["meta"]["picks"][index],
            **{name: trace[name][index] for name in ("text", "hovertext")},
        }
        for trace in view["charts"][0]["figure"]["data"]
        if "meta" in trace and trace["name"].startswith(prefix)
        for index, (x, base) in enumerate(zip(trace["x"], trace["base"], strict=True))
    }


def headline(view, name):
    return next(each["values"] for each in view["headlines"] if each["name"] == name)


def plan_at(address):
    place = urlsplit(address)
    state, messages = read_link(PAGES[place.path], place.query, "en")
    assert not messages
    return state.plan


def luminance(colour):
    digits = re.findall(r"\d+", colour) if colour[0] == "r" else bytes.fromhex(colour[1:])
    channels = np.array([*map(int, digits)]) / 255
    return ((channels + 0.055) / 1.055) ** 2.4 @ (0.2126, 0.7152, 0.0722)


@pytest.mark.parametrize("measure", ["expectation", "yearly_risk", "long_term_risk", "cut_chance", "cut_size"])
def test_each_cell_has_its_number_legibly_and_is_darker_as_that_rises(measure):
    result, view = run("scheme-map", **FEW), shown(measure=measure, **WIDE)
    drawn = cells(view)
    in_order = [drawn[n, round(100 * w)] for n, w in zip(result.smoothing, result.equity_share, strict=True)]
    values = getattr(result, measure)
    assert [float(cell["text"].strip("%")) for cell in in_order] == pytest.approx(100 * values, abs=0.0501)
    lightness = np.array([luminance(cell["colour"]) for cell in in_order])[np.argsort(values)]
    assert np.diff(lightness).max() < 0.005 < 0.4 < lightness[0] - lightness[-1]
    for cell in [*in_order, *cells(shown(measure=measure, min_expectation=2)).values()]:
        assert (luminance(cell["colour"]) + 0.05) / (luminance(cell["ink"]) + 0.05) >= 4.5
    assert (f"measure={measure}" in view["link"]) == (measure != "expectation")


def test_a_faded_cell_says_why_in_its_tooltip_the_table_and_the_file():
    given = DECLINING | {"max_cut_chance": 0.6}
    result, view = run("scheme-map", **FEW, **given), shown(**given)
    drawn, table = cells(view), view["charts"][0]["table"][1:]
    file = list(csv.reader(chart_csv(scheme_map(result), "en").decode().splitlines()))[1:]
    assert {"illegal", "outside"} <= {cell["standing"] for cell in drawn.values()}
    for index, (n, w) in enumerate(zip(result.smoothing, result.equity_share, strict=True)):
        cell = drawn[n, round(100 * w)]
        assert (cell["ink"] == MUTED) != (result.legal[index] and result.within_limits[index]) == (cell["ink"] == INK)
        assert (cell["standing"] == "illegal") == ("The law does not" in cell["hovertext"]) == (not result.legal[index])
        assert ("one year is over the limit of 5%" in cell["hovertext"]) == (result.yearly_risk[index] > 0.05)
        assert table[index][-1] == file[index][-1] == cell["hovertext"].replace("<br>", " ")


def test_the_best_and_its_equals_are_marked_and_open_with_every_other_setting():
    given = {"hedge": 0.8, "capital": 50_000, "real": True, "max_cut_chance": 0.25}
    result, view = run("scheme-map", **FEW, **given), shown(measure="cut_size", **given)
    best, drawn = result.best, cells(view)
    (marked,) = (cell for cell in drawn.values() if cell["standing"] == "best")
    assert sum(cell["standing"] == "equal" for cell in drawn.values()) == result.equally_good.sum() - 1
    assert f"{best.equity_share:.0%} in equities" in view["charts"][0]["title"]

    opened = run("scheme", **FEW, **given, smoothing=best.smoothing, equity_share=best.equity_share)
    assert plan_at(f"{view['charts'][0]['opens'][0]}&{marked['pick']}") == opened.inputs
    assert plan_at(view["panels"][0]["passages"][0]["link"]["href"]) == opened.inputs
    assert f"{opened.expectation:.1%}" in view["headlines"][1]["detail"]


@pytest.mark.parametrize("limit", [{"max_cut_chance": 0.01, "min_expectation": 1.1}, {"min_expectation": 1.9}])
def test_a_limit_that_is_widened_as_the_title_says_lets_a_design_through(limit):
    title = shown(**WIDE | limit)["charts"][0]["title"]
    ways = re.findall(r"the limit on the ([a-z ]+) goes to ([\d.]+%)", title)
    assert title.startswith("No design fits, unless")
    assert len(ways) == len(limit)
    for name, value in ways:
        field = {"chance of a cut": "max_cut_chance", "expectation": "min_expectation"}[name]
        assert run("scheme-map", **FEW, **WIDE | limit | {field: value}).best


def test_without_a_way_out_it_names_the_law_or_says_that_one_limit_is_not_enough():
    assert "whatever the limits. The law does not allow this filling" in shown(reserve_fill=0.2)["charts"][0]["title"]
    stuck = shown(min_expectation=2, max_long_term_risk=0, max_yearly_risk=0)
    assert "more than one limit" in stuck["charts"][0]["title"]


def test_a_design_between_two_cells_is_not_judged_as_either():
    result = run("scheme-map", **FEW)
    risks = result.yearly_risk[result.smoothing == 3]
    limits = WIDE | {"max_yearly_risk": round(risks[3:5].mean(), 4)}
    verdicts = {share: headline(shown(equity_share=share, **limits), "own") for share in (0.25, 0.3, 0.35, 0.4, 0.45)}
    assert [*verdicts.values()] == [["Likely fits"], ["Fits"], ["On the edge"], ["Does not fit"], ["Likely not"]]


def test_two_schemes_share_a_map_only_if_it_is_the_same():
    assert len(cells(shown(**{"b.smoothing": 5}), "B ")) == 0
    view = shown(**{"b.max_cut_chance": 0.02})
    assert len(cells(view, "A ")) == len(cells(view, "B ")) == 110
    assert [plan_at(address).max_cut_chance for address in view["charts"][0]["opens"]] == [0.1, 0.1, 0.02]
    picked = read_link(PAGES["scheme"], view["charts"][0]["opens"][2].partition("?")[2] + "&smoothing=9", "en")[0]
    assert [(plan.smoothing, plan.max_cut_chance) for plan in picked.plans] == [(9, 0.02), (3, 0.1)]


@pytest.mark.parametrize(("start", "goal"), [("scheme", "scheme-map"), ("scheme-map", "scheme")])
def test_settings_and_limits_travel_between_the_tabs(start, goal):
    link = "scenarios=100&smoothing=7&equity_share=0.42&max_cut_chance=0.2&min_expectation=0.9&capital=5000&real=true"
    there = plan_at(view_of(link, start)["tabs"][goal])
    assert there.model_dump(exclude={"measure"}) == plan_at(f"scheme?{link}").model_dump()
