import json

import pytest

import wvp_core
from benchmarks.dnb_files import write_workbook
from components.library.sections.economy_fans import economy_fans
from components.library.sections.scenario_set import SCENARIO_SETS
from tests.shared_data import shared_file
from wvp_core import InputError
from wvp_core.base.errors import FileError
from wvp_core.basis.economy import EconomyInputs
from wvp_core.facts.cp2022_parameters import PARAMETERS_2024Q1
from wvp_core.readers.dnb import import_set
from wvp_core.scenarios.dnb_set import open_set
from wvp_core.studies import STUDIES


def workbook(folder, changes=()):
    """A change to None takes the row out."""
    rows = [["", name, value] for name, value in (PARAMETERS_2024Q1 | dict(changes)).items() if value is not None]
    return write_workbook(
        folder / "parameters.xlsx", [("0_Parameters", [["", "", ""], ["", "Parameter", "Waarde"], *rows])]
    )


def test_a_parameter_sheet_alone_gives_its_own_economy(tmp_path):
    def median(**inputs):
        return wvp_core.run("lifecycle", scenarios=50, **inputs).p50

    same = median(scenario_set="cp2022", risk_scale=1)
    assert median(scenario_set=workbook(tmp_path)) == pytest.approx(same, rel=1e-10)
    assert median(scenario_set=workbook(tmp_path), risk_scale=0.75) == pytest.approx(
        median(scenario_set="cp2022"), rel=1e-10
    )
    assert median(scenario_set=workbook(tmp_path, {"ηs": "0,08"})) > 1.1 * same


def test_an_empty_row_does_no_harm(imported, tmp_path):
    rows = [list(each) for each in PARAMETERS_2024Q1.items()]
    source = write_workbook(tmp_path / "gap", [("0", [*rows[:5], ["", ""], *rows[5:]])])
    assert imported(source).parameters.values == pytest.approx(tuple(PARAMETERS_2024Q1.values()))


def test_leaving_the_file_takes_back_its_scale_of_risk(tmp_path):
    study = STUDIES["payout"]
    plan, _ = study.amend(study.defaults(), {"scenario_set": workbook(tmp_path), "scenarios": 50})
    assert plan.risk_scale == 1
    assert study.amend(plan, {"scenario_set": "cp2022"})[0].risk_scale == 0.75


def test_dnbs_workbook_opens_at_its_own_curve_unless_another_is_chosen():
    given = {"scenario_set": shared_file("data/dnb-2024q1-parameters-phi-psi.xlsx"), "scenarios": 50}
    assert EconomyInputs(**given).scenarios_over(1).opening_curve().rate(10) == pytest.approx(0.02415, abs=5e-6)
    other = EconomyInputs(**given, curve="dnb-2026-10").scenarios_over(1)
    assert other.opening_curve().rate(10) == pytest.approx(0.03446)
    result = wvp_core.run("payout", **given)
    assert "rate" in result.inputs.idle()
    assert "not DNB's set" in " ".join(result.notes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ω": "x"}, r"row 23, column 3: entry 21 \(ω\) must be a number"),
        ({"σS2": ""}, r"entry 36 \(σS2\) is missing"),
        ({"π0": None}, r"entry 47 \(π0\) is missing"),
        ({"Kv,r": None}, r"entry 8 \(Kv,r\) belongs here"),
        ({"ω": 0.7}, r"ω² may be at most .* 21 \(ω\)"),
        ({"ω": 0}, r"entry 21 \(ω\) must lie between"),
        ({"Kv,v": -1}, r"entry 7 \(Kv,v\) must lie between"),
        ({"Γ(2,2)": -3}, r"entry 29 \(Γ\(2,2\)\) must lie between"),
        ({"ηs": 6.7}, r"entry 33 \(ηs\) must lie between"),
        ({"Kr,r": -0.3}, r"do not return to their mean.* 10 \(Kr,r\)"),
        ({"Mπ,π": -0.1}, r"do not return to their mean.* 20 \(Mπ,π\)"),
        ({"σr1": 0.3}, r"impossible bond prices.* 24 \(σr1\)"),
        ({"σS4": 0.9}, r"impossible equity returns.* 38 \(σS4\)"),
        ({"σΠ5": 0.5}, r"impossible inflation.* 44 \(σΠ5\)"),
    ],
)
def test_a_refusal_names_the_entry(tmp_path, changes, message):
    with pytest.raises(InputError, match=message):
        wvp_core.run("payout", scenario_set=workbook(tmp_path, changes))


def test_damaged_stored_parameters_are_refused(tmp_path):
    import_set(workbook(tmp_path), tmp_path, lambda _: None)
    content = json.loads((tmp_path / "content.json").read_text())
    (tmp_path / "content.json").write_text(json.dumps(content | {"parameters": content["parameters"][1:]}))
    with pytest.raises(FileError, match="damaged"):
        open_set(tmp_path)


def test_the_preview_shows_the_economy_of_the_parameters(imported, tmp_path):
    preview = SCENARIO_SETS.preview(imported(workbook(tmp_path)))
    assert "serves every study" in preview.remarks[0].say("en")
    assert "not DNB's set" in preview.chart.note.say("en")
    assert [line.y[0] for line in preview.chart.series] == pytest.approx([0.03446] * 3)


def test_a_loaded_set_has_the_fans_of_its_parts(imported, sheets, original, tmp_path):
    whole = economy_fans(imported(write_workbook(tmp_path / "whole", sheets.values())))
    assert list(whole) == ["rate", "inflation", "equity"]
    assert whole["rate"].series[1].y[0] == pytest.approx(original.opening_curve().rate(10))
    part = economy_fans(imported(write_workbook(tmp_path / "part", [sheets[4]])))
    assert list(part) == ["equity"]
    assert (part["equity"].series[1].y[0], part["equity"].note) == (100, None)
