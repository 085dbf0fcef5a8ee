from urllib.parse import parse_qsl, urlsplit

import pytest

import wvp_core
from components.pages import PAGES
from components.state.actions import Action
from components.state.link import read_link
from components.view.answer import Question, answer

LIFE = PAGES["one-life"]


def view_of(study, link, **more):
    return answer(PAGES[study], Question(link=link, **more), lambda study, inputs: study.compute(inputs))


def passages_on_payout_page(link):
    return view_of("payout", link)["panels"][0]["passages"]


def test_the_payout_page_links_to_its_own_plan():
    (carried,) = passages_on_payout_page("smoothing=3&smoothing_shape=geometric&fixed_decline=0.012&markup=0.01")
    state, messages = read_link(LIFE, urlsplit(carried["link"]["href"]).query, "en")
    own = {"smoothing": 3, "smoothing_shape": "geometric", "fixed_decline": 0.012, "markup": 0.01}
    assert (dict(state.plan), messages) == (dict(LIFE.study.defaults()) | own | {"decline_rule": "fixed"}, [])


def test_another_policy_is_named_and_its_exposure_brought_within_range():
    (carried,) = passages_on_payout_page("policy=constant&equity_share=1&smoothing=20")
    assert dict(parse_qsl(carried["offer"]["query"]))["exposure"] == "1.5"
    assert "only the policy of steady risk" in carried["text"]


def test_an_offer_replaces_the_whole_payout_plan_and_no_more():
    offer = Action(kind="set", value=passages_on_payout_page("smoothing=3")[0]["offer"]["query"])
    view = view_of("one-life", "scenarios=20&floor=0.8&exposure=1&markup=0.01&decline_rule=none", action=offer)
    assert view["link"] == "v=1&scenarios=20&floor=0.8&smoothing=3&lang=en"


def test_capital_and_pension_keep_their_own_axis_and_unit_in_a_comparison():
    chart = view_of("one-life", "scenarios=20&age=66&accrued=10&b.age=67", tables=("life",))["charts"][0]
    traces = {trace["name"]: trace for trace in chart["figure"]["data"]}
    life = wvp_core.run("one-life", scenarios=20, age=67, accrued=10)
    assert (traces["B capital_p50"]["yaxis"], traces["B capital_p50"]["x"]) == ("y2", [67, 68])
    assert traces["B capital_p50"]["y"] == pytest.approx(30_000 * life.capital_p50)
    assert ("yaxis" in traces["B p50"], traces["B p50"]["y"][0]) == (False, pytest.approx(2500 * life.p50[0]))
    rows = {row[0]: dict(zip(chart["table"][0], row, strict=True)) for row in chart["table"][1:]}
    assert (rows["66"]["A: capital, median"], rows["66"]["A: median"]) == ("€300,000", "")
    assert (rows["69"]["A: capital, median"], rows["69"]["A: median"][0]) == ("", "€")


def test_the_salary_turns_shares_of_the_pension_base_into_euros_and_changes_nothing_else():
    usual = wvp_core.run("one-life", scenarios=20)
    richer = wvp_core.run("one-life", scenarios=20, salary=75_000, state_pension_offset=15_000)
    assert (usual.pension_base, richer.pension_base) == (30_000, 60_000)
    assert richer.to_frame().equals(usual.to_frame())
    view = view_of("one-life", "scenarios=20&salary=75000&state_pension_offset=15000")
    shares = [usual.p50[0], usual.lifetime_p5, usual.saving_effect, usual.payout_effect]
    shown = [each["values"][0].lstrip("+−") for each in view["headlines"]]
    assert shown == [f"€{abs(5000 * share):,.0f}" for share in shares]
    assert "A salary of €75,000" in view["charts"][0]["title"]


def test_a_stored_result_serves_another_salary():
    stored, wanted = (wvp_core.run("one-life", scenarios=20, salary=salary) for salary in (50_000, 26_000))
    served = LIFE.study.judging.apply(stored, wanted.inputs)
    assert (served.inputs, served.pension_base) == (wanted.inputs, 6000)


@pytest.mark.parametrize(
    ("link", "said"), [("exposure=0", "the floor"), ("floor=none", "payout plan"), ("exposure=0&floor=none", "neither")]
)
def test_the_second_chart_names_the_choice_that_matters(link, said):
    assert said in view_of("one-life", f"scenarios=200&{link}")["charts"][1]["title"]


def test_the_examples_tell_the_truth():
    base, older, bold = (wvp_core.run("one-life", preset=name) for name in (None, "near-retirement", "bold-payout"))
    assert base.p5[0] > base.traditional_p5[0]
    assert base.saving_effect < 0
    assert base.law["decline_ceiling"].holds is False
    assert older.payout_effect > abs(older.saving_effect)
    assert bold.p5[30] < 0.7 * bold.fixed_pension_p5[30]
