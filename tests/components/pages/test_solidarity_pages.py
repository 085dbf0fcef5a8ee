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
    addresses = [urlsplit(each["href"]) for each in found]
    return [read_link(PAGES[each.path], each.query, "en") for each in addresses]


@pytest.mark.parametrize("given", [{"initial_excess": 0.075}, {"shock": 0}, {}])
def test_an_input_that_overrides_the_starting_point_survives_the_link(given):
    plan = CONTRACT.study.amend(CONTRACT.study.defaults(), {"economy": "inflation-surprise", **given})[0]
    assert dict(read_link(CONTRACT, write_link(CONTRACT, State(plan, "en")), "en")[0].plan) == dict(plan)


@pytest.mark.parametrize("given", [{"real_rate": 0.005}, {"rate_swing": 0}, {"economy": "calm"}, {}])
def test_a_change_to_the_rate_swing_survives_the_link_in_either_plan(given):
    swing = VARIANTS.study.defaults("paper")
    plans = [swing, VARIANTS.study.amend(swing, given)[0]]
    for first, second in (plans, plans[::-1]):
        state = read_link(VARIANTS, write_link(VARIANTS, State(first, "en", other=second)), "en")[0]
        assert [dict(plan) for plan in state.plans] == [dict(first), dict(second)]


@pytest.mark.parametrize("economies", ["economy=rate-swing&b.economy=calm", "economy=calm&b.economy=rate-swing"])
def test_a_plan_with_the_papers_figures_compares_with_one_without(economies):
    assert links_on(VARIANTS, f"scenarios=2&{economies}")


def test_the_papers_figures_stand_beside_ours_on_the_fitted_economy_alone():
    result = wvp_core.run("solidarity-variants", preset="paper", scenarios=4)
    measures, ratios = VARIANTS.panels(result)[:2]
    assert "106 figures" in str(measures.passages[0].text)
    assert "fitted" in str(VARIANTS.method(result))
    assert str(measures.table[9][6]).endswith("(134%)")
    assert str(ratios.table[1][1]).endswith("(144%)")
    assert result.to_dict()["results"]["variants"]["variant-6"]["paper"]["inflation_kept_p50"] == 1.07
    frame = result.to_frame()
    assert frame.filter(like="paper_").count().sum() == 106
    assert set(frame) <= set(VARIANTS.glossary.terms)
    assert VARIANTS.cards["start"].chart(result).series[1].y[4] == 0.21

    own = wvp_core.run("solidarity-variants", preset="paper", scenarios=4, years=20, markup=0.01)
    assert [len(VARIANTS.panels(each)[0].passages) for each in (result, own)] == [1, 2]
    assert wvp_core.run("solidarity-variants", scenarios=4).to_frame().filter(like="paper_").columns.empty


@pytest.mark.parametrize(
    "link",
    [
        "scenarios=2&economy=calm&initial_excess=0.075&markup=0.01&reserve_cap=0.2",
        "scenarios=2&preset=paper&real_rate=0.005",
    ],
)
def test_each_link_opens_its_variant_on_the_users_settings(link):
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


def test_a_variant_that_fails_a_check_is_marked_and_never_crowned():
    result = wvp_core.run("solidarity-variants", scenarios=20)
    fails = [any(verdict.holds is False for verdict in each.law.values()) for each in result.variants.values()]
    assert [number for number, failing in enumerate(fails, 1) if failing] == [2, 5, 6]
    assert [not each["legal"] for each in result.to_dict()["results"]["variants"].values()] == fails
    assert all(card.chart(result).series[0].hatched == fails for card in VARIANTS.cards.values())
    table = result.to_frame()
    headlines = VARIANTS.headlines(result)
    assert [each.value for each in headlines] == [table[each.name].drop([2, 5, 6]).max() for each in headlines]
    assert "5 gives" in str(headlines[0].detail)


def test_no_headline_has_a_winner_if_every_variant_fails():
    result = wvp_core.run("solidarity-variants", scenarios=2, young_exposure=2)
    assert {each.value for each in VARIANTS.headlines(result)} == {None}


@pytest.mark.parametrize("card", ["kept", "start"])
def test_each_variants_bar_has_a_name_of_its_own(card):
    result = wvp_core.run("solidarity-variants", scenarios=20, full_reserve="any_real_fall")
    names = [name.say("en") for name in PAGES["solidarity-variants"].cards[card].chart(result).categories.values()]
    assert len({name.partition(". ")[2] for name in names}) == 10
    assert (names[0], names[4], names[8]) == ("1. Euros, no equities", "5. Euros", "9. Direct, reserve for any fall")
