import pytest

import wvp_core
from components.decision.comparison import compared
from components.decision.record import read_decision
from components.state.bases import BASIS
from wvp_core.decision.kinds import KINDS

LIFE = "study=payout&life_table=built-in&"


def comparison(link):
    decision, messages = read_decision(link)
    assert not messages
    return compared(decision, "en", lambda study, plan: study.compute(plan), lambda _: {})


def rows(link):
    return {row.key: row for section in comparison(link).sections for row in section.rows}


@pytest.mark.parametrize("kind", KINDS.values())
def test_every_input_is_policy_a_term_or_basis(kind):
    assert set(kind.basis) == set(BASIS) & set(kind.study.model.declared())


def test_schemes_are_reported_at_85_against_one_set_of_limits():
    link = "study=scheme&scenarios=200&max_cut_chance=0.2&a.name=Calm&b.name=Bare&b.reserve_start=0&b.reserve_entry=0"
    link += "&b.reserve_fill=0&choice=a"
    calm = wvp_core.run("scheme", scenarios=200)
    bare = wvp_core.run("scheme", scenarios=200, reserve_start=0, reserve_entry=0, reserve_fill=0)
    table, other = rows(link), comparison(link).candidates[1]
    assert [cell.value for cell in table["p5"].cells] == [calm.p5[18], bare.p5[18]]
    assert [cell.value for cell in table["ten_year_p5"].cells] == [calm.ten_year_p5, bare.ten_year_p5]
    assert f"at 85 it is €{calm.p5[18]:.0f} to" in str(comparison(link).charts()["income"][1].title).replace(
        "\xa0", " "
    )
    assert [cell.verdict.holds for cell in table["cut_chance"].cells] == [True, False]
    assert (str(table["cut_chance"].limit), "smoothing" in table) == ("at most 20%", False)
    start, bad = round(bare.first_payout) - round(calm.first_payout), round(bare.p5[18]) - round(calm.p5[18])
    cuts = [f"{each.attitude['cut_chance'].value:.1%}" for each in (bare, calm)]
    assert str(other.trade_off) == (
        f"Starts €{start} higher; in bad weather €{abs(bad)} {'lower' if bad < 0 else 'higher'} at 85; "
        f"a cut in {cuts[0]} of years instead of {cuts[1]}; breaks a limit."
    )


@pytest.mark.parametrize(
    ("link", "label", "years"),
    [
        (LIFE + "a.age=67&b.age=70", "Median at 85", (18, 15)),
        (LIFE + "a.age=67&b.age=90", "Median at 91", (24, 1)),
        (LIFE + "report_age=75&a.name=X&b.smoothing=1", "Median at 75", (8, 8)),
        ("study=payout&a.years=20&b.years=12", "Median in year 11", (11, 11)),
        ("study=payout&a.years=10&b.life_table=built-in", "Median in year 9", (9, 9)),
    ],
)
def test_all_plans_are_reported_at_one_moment_at_which_they_are_paid(link, label, years):
    row, plans = rows(link)["p50"], comparison(link).candidates
    assert str(row.label) == label
    assert [cell.value for cell in row.cells] == [
        each.result.p50[year] for each, year in zip(plans, years, strict=True)
    ]


def test_the_best_plan_meets_its_limits_and_a_bolder_one_does_not():
    best = wvp_core.run("best-plan", max_yearly_fall=0.02)
    shared = f"study=payout&max_yearly_fall=0.02&decline_rule=legal_max&smoothing={best.best.smoothing}"
    link = f"{shared}&a.exposure={best.best.exposure}&b.exposure={best.best.exposure + 0.001}&choice=b"
    assert [each.figures.passes for each in comparison(link).candidates] == [True, False]
    assert "It breaks a limit of the board: fall in a bad year." in map(str, comparison(link).findings)


def test_a_missing_file_marks_its_plan_and_stays_in_the_link():
    found = comparison(f"study=payout&a.name=X&b.name=Y&b.curve={'ab' * 16}")
    assert [each.name for each in found.candidates] == ["X", "Y (incomplete)"]
    assert (str(found.faults[0])[:4], "that file is not here" in str(found.faults[0])) == ("“Y”:", True)
    assert f"b.curve={'ab' * 16}" in found.decision.link


@pytest.mark.parametrize("real", [False, True])
def test_purchasing_power_says_that_it_makes_a_limit_stricter(real):
    notes = comparison(f"study=payout&a.name=X&real={real}").notes
    assert any("the same limit is stricter" in str(note) for note in notes) == real
