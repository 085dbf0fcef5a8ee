import numpy as np
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

import wvp_core
from benchmarks.dnb_files import sheets_of, write_csv, write_workbook
from tests.shared_data import shared_file
from wvp_core.base import store
from wvp_core.base.errors import FileError, InputError
from wvp_core.basis.sets import open_scenarios, require, studies_served
from wvp_core.readers.dnb import curve_of_workbook
from wvp_core.readers.kinds import SCENARIO_SET
from wvp_core.scenarios.cautions import BEFORE_COSTS
from wvp_core.scenarios.dnb_set import open_set
from wvp_core.scenarios.economy import Economy
from wvp_core.studies import STUDIES

OPENING_STATE = ("0_Parameters", [["v0", 0.018267144], ["r0", -0.002168935], ["π0", 0.004902292]])


def assert_same(found, expected):
    assert (found.count, found.years, found.parts) == (expected.count, expected.years, expected.parts)
    questions = [("equity_returns", 100), ("inflation", 100)]
    questions += [(prices, year, 101) for prices in ("nominal_prices", "real_prices") for year in (0, 3, 100)]
    for method, *arguments in questions:
        np.testing.assert_allclose(getattr(found, method)(*arguments), getattr(expected, method)(*arguments), 1e-12)
    assert found.opening_curve().rates == pytest.approx(expected.opening_curve().rates)


def said(scenarios):
    return " ".join(map(str, scenarios.remarks))


@pytest.mark.parametrize(("write", "misleading_name"), [(write_csv, "set.xlsx"), (write_workbook, "set.xls")])
def test_a_written_set_reads_back_the_same(write, misleading_name, sheets, original, imported, tmp_path):
    progress = []
    found = imported(write(tmp_path / misleading_name, sheets.values()), progress.append)
    assert_same(found, original)
    assert_same(found.chunk(1, 4).chunk(1, 9), original.chunk(2, 4))
    assert found.remarks == (BEFORE_COSTS,)
    assert progress == sorted(progress)
    assert 0 < progress[0] < progress[-1] == 1
    forwards = np.diff(np.log(found.nominal_prices(5, 110)), axis=0)
    assert forwards[100:] == pytest.approx(np.tile(forwards[99], (9, 1)))


def as_dutch_excel(text):
    return "".join(line.replace(",", ";").replace(".", ",") + ";" * (100 - line.count(",")) + "\r\n" for line in text)


@pytest.mark.parametrize(
    ("save", "encoding"),
    [
        (as_dutch_excel, "utf-8-sig"),
        (lambda lines: "\n".join(lines).replace(",", "\t"), "utf-16"),
        (lambda lines: "Scenario's één\n\n" + "\n\n".join(lines) + "\nBron: DNB\n", "cp1252"),
        (lambda lines: "".join('"' + line.replace(",", '","') + '"\r' for line in lines), "ascii"),
    ],
)
def test_a_csv_may_be_saved_in_other_ways(save, encoding, sheets, original, imported, tmp_path):
    source = write_csv(tmp_path / "set.csv", sheets.values())
    source.write_bytes(save(source.read_text().splitlines()).encode(encoding))
    assert_same(imported(source), original)


def test_sheets_go_by_their_number(sheets, original, imported, tmp_path):
    english = [(f"{number}_English", rows) for number, (_, rows) in reversed(sheets.items())]
    found = imported(write_workbook(tmp_path / "set", [("Notes", [["a"]]), *english, ("4_Copy", sheets[5][1])]))
    assert_same(found, original)
    assert "4_Copy was skipped" in said(found)


@pytest.mark.parametrize(
    ("write", "numbers", "parts", "remark", "serves"),
    [
        (write_csv, range(1, 9), "equity inflation nominal_curve", "after sheet 8", "real terms, at its own"),
        (write_csv, range(1, 7), "equity inflation", "after sheet 6", "real terms, at the interest rate that"),
        (write_csv, [4], "equity", "taken as equity returns", "nominal terms only"),
        (write_workbook, [1, 3, 4, 7, 8], "equity", "without these sheets: 2", "nominal terms only"),
        (write_workbook, [6], "inflation", "", "serves no study"),
    ],
)
def test_a_partial_set_gives_what_it_has(write, numbers, parts, remark, serves, sheets, imported, tmp_path):
    found = imported(write(tmp_path / "set", [sheets[number] for number in numbers]))
    assert (found.count, found.parts) == (4, set(parts.split()))
    assert remark in said(found)
    assert serves in str(studies_served(found.parts))


def test_a_study_opens_a_stored_set_and_hears_what_it_lacks(sheets, original, tmp_path):
    name = store.add(SCENARIO_SET, write_workbook(tmp_path / "set", [("4", [row[:30] for row in sheets[4][1]])]))
    first, more = (open_scenarios(name, economy=Economy(), count=count, seed=9, years=30) for count in (3, 10))
    assert first.equity_returns(30) == pytest.approx(original.equity_returns(30)[:, :3])
    assert more.count == 4
    assert "fewer than the 10" in said(more)
    require(name, ["equity"], 30, 10**9)
    with pytest.raises(InputError, match="needs 31 years of scenarios, and the file has 30"):
        require(name, ["equity"], 31, None)
    with pytest.raises(InputError, match=r"needs Dutch inflation \(sheet 6\) and future real interest rates"):
        require(name, ["equity", "real_curve", "inflation"], 5, None)


def test_a_sheet_may_start_anywhere_and_faults_keep_their_place(sheets, original, imported, tmp_path):
    def written(last):
        with xlsxwriter.Workbook(tmp_path / "set.xlsx") as workbook:
            sheet = workbook.add_worksheet("4_Equity")
            sheet.write(2, 1, "Title")
            for row, values in enumerate(sheets[4][1], 4):
                sheet.write_row(row, 1, values)
            sheet.write(7, 100, last)
        return tmp_path / "set.xlsx"

    as_text = str(sheets[4][1][-1][-1]).replace(".", ",")
    assert imported(written(as_text)).equity_returns(100) == pytest.approx(original.equity_returns(100))
    for wrong in (True, -2, "x"):
        with pytest.raises(FileError, match="row 8, column 101"):
            imported(written(wrong))


def test_a_damaged_store_says_so(sheets, imported, tmp_path):
    imported(write_csv(tmp_path / "set", [sheets[4]]))
    [stored] = tmp_path.glob("*/4.npy")
    (tmp_path / "content.json").write_bytes((stored.parent / "content.json").read_bytes())
    (tmp_path / "4.npy").write_bytes(stored.read_bytes()[:500])
    with pytest.raises(FileError, match="damaged"):
        open_set(tmp_path)


def test_the_curve_of_a_workbook_without_parameters_comes_from_its_states(sheets, original, tmp_path):
    curve = curve_of_workbook(write_workbook(tmp_path / "set", sheets.values()))
    assert curve.rates == pytest.approx(original.opening_curve().rates)
    assert curve_of_workbook(write_csv(tmp_path / "set", sheets.values())) is None


def test_the_real_parameters_give_the_published_opening_curve(imported):
    source = shared_file("data/dnb-2024q1-parameters-phi-psi.xlsx")
    found = imported(source)
    assert (found.count, found.parts) == (0, set())
    assert "no scenarios" in said(found)
    for curve in (found.opening_curve(), curve_of_workbook(source)):
        assert [curve.rate(years) for years in (1, 10, 30)] == pytest.approx([0.03339, 0.02415, 0.02199], abs=5e-6)


def test_the_real_equity_sheet_is_read_and_not_the_users_copy(imported):
    source = shared_file("data/dnb-2024q4-equity-100-scenarios.xlsx")
    found = imported(source)
    assert (found.count, found.years, found.parts) == (100, 100, {"equity"})
    assert found.equity_returns(2)[:, 0] == pytest.approx([0.1418, -0.1315], abs=5e-5)
    assert found.opening_curve() is None
    assert curve_of_workbook(source) is None


@pytest.mark.parametrize("study", [name for name, study in STUDIES.items() if "scenario_set" in study.model.declared()])
def test_a_workbook_without_scenarios_or_parameters_is_refused_for_that(study, sheets, tmp_path):
    source = write_workbook(tmp_path / "set", [OPENING_STATE, sheets[7], sheets[8]])
    with pytest.raises(InputError, match="has no scenarios, only an opening curve") as refusal:
        wvp_core.run(study, scenario_set=source)
    assert refusal.value.field == "scenario_set"


def test_unsmoothed_bond_prices_get_a_note_and_smoothed_ones_do_not(sheets, imported, tmp_path):
    source = shared_file("data/dnb-2024q1-parameters-phi-psi.xlsx")
    with CalamineWorkbook.from_path(source) as book:
        _, phi, psi = ((name, book.get_sheet_by_name(name).to_python()) for name in book.sheet_names)
    unsmoothed = imported(write_workbook(tmp_path / "raw", [OPENING_STATE, phi, psi]))
    assert "30-year bond earns 62% in year 1 and −30% the year after" in said(unsmoothed)
    assert "swing" not in said(imported(source)), "The model smooths the prices that it draws."
    smooth = np.array(phi[1])
    for year in range(1, 100):
        smooth[:, year] = (smooth[:, year - 1] + smooth[:, year + 1]) / 2
    assert "swing" not in said(imported(write_workbook(tmp_path / "set", [OPENING_STATE, ("7", smooth.tolist()), psi])))

    whole = write_csv(tmp_path / "set.csv", (sheets | {7: phi}).values())
    notes = " ".join(wvp_core.run("payout", scenario_set=whole).notes)
    assert "swing widely" in notes
    assert "before costs" in notes


def test_a_set_of_one_scenario_is_refused_for_that(original, tmp_path):
    with pytest.raises(InputError, match="has a single scenario"):
        wvp_core.run("payout", scenario_set=write_csv(tmp_path / "one.csv", sheets_of(original.chunk(0, 1))))
