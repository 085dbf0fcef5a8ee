import json
from io import StringIO
from pathlib import Path

import pandas as pd
import pytest

from wvp_core import run


def test_the_table_shows_inputs_results_verdicts_and_notes(wvp):
    done = wvp("run", "payout", "smoothing=11", "preset=figure-1c", "inflation=3%")
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    first_payout = run("payout", preset="figure-1c", smoothing=11).first_payout
    assert (done.exit_code, done.stderr) == (0, "")
    assert {"smoothing 11", "policy constant", f"first_payout {first_payout:.2f}"} <= set(lines)
    assert any(line.startswith("law.smoothing_period no: Spreading over 11 years") for line in lines)
    assert lines[-1].startswith("inflation is not used.")


def test_the_table_wraps_its_columns_and_keeps_each_value_in_its_year(wvp):
    text = wvp("run", "payout").stdout
    rows = [line.split() for line in text.partition("By year")[2].splitlines()]
    assert max(map(len, text.splitlines())) <= 100
    assert {name for row in rows if row[:1] == ["year"] for name in row[1:]} == set(run("payout").to_frame())
    assert ["19", "493.36", "316.40", "478.07", "722.34"] in [row[:5] for row in rows]


def test_json_is_the_result_with_every_input_as_used(wvp):
    done = wvp("run", "payout", "capital=45.000", "volatility=15%", "sharpe=0,3", "real=true", "--format", "json")
    assert json.loads(done.stdout) == run("payout", capital=45_000, volatility=0.15, sharpe=0.3, real=True).to_dict()


def test_csv_is_the_yearly_table_and_its_notes_go_to_stderr(wvp):
    done = wvp("run", "payout", "inflation=3%", "--format", "csv")
    pd.testing.assert_frame_equal(pd.read_csv(StringIO(done.stdout), index_col="year"), run("payout").to_frame())
    assert done.stderr.startswith("Note: inflation is not used.")


def test_the_workbook_is_the_pages_in_english(wvp):
    assert wvp("run", "payout", "real=true", "final_equity_share=0", "--output", "plan.xlsx").output == ""
    sheets = pd.read_excel("plan.xlsx", None, engine="openpyxl")
    years = pd.read_excel("plan.xlsx", "By year", header=3, index_col=0, engine="openpyxl")
    assert list(sheets) == ["Summary", "Inputs", "Verdicts", "Results", "By year", "Calculator", "Steps", "Pots"]
    pd.testing.assert_frame_equal(years, run("payout", real=True).to_frame())
    summary = sheets["Summary"]["Payout"].dropna().tolist()
    assert "http://127.0.0.1:8050/payout?v=1&final_equity_share=0&real=true&lang=en" in summary
    assert any(line.startswith("final_equity_share is not used.") for line in summary)


def test_the_workbook_names_a_file_by_its_path(wvp):
    Path("=1+1").write_text("maturity,rate\n1,0.02\n30,0.03\n")
    assert wvp("run", "payout", "curve==1+1", "--output", "plan.xlsx").output == ""
    assert "=1+1" in pd.read_excel("plan.xlsx", "Inputs", header=2, engine="openpyxl")["Value"].tolist()


@pytest.mark.parametrize(("name", "format_name"), [("a.JSON", "json"), ("a.csv", "csv"), ("a.txt", "table")])
def test_the_file_name_chooses_the_format(wvp, name, format_name):
    assert wvp("run", "payout", "--output", name).output == ""
    assert Path(name).read_text(encoding="utf-8") == wvp("run", "payout", "--format", format_name).stdout


def test_a_given_format_wins_over_the_file_name(wvp):
    wvp("run", "payout", "--format", "json", "--output", "a.csv")
    assert json.loads(Path("a.csv").read_bytes())["study"] == "payout"


def test_the_table_keeps_lists_out_of_the_single_figures(wvp):
    assert "funding_ratios.0" not in wvp("run", "indexation").stdout
    assert "sweep.best_floor" in wvp("run", "lifecycle", "scenarios=1000").stdout
