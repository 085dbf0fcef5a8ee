from datetime import date, datetime

import numpy as np
import pytest

from tests.shared_data import shared_file
from tests.wvp_core.readers.small_files import changed, text, workbook
from wvp_core.base import store
from wvp_core.base.errors import FileError, InputError
from wvp_core.basis.lives import survival
from wvp_core.basis.membership import members_of
from wvp_core.collective import FundInputs
from wvp_core.readers.kinds import MEMBERS
from wvp_core.readers.templates import template

PEOPLE = [
    ["naam", "bsn", "geboortedatum", "uitkering per maand"],
    ["Zwartjes", 123456782, "14-03-1955", 1000.25],
    ["Quist", 987654321, "01-12-1955", 500.5],
    ["Uyttenbroek", 111222333, "02-01-1963", 812.345],
    ["Xhofleer", 444555666, "02-01-1980", ""],
]
PERSONAL = ["Zwartjes", "Quist", "Uyttenbroek", "123456782", "987654321", "14-03", "1000.25", "500.5"]


@pytest.fixture
def add(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))

    def added(content):
        (tmp_path / "file").write_bytes(content.encode() if isinstance(content, str) else content)
        return store.add(MEMBERS, tmp_path / "file")

    return added


@pytest.fixture
def read(add):
    return lambda content: store.load(MEMBERS, add(content))


def members(name, year=2027):
    return members_of(name, FundInputs(start_year=year))


def said(result):
    return " ".join(map(str, result.remarks))


def test_a_stable_fund_follows_the_life_table_and_a_new_one_is_all_67():
    stable = members("stable")
    assert stable.counts / stable.counts[0] == pytest.approx(survival(FundInputs(), 67).alive)
    assert stable.ages[0] == 67
    assert members("new").ages.tolist() == [67]


@pytest.mark.parametrize(
    "content",
    [
        "age,number,payout\n67,10,100\n70,1200,50\n",
        "Leeftijd;Aantal;Totale uitkering per jaar\n67 jaar;10;€ 12.000,-\n70 jaar;1.200;€ 720.000,00\nSom;1.210\n",
        "age,men,women,total,total payout a month\n70,200,1000,1200,60000\n67,10,,10,1000\n",
        "age,men,women,pension men,pension women\n67,5,5,150,50\n70,600,600,40,60\n",
        "sex,age,number,annual pension\nm,67,4,1200\nf,67,6,1200\ntotal,67,10,1200\nf,70,1200,600\n",
        "jaar;leeftijd;aantal;uitkering\n2024;67;3;1\n2025;67;10;100\n2025;70;1200;50\nBron: het fonds\n",
        "year of birth,men,women,total pension\n1960,4,6,1000\n1957,600,600,60000\n",
        "geboortejaar;aantal;gemiddelde uitkering\n1960;10;100\n1957;1.200;50\n",
    ],
)
def test_totals_in_any_layout(add, content):
    found = members(add(content))
    assert (found.ages.tolist(), found.counts.tolist()) == ([67, 70], [10, 1200])
    assert found.payouts == pytest.approx([1000, 60000])


@pytest.mark.parametrize(
    "content",
    [
        text(PEOPLE),
        text(PEOPLE)[:-1],
        text(PEOPLE, ";", ",", "utf-16", "\r\n", '"'),
        text([["Deelnemers per 1 januari"], [], *PEOPLE, ["", "", "", ""], ["Totaal", "", "", 2313.1]], ";", ","),
        text([*PEOPLE[:3], [], PEOPLE[0], *PEOPLE[3:]], "\t"),
        text(changed(PEOPLE, 2, 4, "€ 1.000,25"), ";", ",", "cp1252"),
        workbook({"Uitleg": [["Zie het volgende blad"]], "Leden": changed(PEOPLE, 2, 3, datetime(1955, 3, 14))}),
        workbook({"Leden": changed(changed(PEOPLE, 2, 3, date(1955, 3, 14)), 3, 3, 20424)}),
    ],
    ids=range(8),
)
def test_a_row_per_member_is_stored_as_totals_only(add, read, content):
    found = members(add(content))
    assert (found.ages.tolist(), found.counts.tolist()) == ([64, 72], [1, 2])
    assert found.payouts == pytest.approx([812.345, 1500.75])
    assert "without a payout are left out: 1." in said(read(content))
    assert members(add(content), 2030).ages.tolist() == [67, 75]
    kept = "".join(path.read_text() for path in store.data_folder().rglob("*") if path.is_file())
    assert "1500.75" in kept
    assert not [detail for detail in PERSONAL if detail in kept]


@pytest.mark.parametrize(
    "spelling",
    [
        "14-3-1955",
        "3/14/1955",
        "1955-03-14",
        "14.03.55",
        "3/14/55",
        "55-03-14",
        "19550314",
        "14031955",
        "20162",
        "14-mrt-55",
        "14 maart 1955",
        "Mar-55",
        "Monday, March 14, 1955",
        "maandag 14 maart 1955",
        "14th March 1955",
        "3/14/1955 12:00 AM",
        "1955-03-14T00:00:00",
    ],
)
def test_spellings_of_a_date(read, spelling):
    assert read(f"id;date of birth\n1;{spelling}\n").groups.tolist() == [1955]


def test_a_short_row_is_a_member_without_a_payout(read):
    assert read('dob;payout\n1955-01-01;"1.000,50"\n1956-01-01\n1957-01-01;20,5\n').payouts.tolist() == [1000.5, 20.5]


def test_the_whole_column_settles_where_a_short_year_stands(read):
    assert read("dob\n28-03-30\n01-02-55\n01-02-05\n").groups.tolist() == [1930, 1955, 2005]
    assert read("dob\n28-03-30\n55-02-01\n").groups.tolist() == [1928, 1955]
    with pytest.raises(FileError, match="four digits"):
        read("dob\n28-03-30\n")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (text(changed(PEOPLE, 3, 3, "31-02-1955")), "Row 3: column 3 holds no date"),
        (text(changed(PEOPLE, 3, 3, "")), "Row 3: column 3 is empty"),
        (text([*PEOPLE[:2], ["Quist", 1], *PEOPLE[2:]]), "Row 3: column 3 is empty"),
        (text(changed(PEOPLE, 3, 1, "Quist,Quist")), "Row 3: column 3 holds no date"),
        (text(changed(PEOPLE, 3, 4, "Quist")), "Row 3: column 4 holds no number"),
        (text(changed(PEOPLE, 3, 4, -1)), "Row 3: column 4 holds no number"),
        (text(changed(PEOPLE, 3, 4, "500,5")), "Row 3: there are more cells"),
        (text(changed(PEOPLE, 3, 1, '"Quist')), "Row 3: a quotation mark"),
        (text(changed(PEOPLE, 1, 2, "pensioen")), "Several columns"),
        (text(PEOPLE[1:]), "date of birth"),
        (workbook({"a": PEOPLE, "b": PEOPLE}), "Several sheets"),
        ("name,age\nQuist,67\nZwartjes,68\n", "no column headed “number”"),
        ("age,number\n67,1\nQuist,2\n68,1\n", "Row 3: column 1 holds no age"),
        ("age,number\n67,1\n67,2\n", "also in row 2"),
        ("age,number\n67,0\n", "no members"),
        ("age,number,payout\n67,1,0\n", "No member has a payout"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_a_refusal_names_the_cause_and_nobody(read, content, cause):
    with pytest.raises(FileError, match=cause) as refusal:
        read(content)
    assert not [detail for detail in PERSONAL if detail in str(refusal.value)]


def test_who_is_left_out_is_noted(add):
    found = members(add("age,number\n40,7\n67,2\n130,3\n"))
    assert found.ages.tolist() == [67]
    assert "under 67 are left out as not yet retired: 7." in said(found)
    assert "are left out: 3." in said(found)
    with pytest.raises(InputError, match="someone aged 67 to 120"):
        members(add("age,number\n40,7\n"))


def test_the_population_of_cbs(add):
    source = shared_file("data/cbs-bevolking-2000-2025.csv")
    ages, latest = np.loadtxt(source, delimiter=",", skiprows=1, usecols=(1, -1), encoding="utf-8").T
    found = members(add(source.read_bytes()))
    assert found.ages.tolist() == list(range(67, 106))
    assert found.counts.sum() == latest[ages >= 67].sum()


@pytest.mark.parametrize("language", ["en", "nl"])
def test_the_template_reads_back(read, language):
    roll = read(template("members", language))
    assert (roll.groups[0], roll.counts[0], roll.payouts[0]) == (67, 500, 600_000)
