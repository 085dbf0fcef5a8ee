from urllib.parse import urlsplit

import pytest

import wvp_core
from components.cli.table import as_table
from components.pages import PAGES
from components.state.link import read_link, write_link
from components.state.state import State
from components.view.answer import Question, answer

CONTRACT, VARIANTS = PAGES["solidarity"], PAGES["solidarity-variants"]


def links_on(page, link):
    view = answer(page, Question(link=link), lambda study, inputs: study.compute(inputs))
    found = [passage["link"] for panel in view["panels"] for passage in panel["passages"] if passage["link"]]
    return [read_link(CONTRACT, urlsplit(each["href"]).query, "en") for each in found]


@pytest.mark.parametrize("given", [{"initial_excess": 0.075}, {"shock": 0}, {}])
def test_an_input_that_overrides_the_starting_point_survives_the_link(given):
    plan = CONTRACT.study.amend(CONTRACT.study.defaults(), {"economy": "inflation-surprise", **given})[0]
    assert dict(read_link(CONTRACT, write_link(CONTRACT, State(plan, "en")), "en")[0].plan) == dict(plan)


def test_each_link_opens_its_variant_on_the_users_settings():
    link = "scenarios=2&economy=calm&initial_excess=0.075&markup=0.01&reserve_cap=0.2"
    contracts = read_link(VARIANTS, link, "en")[0].plan.contracts().values()
    assert [dict(state.plan) for state, _ in links_on(VARIANTS, link)[:10]] == [dict(each) for each in contracts]


def test_the_recommendations_lead_to_what_they_speak_of():
    states, messages = zip(*links_on(CONTRACT, "scenarios=2")[:5], strict=True)
    assert not any(messages)
    assert [state.view for state in states] == [None, "allocation", "reserve", "adjustment", None]
    ceilings = [CONTRACT.study.compute(plan.changed(scenarios=2)).law["decline_ceiling"] for plan in states[4].plans]
    assert [verdict.holds for verdict in ceilings] == [True, False]


def test_a_plan_with_a_reserve_compares_with_one_without():
    assert links_on(CONTRACT, "preset=surprise&scenarios=2")


def test_the_command_lines_table_copes_with_a_doubtful_verdict():
    assert b"reserve_use" in as_table(wvp_core.run("solidarity-variants", scenarios=2))
