import json

import numpy as np
import pytest

from tests.shared_data import shared_file
from tests.wvp_core.readers.small_files import AGES, MEN, WOMEN, cbs, changed, hmd, table, text, workbook, xtbml
from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.readers.kinds import LIFE_TABLE
from wvp_core.readers.life_tables import read_life_table

PLAIN = table(["age", "qx"], MEN)
ALIVE = 1e5 * np.cumprod(np.append(1, 1 - MEN[:-1]))
LONG = [[sex, *row] for sex, deaths in (("M", MEN), ("V", WOMEN)) for row in table(None, deaths)]


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "file").write_bytes(content)
        return read_life_table(tmp_path / "file")

    return read


def said(life_table):
    return " ".join(map(str, life_table.remarks))


def by_year(deaths):
    return table(["x", 2025, 2026], deaths, deaths * 0.9)


def test_ag_workbook_gives_its_newest_edition(read):
    sheets = {"qx mannen 2020": by_year(WOMEN), "qx vrouwen 2020": by_year(MEN), "ecx mannen 2022": by_year(20 - MEN)}
    found = read(workbook(sheets | {"qx mannen 2022": by_year(MEN), "qx vrouwen 2022": by_year(WOMEN)}))
    assert found.years == (2025, 2026)
    assert found.deaths["male"][:, 0] == pytest.approx(MEN)
    assert found.deaths["female"][:, 1] == pytest.approx(WOMEN * 0.9)
    assert "“qx mannen 2022”, “qx vrouwen 2022”" in said(found)


@pytest.mark.parametrize("corner", ["x", ""])
def test_ag_csv(read, corner):
    found = read(text(changed(by_year(MEN), 1, 1, corner), encoding="utf-8-sig"))
    assert (found.years, found.deaths["unisex"][:, 1]) == ((2025, 2026), pytest.approx(MEN * 0.9))


def test_cbs_ages_become_exact(read):
    found = read(cbs())
    assert (found.years, found.last_age) == ((2025,), 110)
    assert found.deaths["female"][:-1, 0] == pytest.approx((WOMEN[:-1] + WOMEN[1:]) / 2)
    assert "31 December" in said(found)


def test_hmd(read):
    found = read(hmd())
    assert (found.years, found.deaths["female"][:, 1]) == ((2018, 2019), pytest.approx(WOMEN))
    assert (list(found.deaths), found.remarks) == (["female"], ())


def test_xtbml(read):
    assert read(xtbml(about="<TableName>Utopia - Male</TableName>")).deaths["male"][:, 0] == pytest.approx(MEN)


@pytest.mark.parametrize(
    "rows",
    [
        table(["Leeftijd", "Vrouwen", "Mannen"], WOMEN, MEN),
        table(["age", "q_x male", "l_x male", "q_x female", "q_x total"], MEN, ALIVE, WOMEN, (MEN + WOMEN) / 2),
        [["", "Men", "Women"], *table(["age", "qx", "qx"], MEN, WOMEN)],
        [["geslacht", "leeftijd", "sterftekans"], *LONG],
        LONG,
    ],
)
def test_sexes_in_columns_or_rows(read, rows):
    deaths = read(text(rows)).deaths
    assert {sex: own[:, 0] for sex, own in deaths.items()} == {
        "male": pytest.approx(MEN),
        "female": pytest.approx(WOMEN),
    }


@pytest.mark.parametrize("header", [["age", "lx"], None])
@pytest.mark.parametrize("alive", [ALIVE, ALIVE / 1e5, [f"{count:,.0f}".replace(",", ".") for count in ALIVE]])
def test_survivors(read, header, alive):
    found = read(text(table(header, alive), ";"))
    assert found.survival(60, "unisex", 2027).alive[:40] == pytest.approx(ALIVE[:40] / 1e5, abs=1e-5)
    assert ("survivors" in said(found)) == (header is None)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (text(PLAIN[:10] + PLAIN[11:]), "Row 11: age 69 is missing"),
        (text([*PLAIN, PLAIN[3]]), "Row 53: this age is also in row 4"),
        (text(changed(PLAIN, 9, 1, 67.5)), "Row 9: column 1 is not an age"),
        (text(changed(PLAIN, 9, 2, 1.2)), "Row 9: column 2 is not a probability"),
        (text(changed(PLAIN, 9, 2, -0.1)), "Row 9: column 2 is not a probability"),
        (text(changed(PLAIN, 9, 2, 1)), "Row 9: everyone dies"),
        (text(table(["age", "qx"], MEN * 100)), "put % or ‰ in its header"),
        (text(table(["age", "qx (%)"], MEN)), "look like fractions"),
        (text(table(None, 1 - MEN)), "fall with age"),
        (text(table(["age", "ex"], 20 - MEN)), "No life table"),
        (text(table(["age", "a", "b"], MEN, WOMEN)), "not clear what columns 2 and 3 hold"),
        (text(changed(table(["age", "lx"], ALIVE), 9, 2, 99_999)), "Row 9: .* never rises"),
        (text(changed(LONG, 9, 1, "?")), "Row 9: column 1 is not a sex"),
        (text(PLAIN[:20]), "Row 20: the table stops at age 78"),
        (text(table(["age", "lx"], ALIVE)[:20]), "Row 20: the table stops at age 78"),
        (text(LONG[:-5]), "Row 97: age 106 is missing"),
        (xtbml()[:-40], "the XML is not valid"),
        (xtbml('<!DOCTYPE XTbML [<!ENTITY name "text">]>'), "DTD or entities"),
        (xtbml(about="<Table/>"), "a second table"),
        (xtbml(about="<ScalingFactor>3</ScalingFactor>"), "ScalingFactor"),
        (xtbml(about="<ContentType>Projection Scale</ContentType>"), "no death probabilities"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_faults(read, content, cause):
    with pytest.raises(FileError, match=cause):
        read(content)


def test_a_table_that_stops_somewhat_early_says_so(read):
    assert "The life table stops at age 92" in said(read(text(PLAIN[: AGES.index(92) + 2])))
    assert "stops" not in said(read(text(PLAIN)))


def test_publishers_files_give_the_reference_payouts():
    cases = json.loads(shared_file("reference/lives.json").read_text())
    cases = [case for case in cases if case["inputs"].get("life_table", "").startswith("data/")]
    assert len(cases) > 10
    for case in cases:
        inputs = {"age": 67, "sex": "unisex", "start_year": 2027} | case["inputs"]
        life_table = store.load(LIFE_TABLE, store.add(LIFE_TABLE, shared_file(inputs.pop("life_table"))))
        alive = life_table.survival(**inputs).alive
        years = np.arange(len(alive))
        price = alive @ np.exp(-0.01 * years - np.cumsum(np.minimum(years, 10) * 0.0014))
        assert 100_000 / 12 / price == pytest.approx(case["expect"]["first_payout"], rel=1e-6)
