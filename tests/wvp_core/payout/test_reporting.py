"""The age at which the later pension is reported."""

import numpy as np
import pytest

from wvp_core import run
from wvp_core.payout.reporting import reported_together


@pytest.mark.parametrize(
    ("given", "year", "age"),
    [
        ({}, 19, None),
        ({"years": 40, "report_age": 70}, 39, None),
        ({"age": 67}, 18, 85),
        ({"age": 60, "report_age": 90}, 30, 90),
        ({"age": 85}, 1, 86),
        ({"age": 95, "real": True}, 1, 96),
    ],
)
def test_every_study_reports_the_payout_of_that_year(given, year, age):
    plan = given | {"smoothing": 5, "exposure": 0.2}
    payout, chart, best, event = (run(study, **plan) for study in ("payout", "plan-map", "best-plan", "what-if"))
    assert {(each.reported_year, each.reported_age) for each in (payout, chart, best, event)} == {(year, age)}
    (dot,) = chart.reported_p5[(chart.smoothing == 5) & (chart.exposure == 0.2)]
    assert [payout.reported_p5, chart.own.reported_p5, dot, best.own.reported_p5] == pytest.approx(
        [payout.p5[year]] * 4
    )
    assert (payout.reported_p50, payout.reported_p95) == (payout.p50[year], payout.p95[year])
    assert event.reported_payout == event.path[year]
    moved = age not in (None, given.get("report_age", 85))
    for each in (payout, chart, best, event):
        assert any("reported at age" in note for note in each.notes) == moved


def test_an_age_beyond_the_table_stops_at_its_last_payment(tmp_path):
    table = tmp_path / "short.csv"
    table.write_text("age,qx\n" + "".join(f"{age},{0.01 * 1.1 ** (age - 60):.4f}\n" for age in range(60, 101)))
    result = run("payout", life_table=table, report_age=120)
    assert (result.reported_age, result.reported_p5) == (100, result.p5[-1])
    assert "reported at age 100" in " ".join(result.notes)


def test_the_last_results_keep_to_the_last_year_that_many_reach():
    result, payout = run("plan-map", age=67), run("payout", age=67)
    assert (result.last_year, result.last_age) == (35, 102)
    assert result.own.last_p5 == pytest.approx(payout.p5[35])
    assert np.array_equal(result.last_p5, run("plan-map", age=67, report_age=70).last_p5)


@pytest.mark.parametrize("study", ["payout", "plan-map", "best-plan", "what-if"])
@pytest.mark.parametrize(
    ("plans", "moments"),
    [
        ([{"age": 67}, {"age": 60}], [(18, 85), (25, 85)]),
        ([{"age": 67}, {"age": 90}], [(24, 91), (1, 91)]),
        ([{"years": 25}, {"years": 20}], [(19, None), (19, None)]),
        ([{"age": 67}, {"years": 10}], [(9, None), (9, None)]),
    ],
)
def test_compared_plans_share_one_moment(study, plans, moments):
    results = reported_together([run(study, **plan) for plan in plans])
    assert [(each.reported_year, each.reported_age) for each in results] == moments
    if study in ("plan-map", "best-plan"):
        assert results[0].own.reported_p5 == pytest.approx(run("payout", **plans[0]).p5[moments[0][0]])


@pytest.mark.parametrize("given", [{}, {"preset": "netherlands-today"}, {"volatility": 0}, {"markup": 0.03}])
def test_efficient_plans_are_the_legal_ones_that_none_beats(given):
    result = run("plan-map", **given)
    plans = np.round([result.first_payout, result.reported_p5], 6).T.tolist()
    legal = [plan for plan, is_legal in zip(plans, result.legal, strict=True) if is_legal]
    unbeaten = [not any(rival != own and rival[0] >= own[0] and rival[1] >= own[1] for rival in legal) for own in plans]
    assert result.efficient.tolist() == (result.legal & unbeaten).tolist()


@pytest.mark.parametrize(
    ("given", "year", "falls_further"),
    [
        ({}, 10, False),
        ({"smoothing": 1, "crash_year": 4}, 4, False),
        ({"preset": "netherlands-today"}, 3, False),
        ({"preset": "netherlands-today", "real": True}, 18, True),
        ({"preset": "netherlands-today", "crash_year": 25}, 27, False),
        ({"decline_rule": "none", "crash_size": -0.01, "crash_year": 10}, 10, False),
        ({"fixed_decline": 0.02}, 19, False),
    ],
)
def test_the_lowest_point_after_a_crash_is_a_loss(given, year, falls_further):
    result = run("what-if", scenarios=50, **given)
    assert (result.lowest_year, result.falls_further) == (year, falls_further)
    assert result.lowest_payout == result.path[year]
    assert result.lowest_against_expected == pytest.approx(result.path[year] / result.expected_path[year] - 1)
    assert result.lowest_against_expected < 0


def test_a_crash_after_the_last_payment_has_no_lowest_point():
    result = run("what-if", scenarios=50, crash_year=20)
    assert (result.lowest_year, result.lowest_payout, result.lowest_against_expected) == (None, None, None)
