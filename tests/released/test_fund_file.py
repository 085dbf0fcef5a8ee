"""The fund's file of version 1, on a machine that has none of its files."""

from pathlib import Path

import pytest
from click.testing import CliRunner

import wvp_core
from components.cli.run import run

FUND = Path(__file__).with_name("fund-version-1.json")
SOURCES = Path(__file__).with_name("uploads-format-1") / "sources"
BASIS = {"costs": 0.004, "payments": "monthly", "partner_pension": 0.7, "mortality_factor": 0.9, "capital": 250_000}


@pytest.fixture(autouse=True)
def empty_store(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path))


def test_it_gives_the_numbers_of_the_files_that_it_was_made_of():
    payout, fund = wvp_core.run("payout", fund=FUND, scenario_set="none"), wvp_core.run("indexation", fund=str(FUND))
    table = {"life_table": SOURCES / "life_table.csv"}
    expected = wvp_core.run("payout", **BASIS, **table, curve=SOURCES / "curve.csv", age=68, decline_rule="legal_max")
    assert list(payout.p5) == list(expected.p5)
    assert all(name in payout.notes[0] for name in ["Fonds Één", "life_table.csv", "curve.csv", "not use: members"])
    assert fund.to_frame().equals(wvp_core.run("indexation", **table, members=SOURCES / "members.csv").to_frame())


def test_the_command_line_names_the_set_to_load_and_lets_given_inputs_win():
    missing = CliRunner().invoke(run, ["payout", "--fund", str(FUND)])
    assert missing.exit_code == 2
    assert "“scenario_set.xlsx” is not here" in missing.output
    given = ["scenario_set=none", "costs=1%", "fixed_decline=0.5%", "--format", "json"]
    said = CliRunner().invoke(run, ["best-plan", "--fund", str(FUND), *given]).output
    assert all(each in said for each in ['"costs": 0.01', '"decline_rule": "fixed"', '"max_yearly_fall": 0.03'])
