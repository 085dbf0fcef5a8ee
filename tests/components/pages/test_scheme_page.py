from urllib.parse import parse_qsl

import pytest

import wvp_core
from components.pages import PAGES
from components.state.actions import Action
from components.view.answer import Question, answer
from wvp_core.my_fund.basis import DUTCH_FUND_TODAY, Fund

PAGE = PAGES["scheme"]
FEW = 200


def view(link="", own=None, **action):
    question = Question(link=f"scenarios={FEW}&{link}", action=Action(**action) if action else None)
    return answer(PAGE, question, lambda study, inputs: study.compute(inputs), own=own)


def run(**inputs):
    return wvp_core.run("scheme", scenarios=FEW, **inputs)


def link_of(shown):
    return dict(parse_qsl(shown["link"]))


def named(shown, part, name):
    return next(each for each in shown[part] if each["name"] == name)


def lines(shown, chart):
    return {trace["name"]: trace for trace in named(shown, "charts", chart)["figure"]["data"]}


def test_the_reserve_pushes_its_cap_up_but_never_down():
    pushed = view(kind="slide", field="reserve_start", value="0.12")
    assert link_of(pushed)["reserve_cap"] == "0.12"
    assert "12%" in pushed["controls"]["reserve_start"]["hint"]
    assert link_of(view(pushed["link"], kind="type", field="reserve_start", value="3"))["reserve_cap"] == "0.12"
    assert link_of(view(kind="slide", field="reserve_cap", value="0.02"))["reserve_cap"] == "0.02"


def test_roof_tiles_stop_the_fill_of_the_edited_plan_and_say_so():
    shown = view("compare=on&edit=b", kind="choose", field="method", value="roof_tile")
    assert (link_of(shown).get("reserve_fill"), float(link_of(shown)["b.reserve_fill"])) == (None, 0)
    assert "set to 0%, as the law demands" in shown["controls"]["method"]["hint"]


def test_a_link_gets_only_what_it_says():
    shown = view("method=roof_tile&reserve_start=0.12")
    assert not link_of(shown).keys() & {"reserve_fill", "reserve_cap"}
    assert shown["controls"]["method"]["hint"] == ""
    assert "over its cap of 10%" in shown["controls"]["reserve_start"]["hint"]


def test_the_answers_hold_the_results():
    shown, result = view(), run()
    start, cut, left, _ = (f"{each['values'][0]} {each['detail']}" for each in shown["headlines"])
    assert start.startswith(f"€{result.first_payout:.0f} a month")
    assert start.endswith(f"Without reserve €{result.without_reserve.first_payout:.0f}.")
    error = 100 * result.sampling_error.cut_chance
    assert cut.startswith(f"{result.cut_chance:.1%} of years (± {error:.1f}), by {result.cut_size:.1%} on average")
    assert left.startswith(f"€{result.ten_year_p5:.0f} a month at 77, in today's prices")


@pytest.mark.parametrize(
    ("link", "word", "reason"),
    [
        ("preset=no-reserve&smoothing=1", "Yes", "indicative"),
        ("preset=no-reserve", "Yes, if", "duties on spreading"),
        ("smoothing=6", "Doubtful", "about spreading"),
        ("smoothing=6&method=roof_tile", "No", "the reserve's filling"),
        ("markup=0.01&reserve_entry=0.2", "No", "2 of the 5 checks"),
    ],
)
def test_whether_it_is_allowed_follows_the_gravest_check(link, word, reason):
    plan = run(**dict(parse_qsl(link)))
    allowed = PAGE.headlines(plan)[-1]
    assert allowed.word.say("en") == word
    assert reason in allowed.detail.say("en")


@pytest.mark.parametrize(
    ("errors", "answered", "titled"),
    [
        (3, "Within", ", within limit"),
        (0.5, "Just within", "just within limit"),
        (-0.5, "Just outside", "just outside limit"),
        (-3, "Outside", ", outside limit"),
    ],
)
def test_a_verdict_within_its_sampling_error_is_called_close(errors, answered, titled):
    verdict = run().attitude["expectation"]
    loose = "max_yearly_risk=1&max_long_term_risk=1&max_cut_chance=1"
    shown = view(f"{loose}&min_expectation={verdict.value - errors * verdict.error}")
    assert f". {answered} the board's limits" in named(shown, "headlines", "allowed")["detail"]
    assert named(shown, "charts", "expectation")["title"].endswith(titled)
    check = next(each for each in shown["verdicts"][0]["checks"] if each["key"] == "expectation")
    assert ("close" in check["figures"]) == (abs(errors) < 1)


def test_every_line_is_its_result():
    shown, result = view("real=true"), run(real=True)
    without, by_age = result.without_reserve, result.by_age
    expected = {
        ("income", "p5"): (67, result.p5),
        ("income", "crash"): (67, result.after_crash),
        ("income", "without_p50"): (67, without.p50),
        ("crash", "without"): (67, without.after_crash[:13]),
        ("cuts", "value"): (47, 100 * by_age.cut_chance),
        ("cuts", "without"): (47, 100 * without.by_age.cut_chance),
        ("cuts", "limit"): (67, [10] * 6),
        ("who-pays", "p5"): (47, 100 * by_age.reserve_effect_p5),
        ("who-pays", "p50"): (47, 100 * by_age.reserve_effect_p50),
        ("reserve", "p5"): (0, 100 * result.reserve_share_p5),
        ("spreading", "p95"): (0, 100 * result.spreading_capital_p95),
        ("change", "p5"): (68, 100 * result.change_p5),
        ("yearly-risk", "value"): (47, 100 * by_age.yearly_risk),
        ("long-term-risk", "high"): (47, 100 * (by_age.long_term_risk + result.sampling_error_by_age.long_term_risk)),
        ("expectation", "value"): (47, 100 * by_age.expectation),
    }
    for (chart, key), (first, values) in expected.items():
        line = lines(shown, chart)[key]
        assert (line["x"][0], line["y"]) == (first, pytest.approx(values, abs=1e-5)), (chart, key)
    for chart in ("yearly-risk", "long-term-risk", "expectation"):
        assert "as we read the law" in named(shown, "charts", chart)["measure"]


def test_a_second_plan_takes_the_place_of_the_scheme_without_reserve():
    shown = view("b.smoothing=1")
    assert lines(shown, "income").keys() == {f"{plan} {key}" for plan in "AB" for key in ("p5", "p50", "p95")}
    assert lines(shown, "crash").keys() == {"A crash", "B crash"}
    assert f"B\N{NO-BREAK SPACE}{run(smoothing=1).cut_size:.1%}" in named(shown, "headlines", "cut_chance")["detail"]


def test_a_plan_with_a_reserve_can_be_set_against_one_without():
    shown = view("b.reserve_start=0&b.reserve_entry=0&b.reserve_fill=0")
    assert lines(shown, "cuts")["B value"]["y"] == pytest.approx(
        100 * run().without_reserve.by_age.cut_chance, abs=1e-5
    )


def test_without_a_reserve_nothing_speaks_of_one():
    shown = view("reserve_start=0&reserve_entry=0&reserve_fill=0")
    assert not any("without" in key for chart in PAGE.views for key in lines(shown, chart))
    assert not any("reserve" in each["detail"] for each in shown["headlines"])


def test_a_picture_names_what_is_off_its_default_and_paper_names_everything():
    shown = view("b.costs=0.01")
    assert "Costs per year: A 0.3%, B 1%" in shown["footer"][0]
    assert ("Sex" in shown["footer"][0], "Sex" in shown["whole_footer"][0]) == (False, True)


def test_a_preset_keeps_the_funds_basis_and_limits():
    own = Fund("Ours").changed(DUTCH_FUND_TODAY | {"costs": 0.005, "max_cut_chance": 0.07})
    link = link_of(view("fill=fund", own, kind="example", value="flexible"))
    assert link.items() >= {"method": "roof_tile", "costs": "0.005", "max_cut_chance": "0.07", "fund": "Ours"}.items()


def test_what_the_tour_says_is_so():
    usual, bare, unspread = run(), run(preset="no-reserve"), run(preset="no-spreading")
    risky, flexible = run(preset="more-risk"), run(preset="flexible")
    assert bare.first_payout > flexible.first_payout > usual.first_payout > risky.first_payout
    assert bare.cut_chance > 2 * usual.cut_chance
    assert min(unspread.cut_chance, flexible.cut_chance) > usual.cut_chance
    assert unspread.cut_size > usual.cut_size
    assert risky.p95[10] - risky.p5[10] > usual.p95[10] - usual.p5[10]
