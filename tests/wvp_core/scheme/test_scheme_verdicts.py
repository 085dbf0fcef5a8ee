"""The scheme's verdicts at their edges, its notes, and the shape of its result."""

import json
import re
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from benchmarks.dnb_files import sheets_of, write_workbook
from wvp_core import InputError, run
from wvp_core.base.language import LANGUAGES
from wvp_core.scenarios.built_in_set import BuiltInSet
from wvp_core.scenarios.economy import Economy
from wvp_core.scheme import SchemeInputs, scheme
from wvp_core.scheme.attitude import LIMITS, attitude
from wvp_core.scheme.legal_checks import balance, design_checks
from wvp_core.scheme.notes import scheme_notes

TESTS = Path(__file__).parents[2]
MADE_UP = {"life_table": TESTS / "made-up-table.csv", "scenario_set": TESTS / "made-up-set.csv"}
FLEXIBLE = {"method": "roof_tile", "reserve_fill": 0}
AGES = np.array([62.0, 67, 72, 77])


def percentages(verdict):
    return [float(each) for each in re.findall(r"([\d.]+)%", verdict.reason)]


def checks(**given):
    """At a rate of 3.4% the statutory premium is 2% and the ceiling 0.7%."""
    return design_checks(SchemeInputs(**given), rate=0.034, capacity=0.8 if given.get("smoothing") != 1 else 1)


@pytest.mark.parametrize(
    ("method", "states"),
    [
        ("memoryless", ["holds"] + ["caution"] * 4 + ["unknown"] * 5),
        ("equal_steps", ["holds"] + ["caution"] * 9),
        ("roof_tile", ["holds"] * 5 + ["caution"] * 5),
    ],
)
def test_spreading_at_every_period(method, states):
    verdicts = [checks(method=method, smoothing=period)["spreading"] for period in range(1, 11)]
    assert [each.state for each in verdicts] == states
    assert all(("Payout page" in each.reason) == (method == "memoryless") for each in verdicts[1:])


@pytest.mark.parametrize(
    ("check", "given", "holds", "told"),
    [
        ("projection", {"markup": -0.03}, True, "no advance"),
        ("projection", {"markup": 0.001, "smoothing": 2}, False, "together with spreading"),
        ("projection", {"markup": 0.007, "smoothing": 1}, True, "ceiling of 0.70%"),
        ("projection", {"markup": 0.00701, "smoothing": 1, "equity_share": 1}, False, "0.701% is over the legal"),
        ("projection", {"markup": 0.004, "smoothing": 1, "equity_share": 0.2}, True, "the 0.40%"),
        ("projection", {"markup": 0.0041, "smoothing": 1, "equity_share": 0.2}, False, "over the 0.40%"),
        ("projection", {"fixed_decline": 0.03}, True, "no advance"),
        ("projection", FLEXIBLE | {"markup": 0.03}, True, "no advance"),
        ("projection", FLEXIBLE | {"fixed_decline": 0.005, "equity_share": 0.2}, True, "the 0.50%"),
        ("projection", FLEXIBLE | {"fixed_decline": 0.0051, "equity_share": 0.2}, False, "over the 0.50%"),
        ("projection", FLEXIBLE | {"fixed_decline": 0.0071}, False, "ceiling of 0.70%"),
        ("projection", FLEXIBLE | {"fixed_decline": 0.0071, "equity_parameter": 0.06}, True, "ceiling of 0.91%"),
        ("projection", FLEXIBLE | {"fixed_decline": 0.001, "equity_parameter": 0.02}, False, "ceiling of 0.00%"),
        ("reserve_size", FLEXIBLE | {"reserve_start": 0.15, "reserve_cap": 0.15}, True, "15%"),
        ("reserve_size", {"reserve_cap": 0.1501}, None, "15.01%"),
        ("reserve_size", {"reserve_start": 0.2}, None, "workers"),
        ("reserve_size", FLEXIBLE | {"reserve_start": 0.155}, False, "15.5%"),
        ("reserve_fill", {"reserve_entry": 0.1, "reserve_fill": 0.1}, True, "10%"),
        ("reserve_fill", {"reserve_entry": 0.1001}, False, "10.01% of a new retiree's"),
        ("reserve_fill", {"reserve_fill": 0.105}, False, "10.5% of excess"),
        ("reserve_fill", FLEXIBLE | {"reserve_entry": 0.1}, True, "nothing of returns"),
        ("reserve_fill", FLEXIBLE | {"reserve_fill": 0.0001}, False, "0.01% of excess"),
    ],
)
def test_a_check_at_its_edge(check, given, holds, told):
    verdicts = checks(**given)
    assert verdicts[check].holds is holds
    assert told in verdicts[check].reason
    assert "{" not in verdicts[check].text.say("nl")
    assert all(each.holds for name, each in verdicts.items() if name != check)


def test_a_decline_is_held_to_the_exposure_that_the_payout_study_finds():
    """A pool of 67-year-olds alone has the recovery capacity of one of them."""
    basis = {"life_table": "built-in", "curve": "dnb-2026-10", "costs": 0.003, "payments": "monthly"}
    plan = {"smoothing": 10, "equity_share": 0.1, "scenarios": 2, **basis}
    alone = run("payout", compounding="annual", policy="constant", decline_rule="none", **plan)
    pooled = run("scheme", members="new", fixed_decline=1e-9, **FLEXIBLE, **plan)
    _, ceiling, earned = percentages(pooled.law["projection"])
    assert ceiling == round(100 * alone.ceiling, 2)
    assert earned == round(100 * alone.inputs.exposure * alone.ceiling / 0.35, 2)


def test_balance_names_only_the_ages_that_lose_in_both_weathers():
    median, bad = np.array([-0.05, -0.01, -0.01001, -0.04]), np.array([0.02, -0.03, -0.02, -0.03])
    verdict = balance(SchemeInputs(), AGES, median, bad)
    assert verdict.state == "caution"
    assert verdict.reason.endswith("age 72, 1.001% and 2.0%; age 77, 4.0% and 3.0%.")
    assert balance(SchemeInputs(), AGES[:2], median[:2], bad[:2]).state == "holds"


def judged(measure, values, errors=(0, 0, 0, 0), **limits):
    lists = [SimpleNamespace(age=AGES, **dict.fromkeys(LIMITS, np.array(each))) for each in (values, errors)]
    return attitude(*lists, SchemeInputs(**limits))[measure]


@pytest.mark.parametrize("measure", ["yearly_risk", "long_term_risk", "cut_chance"])
def test_a_limit_binds_at_the_worst_age_from_67(measure):
    values = [0.9, 0.03, 0.05, 0.04]
    on, under = (judged(measure, values, **{LIMITS[measure]: limit}) for limit in (0.05, 0.04999))
    assert (on.holds, on.age, on.value, on.close) == (True, 72, 0.05, False)
    assert (under.holds, percentages(under)) == (False, [5.0, 4.999])
    assert all("72" in under.text.say(language) for language in LANGUAGES)


def test_the_expectation_binds_at_67_alone():
    assert judged("expectation", [0.5, 1.0, 0.5, 0.5]).holds
    verdict = judged("expectation", [2, 0.9999, 2, 2])
    assert (verdict.holds, verdict.age, percentages(verdict)) == (False, 67, [99.99, 100])


@pytest.mark.parametrize(
    ("values", "errors", "holds", "close"),
    [
        ([0, 0.048, 0.04, 0], [0, 0.001, 0.001, 0], True, False),
        ([0, 0.048, 0.04, 0], [0, 0.003, 0.001, 0], True, True),
        ([0, 0.048, 0.047, 0], [0, 0.001, 0.004, 0], True, True),
        ([0, 0.052, 0.04, 0], [0, 0.003, 0.001, 0], False, True),
        ([0, 0.052, 0.04, 0], [0, 0.001, 0.1, 0], False, False),
        ([0, 0.053, 0.052, 0], [0, 0.004, 0.001, 0], False, False),
    ],
)
def test_a_verdict_is_close_if_the_sampling_error_could_turn_it(values, errors, holds, close):
    verdict = judged("yearly_risk", values, errors)
    assert (verdict.holds, verdict.close, "It is close" in verdict.reason) == (holds, close, close)


def test_the_verdicts_on_the_reference_case():
    result = run("scheme", max_long_term_risk=0.28, min_expectation=1.165, **MADE_UP)
    assert {name: each.holds for name, each in result.attitude.items()} == {
        "yearly_risk": True,
        "long_term_risk": False,
        "cut_chance": True,
        "expectation": False,
    }
    assert result.attitude["expectation"].value == pytest.approx(1.1644504)
    assert result.attitude["expectation"].close
    assert list(result.law) == ["spreading", "projection", "reserve_size", "reserve_fill", "balance"]


@pytest.mark.parametrize(
    ("given", "found", "told"),
    [
        ({}, {"rate_move": -0.005}, None),
        ({}, {"rate_move": -0.0091}, "falls by 0.91 percentage points"),
        ({}, {"rate_move": 0.0051}, "rises by 0.51"),
        ({}, {"died_out": 12}, "dies out after 12 years"),
        ({}, {"scenarios": 1999}, "only 1,999 scenarios"),
        ({"inflow": 0}, {}, "last survivors"),
        ({"inflow": 0, "reserve_start": 0, "reserve_fill": 0}, {}, None),
        ({"reserve_start": 0.1}, {}, None),
        ({"reserve_start": 0.1001}, {}, "10.01%, above its cap of 10.00%"),
        ({"spreading_start": -0.1, "spreading_limit": 0.1}, {}, None),
        ({"spreading_start": -0.15, "spreading_limit": 0.1}, {}, "−15.0%, beyond its bound of 10.0%"),
        ({"spreading_start": 0.15, "spreading_limit": 0.1, "method": "equal_steps"}, {}, None),
    ],
)
def test_a_note_stands_only_where_it_applies(given, found, told):
    notes = scheme_notes(SchemeInputs(**given), **{"rate_move": 0, "died_out": None, "scenarios": 2000} | found)
    assert [told in str(note) for note in notes] == ([True] if told else [])


def test_a_script_gets_what_the_page_would_put_right():
    result = run("scheme", method="roof_tile", reserve_start=0.12, scenarios=20)
    assert (result.inputs.reserve_fill, result.inputs.reserve_cap) == (0.05, 0.1)
    assert result.law["reserve_fill"].holds is False
    assert any("above its cap" in note for note in result.notes)


@pytest.mark.parametrize("study", ["scheme", "scheme-map"])
def test_a_set_without_a_part_is_refused_by_name(study, tmp_path):
    sheets = [(name, list(rows)) for name, rows in sheets_of(BuiltInSet(Economy(), range(2), seed=1, years=100))]
    with pytest.raises(InputError, match="needs future real interest rates") as refusal:
        run(study, scenario_set=write_workbook(tmp_path / "set.xlsx", sheets[:8]))
    assert refusal.value.field == "scenario_set"


def test_the_result_as_a_table_and_as_plain_data():
    result = scheme(SchemeInputs(scenarios=20))
    years, plain = result.to_frame(), json.loads(json.dumps(result.to_dict(), allow_nan=False))["results"]
    assert years.loc[0, "p50"] == pytest.approx(result.first_payout)
    assert years.loc[0, "without_reserve_p50"] == pytest.approx(result.first_payout / 0.95)
    assert years["change_p5"].isna().tolist() == [True] + [False] * (len(years) - 1)
    assert plain["by_age"]["age"] == plain["without_reserve"]["by_age"]["age"] == list(range(47, 93, 5))
    assert plain["sampling_error"]["expectation"] == plain["sampling_error_by_age"]["expectation"][4] > 0
    assert plain["attitude"]["cut_chance"].keys() == {"holds", "reason"}
