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
    assert ["10", "35%", "€493", "€316", "3.8%", "106.7%", "17.8%", "0", "0"] in rows


def test_a_line_joins_the_efficient_plans_at_the_reported_age_and_the_others_fade():
    view, result = view_of("age=67&report_age=80", "plan-map"), run("plan-map", age=67, report_age=80)
    traces = view["charts"][0]["figure"]["data"]
    (line,) = (trace for trace in traces if trace["name"] == "efficient plans")
    order = result.first_payout[result.efficient].argsort()
    assert line["x"] == pytest.approx(result.first_payout[result.efficient][order])
    assert line["y"] == pytest.approx(result.reported_p5[result.efficient][order])
    strengths = [each for trace in traces for each in trace.get("marker", {}).get("opacity", ())]
    assert (strengths.count(1), len(strengths)) == (result.efficient.sum(), result.legal.sum())


@pytest.mark.parametrize("study", TABS)
@pytest.mark.parametrize(("link", "moment"), [("age=67", "at age 85"), ("age=67&b.age=90", "at age 91")])
def test_the_first_screen_speaks_of_the_reported_age(study, link, moment):
    view = view_of(link, study)
    charts = [(chart["title"], chart["figure"]["layout"]["yaxis"].get("title")) for chart in view["charts"]]
    said = str([view["headlines"], view["panels"], charts])
    assert set(re.findall(r"at age \d+", said)) == {moment}


def test_two_horizons_are_compared_in_the_last_year_of_the_shorter():
    later = view_of("years=25&b.years=20")["headlines"][2]
    amounts = [f"€{run('payout', years=years).p5[19]:.0f}" for years in (25, 20)]
    assert (later["label"], later["values"]) == ("Bad weather in year 19", amounts)


@pytest.mark.parametrize(
    ("link", "title"),
    [
        ("", "Lowest point after the crash: €518 in year 3, instead of €611"),
        ("&real=true", "Still falling after the crash: €403 in year 18, instead of €475"),
        ("&crash_year=40", "The event comes after the years shown"),
    ],
)
def test_a_crash_leads_with_its_lowest_point(link, title):
    view = view_of(f"preset=netherlands-today&scenarios=50{link}", "what-if")
    assert (view["headlines"][0]["name"], view["charts"][0]["title"]) == ("lowest_payout", title)


@pytest.mark.parametrize(
    ("figure", "beside", "second_average"),
    [(3, "equity", False), (4, "equity", True), (5, "equity", True), (6, "decline", True)],
)
def test_a_figure_shows_what_it_is_about(figure, beside, second_average):
    view = view_of(view_of(f"preset=figure-{figure}")["link"])
    names = [chart["name"] for chart in view["charts"]]
    assert (names[:2], "decline" in names) == (["income", beside], True)
    assert ("B mean" in [trace["name"] for trace in view["charts"][0]["figure"]["data"]]) == second_average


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
