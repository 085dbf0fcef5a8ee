"""`uploads-format-1/data` is what commit e9c6e18 kept of the made-up files in `sources`. It is never edited."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

import wvp_core
from tests.released.calls import upload
from wvp_core.base import store
from wvp_core.readers.kinds import KINDS

FIXTURE = Path(__file__).with_name("uploads-format-1")
SOURCES = {path.stem: path for path in (FIXTURE / "sources").iterdir()}
COOKIE = "1" * 64
HASHES = {
    "life_table": "bdb2f55f9429edc9faa8678c69959d98",
    "curve": "a8e0f57d8a9f27ab737d20a5629a2aa5",
    "scenario_set": "74ecead7945d49fe3ea7a62aab0f4cb3",
    "members": "50d7cba3a5e7c08237190081c2416b55",
    "inflation": "b153827e20591cfd7b2b9c9bd6bbe527",
}
FACTS = {
    "life_table": {"life_expectancy": "19.0 years", "by_sex": "17.4 / 20.5", "ages": "60–115"},
    "curve": {"ten_year_rate": "2.50%", "thirty_year_rate": "2.75%", "longest_maturity": "30 years"},
    "scenario_set": {"scenarios": "3", "years": "20"},
    "members": {"members": "100", "mean_age": "72.8 years", "mean_payout": "€1,060"},
    "inflation": {"average_inflation": "4.0%", "highest_inflation": "9.0% in 2004", "years": "2001–2006"},
}
# A study, the input that takes the file, other inputs, and a result as the release gave it.
RUNS = {
    "life_table": ("payout", "life_table", {"exposure": 0.2}, "first_payout", 504.5504198061693),
    "curve": ("payout", "curve", {"exposure": 0.2}, "first_payout", 544.5642227932567),
    "scenario_set": ("payout", "scenario_set", {"exposure": 0.2, "real": True}, "first_payout", 536.6741253504791),
    "members": ("indexation", "members", {}, "ftk", 0.04663981022041011),
    "inflation": ("inflation-shock", "history", {}, "nominal_left", 0.6001197615303231),
}


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))
    return shutil.copytree(FIXTURE / "data", tmp_path / "data")


@pytest.fixture
def client(server):
    client = server.test_client()
    client.set_cookie("wvp_owner", COOKIE)
    return client


def opened(kind):
    return store.load(KINDS[kind], HASHES[kind])


def listed(client, language="en"):
    return {file["kind"]: file for file in client.get(f"/api/files?lang={language}").json["files"]}


def test_the_shelf_lists_each_file_with_its_name_and_preview(client):
    files = listed(client)
    assert {kind: file["id"] for kind, file in files.items()} == HASHES
    for kind, file in files.items():
        assert file["name"] == f"Made-up {kind.replace('_', ' ')} é{SOURCES[kind].suffix}"
        assert {fact["name"]: fact["value"] for fact in file["facts"]}.items() >= FACTS[kind].items()
        assert file["chart"]["figure"]["data"]
        assert any(link["link"].startswith(f"{RUNS[kind][0]}?") for link in file["links"])
    assert "Maturities in between are interpolated." in files["curve"]["remarks"]
    assert "Tussenliggende looptijden worden geïnterpoleerd." in listed(client, "nl")["curve"]["remarks"]


@pytest.mark.parametrize("kind", HASHES)
def test_a_study_gives_the_released_result_on_each_file(kind):
    study, field, others, name, value = RUNS[kind]
    assert getattr(wvp_core.run(study, **{field: HASHES[kind]}, **others), name) == pytest.approx(value, rel=1e-9)


def test_the_small_files_hold_the_values_of_their_sources():
    table, curve, roll, history = map(opened, ("life_table", "curve", "members", "inflation"))
    ages, men, women = np.loadtxt(SOURCES["life_table"], delimiter=",", skiprows=1).T
    assert table.first_age == ages[0]
    assert [deaths.ravel().tolist() for deaths in table.deaths.values()] == [men.tolist(), women.tolist()]
    assert (curve.maturities.tolist(), curve.rates.tolist()) == ([1, 5, 10, 30], [0.02, 0.0225, 0.025, 0.0275])
    assert (roll.groups.tolist(), roll.by_birth, roll.counts.tolist()) == ([67, 70, 80, 90], False, [40, 30, 20, 10])
    assert roll.payouts.tolist() == [48_000, 33_000, 18_000, 7000]
    assert (history.first_year, history.rates.tolist()) == (2001, [0.025, 0.015, 0.06, 0.09, 0.03, 0.02])


def test_the_set_holds_the_values_of_its_source():
    with CalamineWorkbook.from_path(SOURCES["scenario_set"]) as book:
        sheets = {int(n.split("_")[0]): np.array(book.get_sheet_by_name(n).to_python()) for n in book.sheet_names}
    found, state = opened("scenario_set"), np.array([sheets[number][:, 7] for number in (1, 2, 3)])
    assert found.equity_returns(20).tolist() == sheets[4].T.tolist()
    assert found.inflation(20).tolist() == sheets[6].T.tolist()
    for prices, phi, psi in ((found.nominal_prices, 7, 8), (found.real_prices, 11, 10)):
        assert np.log(prices(7, 101)[1:]) == pytest.approx(sheets[phi][:, [7]] + sheets[psi] @ state)


def test_a_released_file_can_be_renamed_and_deleted(client, data):
    for kind, file in HASHES.items():
        client.patch(f"/api/files/{kind}/{file}", json={"name": "Other"})
        assert listed(client)[kind]["name"] == "Other"
        client.delete(f"/api/files/{kind}/{file}", content_type="application/json")
    assert not list(data.glob("files/*/*"))
    assert not list(data.glob("shelves/*/*"))


def is_outdated(remarks):
    return any("Load the same file again" in remark for remark in remarks)


@pytest.mark.parametrize("kind", HASHES)
def test_a_released_file_asks_to_be_loaded_again_and_its_path_does_that(kind, client):
    study, field, others, name, value = RUNS[kind]
    assert is_outdated(listed(client)[kind]["remarks"])
    assert is_outdated(wvp_core.run(study, **{field: HASHES[kind]}, **others).notes)
    anew = wvp_core.run(study, **{field: SOURCES[kind]}, **others)
    assert (getattr(anew.inputs, field), getattr(anew, name)) == (HASHES[kind], pytest.approx(value, rel=1e-9))
    assert not is_outdated([*anew.notes, *listed(client)[kind]["remarks"]])


def test_no_cache_serves_a_misreading_once_another_process_has_read_the_file_anew(client, data):
    content = data / "files/curve" / HASHES["curve"] / "content.json"
    content.write_text(content.read_text().replace("[0.02, 0.0225,", "[0.01, 0.0125,"))
    links = {
        "payout": "scenario_set=built-in&scenarios=100",
        "best-plan": "years=5",
        "lifecycle": "scenarios=100",
        "one-life": "scenarios=100",
    }

    def views(file):
        asked = (client.post(f"/api/{s}/view", json={"link": f"curve={file}&{link}"}).json for s, link in links.items())
        return [(view["headlines"], [chart["figure"] for chart in view["charts"]], view["notes"]) for view in asked]

    misread, source = views(HASHES["curve"]), SOURCES["curve"].read_bytes()
    assert upload(client, "curve", "again.csv", source)["file"] == HASHES["curve"]
    assert listed(client)["curve"]["name"] == "Made-up curve é.csv"
    # The same figures under a hash that no cache knows.
    (data / "twin").write_bytes(source.replace(b"\r", b""))
    right = views(store.add(KINDS["curve"], data / "twin"))
    assert views(HASHES["curve"]) == right
    assert all(before[0] != after[0] for before, after in zip(misread, right, strict=True))
