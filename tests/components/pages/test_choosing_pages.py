import re
from itertools import permutations
from urllib.parse import urlsplit

import pytest

from components.pages import PAGES
from components.state.link import read_link
from tests.components.view.test_answer import view_of
from wvp_core import run
from wvp_core.payout import PayoutInputs

TABS = ["payout", "plan-map", "best-plan", "what-if"]


def dots(link):
    traces = view_of(link, "plan-map")["charts"][0]["figure"]["data"]
    return {trace["name"]: trace for trace in traces if "meta" in trace}


def answer_of(link):
    return view_of(link, "best-plan")["panels"][0]


@pytest.mark.parametrize(("start", "goal"), list(permutations(TABS, 2)))
def test_the_plan_travels_between_the_tabs(start, goal):
    link = "policy=glide&equity_share=0.5&smoothing=4&fixed_decline=0.01&age=70&real=true&scenarios=100"
    there = urlsplit(view_of(link, start)["tabs"][goal]).query
    (before, _), (after, messages) = read_link(PAGES[start], link, "en"), read_link(PAGES[goal], there, "en")
    # What if has its own default for the way of computing.
    names = PayoutInputs.model_fields.keys() - {"compounding"}
    assert (after.plan.model_dump(include=names), messages) == (before.plan.model_dump(include=names), [])


def test_each_dot_has_the_colour_of_its_plan_and_loads_it():
    key = {"up to 2%": (-1, 0.02), "2% to 5%": (0.02, 0.05), "5% to 10%": (0.05, 0.1), "over 10%": (0.1, 1)}
    traces = dots("")
    assert sum(len(trace["x"]) for trace in traces.values()) == 310
    for name, (low, high) in key.items():
        for index in (0, -1):
            plan = read_link(PAGES["payout"], traces[name]["meta"]["picks"][index], "en")[0].plan
            payout = PAGES["payout"].study.compute(plan)
            assert low < payout.yearly_fall <= high
            place = (traces[name]["x"][index], traces[name]["y"][index])
            assert place == pytest.approx((payout.first_payout, payout.p5[-1]))


def test_a_grey_dot_says_which_limits_it_breaks():
    assert {*dots("")["not allowed by law"]["text"]} == {"Not allowed:<br>– the decline is over the legal ceiling"}
    said = dots("decline_rule=none&markup=0.002")["not allowed by law"]["text"]
    assert said[0] == "Not allowed:<br>– the decline is not earned back"
    assert said[-1] == "Not allowed:<br>– it redistributes between ages"


def test_a_second_plan_gets_a_cloud_only_where_that_differs():
    assert "plans with B's settings" not in dots("b.smoothing=1&b.exposure=0.2")
    assert len(dots("b.rate=0.02")["plans with B's settings"]["x"]) == 310


def test_the_table_has_a_row_per_plan():
    _, *rows = view_of("", "plan-map")["charts"][0]["table"]
    assert len(rows) == 310
    assert ["10", "35%", "€493", "€316", "3.8%", "106.7%", "17.8%", "0"] in rows


def test_the_link_opens_the_plan_that_was_found():
    address = urlsplit(answer_of("policy=constant&fixed_decline=0.01&age=70&rate=0.02")["passages"][1]["link"]["href"])
    opened = PAGES["payout"].study.compute(read_link(PAGES[address.path], address.query, "en")[0].plan)
    assert opened.first_payout == pytest.approx(run("best-plan", age=70, rate=0.02).best.first_payout)


def test_the_answer_says_what_the_objective_rewards_or_why_the_law_leaves_no_plan():
    assert "rewards only the start" in str(answer_of(""))
    assert "over a whole life" in str(answer_of("objective=lifetime_median"))
    assert "over the legal ceiling of 1.54%" in answer_of("markup=0.02")["passages"][0]["text"]


@pytest.mark.parametrize("least", [1.08, 1.1])
def test_the_limit_that_is_advised_gives_a_plan(least):
    advice = answer_of(f"min_median_over_guaranteed={least}")["passages"][0]["text"]
    (needed,) = re.findall(r"median pension goes from \S+ to (\S+%)", advice)
    assert run("best-plan", min_median_over_guaranteed=needed).best
