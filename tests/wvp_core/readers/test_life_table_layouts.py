"""Life tables in the layouts of their publishers, with made-up figures."""

import json

import numpy as np
import pytest

from tests.wvp_core.readers.small_files import AGES, MEN, WOMEN, table, text, workbook
from wvp_core.base.errors import FileError
from wvp_core.base.language import LANGUAGES
from wvp_core.readers.life_tables import read_life_table

SEXES = {"M": MEN, "F": WOMEN}
RATES = {sex: -np.log1p(-deaths) for sex, deaths in SEXES.items()}
CODES = [f"Y{age}" for age in AGES[:-1]] + ["Y_GE110"]
CBS_CODES = [str(10000 + 100 * age if age < 100 else 19801 + age) for age in AGES[:-1]] + ["22200"]


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "file").write_bytes(content if isinstance(content, bytes) else text(content))
        return read_life_table(tmp_path / "file")

    return read


def long(*labels, values=SEXES, ages=CODES, sexes="MF"):
    pairs = zip(sexes, values.values(), strict=True)
    return [[*labels, sex, *row] for sex, own in pairs for row in table(None, own, keys=ages)]


def eurostat(*parts):
    return [["indic_de", "geo", "TIME_PERIOD", "sex", "age", "OBS_VALUE"], *(row for part in parts for row in part)]


def ons(factor):
    men, women = (table(["age", "mx", "qx"], RATES[sex], SEXES[sex] * factor) for sex in "MF")
    rows = [[*left, "", *right] for left, right in zip(men, women, strict=True)]
    return [["National life tables"], ["Males", "", "", "", "Females"], *rows]


def hmd(title, men=RATES["M"]):
    rows = [[2023, *row] for row in table(None, RATES["F"], men)]
    return text([[f"Utopia, {title} (period 1x1)"], ["Year", "Age", "Female", "Male"], *rows], "  ")


def counted(header, start=0):
    rows = table(None, MEN, WOMEN)
    return [[header, "age", "qx men", "qx women"], *([start + at, *row] for at, row in enumerate(rows))]


HALVED = {sex: deaths / 2 for sex, deaths in SEXES.items()}
LAYOUTS = {
    "plain": (table(["age", "qx men", "qx women"], MEN, WOMEN), None),
    "pandas": (counted(""), None),
    "R": (counted("X", 1), None),
    "an ID": (counted("age_id", 7), None),
    "a counter and no word for age": ([["", "Alter", "qx men", "qx women"], *counted("")[1:]], "column 2 is taken"),
    "birthdays": (table(["Age", "qx m", "qx f"], MEN, WOMEN, keys=[f"{age}–{age + 1}" for age in AGES]), None),
    "units": ([["age", "qx m", "qx f"], ["years", "‰", "‰"], *table(None, MEN * 1000, WOMEN * 1000)], None),
    "Eurostat": (eurostat(long("PROBDEATH", "NL", 2023)), None),
    "countries and indicators": (
        eurostat(
            long("DEATHRATE", "NL", 2023, values=HALVED),
            long("PROBDEATH", "BE", 2024, values=HALVED),
            long("PROBDEATH", "NL", 2023),
            long("LIFEXP", "NL", 2023, values=HALVED),
        ),
        "“NL” is used",
    ),
    "Eurostat's rates": (eurostat(long("DEATHRATE", "NL", 2023, values=RATES)), "exp"),
    "Eurostat's TSV": (
        text(
            [
                ["freq,indic_de,sex,age,geo\\TIME_PERIOD", "2023 ", "2024 "],
                *([f"A,PROBDEATH,{sex},{age},NL", f"{q} p", ": "] for sex, age, q in long()),
            ],
            "\t",
        ),
        "left out: 2024",
    ),
    "CBS's codes": (
        [
            ["ID", "Perioden", "Geslacht", "Leeftijd", "Sterftekans_1"],
            *([at, *row] for at, row in enumerate(long("2024JJ00", ages=CBS_CODES, sexes=["3000", "4000"]))),
        ],
        None,
    ),
    "numbered sexes": ([["sex", "age", "qx"], *long(sexes="12")], "sex 1 is taken as men"),
    "HMD's rates": (hmd("Death rates"), "exp"),
    "a column of rates": (table(["age", "mx men", "mx women"], *RATES.values()), "exp"),
    "ONS": (workbook({"Notes": [["Read this"]], "2019-2021": ons(0.5), "2021-2023": ons(1)}), "2021-2023"),
    "periods among the years": (
        [["period", "sex", "age", "qx"], *long("2020 tot 2025", values=HALVED), *long(2024)],
        None,
    ),
    "a header of two rows": (
        [["Exact age", "Male", "", "Female"], ["", "qx", "ex", "qx", "ex"], *table(None, MEN, WOMEN, WOMEN, MEN)],
        None,
    ),
    "rates per 1,000": (
        table(["age", "mx men per 1.000", "mx women per 1.000"], *(1000 * m for m in RATES.values())),
        "exp",
    ),
    "across": ([["age", *AGES], ["qx men", *MEN], ["qx women", *WOMEN]], None),
    "across, by year": ([["sex", "year", *CODES], ["M", 2024, *MEN], ["F", 2024, *WOMEN]], "does not say"),
    "JSON records": (json.dumps([{"sex": s, "age": a, "qx": q} for s, a, q in long(ages=AGES)]).encode(), None),
    "a JSON object": (
        json.dumps({"men": dict(table(None, MEN)), "women": dict(table(None, WOMEN))}).encode(),
        "does not say",
    ),
    "a broken label": (
        text(table(["age", "qx m", "qx f"], MEN, WOMEN, keys=[*AGES[:-1], "110 jaar\nof ouder"]), ";"),
        None,
    ),
}


@pytest.mark.parametrize(("content", "remark"), LAYOUTS.values(), ids=LAYOUTS)
def test_every_layout_gives_the_same_table_and_remarks_only_on_a_guess(read, content, remark):
    found = read(content)
    assert (found.first_age, found.last_age) == (60, 110)
    assert found.deaths["male"][:, -1] == pytest.approx(MEN)
    assert found.deaths["female"][:, -1] == pytest.approx(WOMEN)
    assert remark in " ".join(map(str, found.remarks)) if remark else not found.remarks
    for language, kind in zip(LANGUAGES, ("life table", "sterftetafel"), strict=True):
        assert all(kind in said.say(language).lower() for said in found.remarks)


REFUSED = {
    "bands, such as “60-64”": [["", "age", "qx"], *([at, f"{60 + 5 * at}-{64 + 5 * at}", 0.1] for at in range(9))],
    "age bands": table(["age", "qx"], MEN[::5], keys=AGES[::5]),
    "Row 2: column 2 is not an age": [["", "age", "qx"], *([at, "sixty", q] for at, q in enumerate(MEN))],
    "No life table": table(["nr", "qx"], MEN, keys=range(1, 52)),
    "row numbers": table(["", "qx"], MEN, keys=range(51)),
    "“BE”, “DE”": eurostat(long("PROBDEATH", "BE", 2023), long("PROBDEATH", "DE", 2023)),
    "No life table was": eurostat(long("PROBSURV", "NL", 2023)),
    "No life table was found": hmd("Deaths"),
    "another age": table(["age", "qx men", "age", "qx women"], MEN, np.array(AGES) + 3, WOMEN),
    "by year of birth": [["qx by year of birth"], *table(["age", 1950, 1960], MEN, WOMEN)],
    "keep one.$": workbook({"Table": table(["age", "a", "b"], MEN, WOMEN)}),
}


@pytest.mark.parametrize(("cause", "content"), REFUSED.items(), ids=REFUSED)
def test_refusals(read, cause, content):
    with pytest.raises(FileError, match=cause):
        read(content)


def test_of_columns_for_countries_the_dutch_one_is_used(read):
    found = read(table(["age", "Belgium", "Netherlands"], WOMEN, MEN))
    assert found.deaths["unisex"][:, 0] == pytest.approx(MEN)
    assert "Netherlands" in " ".join(map(str, found.remarks))


def test_observed_rates_may_have_gaps_at_the_highest_ages(read):
    found = read(hmd("Death rates", [*map(str, RATES["M"][:-2]), ".", "."]))
    assert found.deaths["male"][-3:, 0] == pytest.approx([MEN[-3]] * 3)


def test_a_closing_one_does_not_hide_that_the_table_stops_early(read):
    assert "stops at age 90" in str(read([*table(["age", "qx"], MEN)[:31], [90, 1]]).remarks[0])
