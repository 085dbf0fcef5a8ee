import json
from contextlib import suppress

import numpy as np
import pytest

from tests.shared_data import shared_file
from tests.wvp_core.readers.small_files import changed, curve, table, text, workbook
from wvp_core.base.errors import FileError
from wvp_core.readers.inflation import read_inflation
from wvp_core.readers.templates import template

YEARS = range(2001, 2009)
PERCENTS = np.array([4.1, 2.0, -0.4, 0.0, 1.3, 9.5, 3.2, 2.4])
BY_YEAR = dict(zip(map(str, YEARS), PERCENTS.tolist(), strict=True))


def rows(header=("year", "inflation"), values=PERCENTS):
    return table(header, values, keys=YEARS)


def as_json(content, encoding="utf-8"):
    return json.dumps(content, indent=1).encode(encoding)


variants = {
    "percent": text(rows()),
    "fractions": text(rows(values=PERCENTS / 100)),
    "no header": text(rows(None)),
    "signs": text(rows(values=[f"{each}%" for each in PERCENTS])),
    "newest first": text([rows()[0], *rows()[:0:-1]]),
    "columns swapped": text([row[::-1] for row in rows()]),
    "dutch excel": text([["Prijzen"], *rows(["Jaar", "Inflatie (%)"]), ["Bron: CBS"]], ";", ",", "utf-16", "\r\n"),
    "statline": text(
        table(
            ["Perioden", "CPI (2015=100)", "Jaarmutatie CPI", "Jaarmutatie CPI afgeleid"],
            PERCENTS + 100,
            PERCENTS,
            PERCENTS / 2,
            keys=[f"{year}*" for year in YEARS],
        ),
        ";",
        ",",
    ),
    "workbook": workbook({"notes": [["About"]], "figures": rows()}),
    "json": as_json(BY_YEAR),
    "json with a source": as_json({"bron": "jaarmutatie (%)", "data": BY_YEAR}, "utf-8-sig"),
    "json pairs": as_json(rows(None), "utf-16"),
    "json records": as_json(
        {"value": [{"ID": 1, "Perioden": f"{y}JJ00", "JaarmutatieCPI_1": v} for y, v in BY_YEAR.items()]}
    ),
}


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "file").write_bytes(content)
        return read_inflation(tmp_path / "file")

    return read


@pytest.mark.parametrize("name", variants)
def test_variants_give_the_same_history(read, name):
    found = read(variants[name])
    assert (found.first_year, found.rates) == (2001, pytest.approx(PERCENTS / 100))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (text([*rows(), [2003, 1]]), "Row 10: this year occurs twice: it is also in row 4"),
        (text(rows()[:3] + rows()[4:]), "The year 2003 is missing"),
        (text(changed(rows(), 4, 1, "2003MM01")), "Row 4: column 1 is not a year"),
        (text(changed(rows(), 4, 2, "#N/A")), "Row 4: column 2 holds the Excel error"),
        (text(changed(rows(values=PERCENTS / 100), 4, 2, 2.5)), "Row 4: column 2, read as fractions"),
        (text(rows(values=PERCENTS + 100)), "not a price index"),
        (text(rows(values=PERCENTS / 100 + 1)), "not clear"),
        (text(rows(["year", "inflation (%)"], PERCENTS / 100)), "not clear"),
        (text(rows(["jaar", "rente"])), "does not hold"),
        (text(table(["year", "DE", "BE"], PERCENTS, PERCENTS, keys=YEARS)), "several columns.*“DE”, “BE”"),
        (text(curve()), "No yearly inflation"),
        (as_json({"a": 1}), "No yearly inflation"),
        (as_json(BY_YEAR)[:40], "breaks off"),
        (as_json(BY_YEAR | {"2004": None}), "Entry 4: column 2 is empty"),
        (as_json({"de": BY_YEAR, "be": BY_YEAR}), "several series.*in entry 1, the one in entry 9"),
        (b'{"2001": 2.5, "2001": 3.5}', "occurs twice"),
        (b"[" * 100_000, "too deeply"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_faults(read, content, cause):
    with pytest.raises(FileError, match=cause):
        read(content)


@pytest.mark.parametrize("name", variants)
def test_a_mangled_file_is_read_soundly_or_refused(read, name):
    random, content = np.random.default_rng(1), variants[name]
    for start in random.integers(len(content), size=20):
        before, after = content[:start], content[start + 1 :]
        for mangled in (before, before + after, before + random.bytes(1) + after):
            with suppress(FileError):
                assert np.abs(read(mangled).rates).max() <= 0.5


@pytest.mark.parametrize("language", ["en", "nl"])
def test_the_template_can_be_read(read, language):
    assert read(template("inflation", language)).last_year == 2025


def test_the_file_of_cbs():
    found = read_inflation(shared_file("data/cbs-inflation-1963-2025.json"))
    assert (found.first_year, found.last_year, found.peak) == (1963, 2025, (1975, pytest.approx(0.102)))
