import json
from pathlib import Path

import pytest

import wvp_core
from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.my_fund.basis import Fund
from wvp_core.my_fund.file import read_fund, write_fund
from wvp_core.readers.kinds import CURVE

RELEASED = Path(__file__).parents[2] / "released"
RATES = RELEASED / "uploads-format-1/sources/curve.csv"


@pytest.fixture(autouse=True)
def empty_store(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))


def edited(place, value):
    document = inside = json.loads((RELEASED / "fund-version-1.json").read_bytes())
    *steps, last = (int(step) if step.isdigit() else step for step in place.split("."))
    for step in steps:
        inside = inside[step]
    inside[last] = value
    return json.dumps(document).encode()


@pytest.mark.parametrize("is_loaded_first", [True, False])
def test_a_file_cannot_put_other_content_under_the_hash_of_an_upload(is_loaded_first):
    if is_loaded_first:
        store.add(CURVE, RATES)
    forged = edited("files.curve.content.rates.0", 0.25)
    fund, _ = read_fund(forged)
    real = store.add(CURVE, RATES)
    assert real == json.loads(forged)["basis"]["curve"] != fund.values["curve"]
    assert store.load(CURVE, real).rates[0] != store.load(CURVE, fund.values["curve"]).rates[0] == 0.25


def test_a_file_that_is_already_here_keeps_its_hash():
    curve = store.add(CURVE, RATES)
    fund = Fund("Ours", file_names={curve: "rates.csv"}).changed({"curve": curve, "costs": "0,2%"})
    assert read_fund(write_fund(fund, ["curve"])) == (fund, ["curve"])
    assert b"maturities" not in write_fund(fund, [])


@pytest.mark.parametrize(
    ("place", "value", "told"),
    [
        ("version", 2, "version 2"),
        ("format", "wvp-plans", "no fund's file"),
        ("name", " \0", "needs a name"),
        ("basis.costs", 3, "basis.costs"),
        ("basis.cost", 0, "did you mean costs"),
        ("basis.curve", str(RATES), "basis.curve"),
        ("files.curve.content.rates.0", float("nan"), "rates.0"),
        ("files.curve.content.maturities.0", 900, "must rise"),
        ("files.life_table.content.years", [2030, 2031, 2032, 2033], "for each year"),
        ("files.members.content.counts", [1], "one total"),
        ("files.scenario_set.content", {}, "only be named"),
    ],
)
def test_damage_is_named_and_nothing_is_stored(place, value, told):
    with pytest.raises(FileError, match=told):
        read_fund(edited(place, value))
    assert not store.data_folder().exists()


def test_a_missing_file_names_the_fund(tmp_path):
    with pytest.raises(wvp_core.InputError, match=r"fund=.*cannot be opened"):
        wvp_core.run("payout", fund=tmp_path / "nothing.json")


@pytest.mark.parametrize("study", ["scheme", "scheme-map"])
def test_the_scheme_takes_the_whole_basis_but_the_typical_age(study):
    few = {"scenario_set": "cp2022", "scenarios": 4}
    files = {name: RATES.with_stem(name) for name in ("life_table", "curve", "members")}
    basis = {
        "costs": 0.004,
        "partner_pension": 0.7,
        "mortality_factor": 0.9,
        "capital": 250_000,
        "max_cut_chance": 0.08,
    }
    on_fund = wvp_core.run(study, fund=RELEASED / "fund-version-1.json", **few)
    assert on_fund.to_dict()["results"] == wvp_core.run(study, **few, **files, **basis).to_dict()["results"]
    assert on_fund.inputs.max_cut_chance == 0.08
    assert on_fund.notes[0].endswith("does not use: typical age, limits on a plan.")
