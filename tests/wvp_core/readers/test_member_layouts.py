"""Membership files with totals, codes and units, which must all count every member once."""

import json
from itertools import product

import numpy as np
import pytest

from tests.wvp_core.readers.small_files import text, workbook
from wvp_core.base.errors import FileError
from wvp_core.base.language import LANGUAGES
from wvp_core.readers.members import read_members

AGES = [67, 68, 69, 70]
MEN, WOMEN = np.array([50, 31, 22, 14]), np.array([50, 43, 35, 27])
ALL = MEN + WOMEN


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "file").write_bytes(content if isinstance(content, bytes) else text(content, ";"))
        return read_members(tmp_path / "file")

    return read


def block(counts, *labels, ages=AGES):
    return [[*labels, age, count] for age, count in zip(ages, counts.tolist(), strict=True)]


def long(name, groups, ages=AGES):
    return [[name, "age", "number"], *(row for label, own in groups.items() for row in block(own, label, ages=ages))]


def wide(header, *columns):
    return [header, *map(list, zip(AGES, *columns, strict=True))]


PLAIN = wide(["age", "number"], ALL)
CODES = ["Y67", "Y68", "Y69", "Y70"]
LAYOUTS = {
    "plain": (PLAIN, None),
    "T": (long("sex", {"F": WOMEN, "M": MEN, "T": ALL}), None),
    "any name": (long("sex", {"Z": ALL, "F": WOMEN, "M": MEN}), "Row 2: this row adds up"),
    "no name": (long("sex", {"F": WOMEN, "M": MEN, "": ALL}), "adds up"),
    "numbered sexes": (long("sex", {1: MEN, 2: WOMEN, 9: ALL}), "adds up"),
    "a part missing": (long("sex", {"F": WOMEN - 2, "M": MEN, "T": ALL}), "the total is used"),
    "statuses": (long("status", {"OP": MEN, "PP": WOMEN}), "added up"),
    "an unknown column": (long("wat", {"a": MEN, "b": WOMEN, "c": ALL}), "adds up"),
    "nested": (long("regio", {"Land": ALL, "Noord": MEN, "Fr": MEN - 9, "Gr": MEN * 0 + 9, "Zuid": WOMEN}), "adds up"),
    "a hierarchy": (
        [
            ["regio", "status", "age", "number"],
            *block(MEN - 9, "N", "a"),
            *block(MEN * 0 + 9, "N", "b"),
            *block(MEN, "N", "Subtotaal"),
            *block(WOMEN, "Z", "a"),
            *block(WOMEN, "Z", "Subtotaal"),
            *block(ALL, "Fonds", ""),
        ],
        "adds up",
    ),
    "a pivot table": (
        [row if row[1] in ("age", 67) else ["", *row[1:]] for row in long("sex", {"M": MEN, "F": WOMEN, "T": ALL})],
        None,
    ),
    "a closing row": ([*PLAIN, ["Het hele fonds", 272]], "Row 6: this row adds up"),
    "an opening row": ([PLAIN[0], ["Iedereen", 272], *PLAIN[1:]], "Row 2: this row adds up"),
    "a total with a mean age": ([*long("sex", {"M": MEN, "F": WOMEN}), ["Fonds", 68, 272]], "adds up"),
    "a total aged 0": ([*PLAIN, [0, 272]], "adds up"),
    "parts that happen to add up": (
        long("status", {"actief": ALL / 4, "slaper": ALL / 4, "gepensioneerd": ALL / 2}),
        "added up",
    ),
    "pensioners are no pension": (wide(["age", "gepensioneerden"], ALL), None),
    "pensioners by year of birth": (
        [["geboortejaar", "gepensioneerden"], *block(ALL, ages=range(1960, 1956, -1))],
        None,
    ),
    "bands as subtotals": ([*PLAIN, ["65 tot 70 jaar", 231], ["65 jaar of ouder", 272]], "subtotals"),
    "a total column": (wide(["age", "Noord", "Zuid", "Land"], MEN, WOMEN, ALL), "“Land” is used"),
    "a third sex": (wide(["age", "M", "V", "X", "Totaal"], MEN, WOMEN - 1, [1] * 4, ALL), "“Totaal” is used"),
    "dates across": (wide(["age", "31-12-2024", "30-06-2024"], ALL, MEN), "latest"),
    "dates down": (long("peildatum", {"31-12-2024": ALL, "30-06-2024": MEN}), "latest"),
    "a counter": ([["X", "age", "number"], *([at + 1, *row] for at, row in enumerate(PLAIN[1:]))], None),
    "a counter called n": ([["n", "age", "aantal"], *([at + 1, *row] for at, row in enumerate(PLAIN[1:]))], None),
    "thousands": ([PLAIN[0], ["years", "x 1000"], *block(ALL / 1000)], None),
    "Eurostat": (
        [
            ["unit", "geo", "sex", "TIME_PERIOD", "age", "OBS_VALUE"],
            *(
                row
                for geo, (sex, own) in product(["BE", "NL"], {"F": WOMEN, "M": MEN, "T": ALL}.items())
                for row in block(np.array([own.sum(), *own, 0]), "NR", geo, sex, 2024, ages=["TOTAL", *CODES, "UNK"])
            ),
        ],
        "only the Netherlands",
    ),
    "CBS's codes": (long("Geslacht", {"T001038": ALL, 3000: MEN, 4000: WOMEN}, [16700, 16800, 16900, 17000]), None),
    "a broken label": (b"Leeftijd;Mannen;Vrouwen\n105 jaar of ouder\n;0;0\n" + text(wide([], MEN, WOMEN), ";"), None),
    "across": ([["leeftijd", *AGES, "Totaal"], ["Mannen", *MEN, 117], ["Vrouwen", *WOMEN, 155]], None),
    "JSON records": (json.dumps([{"age": age, "number": count} for age, count in block(ALL)]).encode(), None),
    "a JSON object": (json.dumps(dict(block(ALL))).encode(), "taken for the ages"),
    "years of birth": (
        [["sex", "year of birth", "number"], *long("", {"M": MEN, "F": WOMEN, "T": ALL}, range(1960, 1956, -1))[1:]],
        None,
    ),
}


@pytest.mark.parametrize(("content", "remark"), LAYOUTS.values(), ids=LAYOUTS)
def test_every_layout_counts_everyone_once_and_remarks_only_on_a_guess(read, content, remark):
    roll = read(content)
    assert dict(zip(roll.ages(2027), roll.counts, strict=True)) == pytest.approx(dict(block(ALL)))
    assert remark in " ".join(map(str, roll.remarks)) if remark else not roll.remarks
    for language, kind in zip(LANGUAGES, ("membership file", "deelnemersbestand"), strict=True):
        assert all(kind in said.say(language).lower() for said in roll.remarks)


@pytest.mark.parametrize("seed", range(12))
def test_the_margins_of_a_cross_table_never_count_whatever_their_names_and_order(read, seed):
    random = np.random.default_rng(seed)
    parts = counts = random.integers(1, 300, (2, random.integers(2, 15), random.integers(2, 4), len(AGES)))
    for axis in np.flatnonzero(random.random(3) < 0.7):
        counts = np.concatenate([counts, counts.sum(axis=axis, keepdims=True)], axis=axis)
    rows = [[*(f"c{at}" for at in cell[:3]), AGES[cell[3]], count] for cell, count in np.ndenumerate(counts)]
    roll = read([["sex", "region", "status", "age", "number"], *(rows[at] for at in random.permutation(len(rows)))])
    assert roll.counts.tolist() == parts.sum(axis=(0, 1, 2)).tolist()


PEOPLE = [["Quist", "14-03-1955", 1200], ["Zwartjes", "01-12-1955", 2400], ["Xhofleer", "02-01-1956", 6000]]
YEARLY = ["naam", "geboortedatum", "uitkering per jaar"]
UNITS = [["naam", "geboortedatum", "uitkering"], ["", "dd-mm-jjjj", "euro per jaar"], *PEOPLE]
PAID = {
    "units": (UNITS, None),
    "units in a workbook": (workbook({"Leden": UNITS}), None),
    "units by age": (
        [["age", "number", "total pension"], ["years", "", "€ a year"], [72, 2, 3600], [71, 1, 6000]],
        None,
    ),
    "a title": ([["Bedragen in euro per jaar"], UNITS[0], *PEOPLE], "a year"),
    "a total": ([YEARLY, *PEOPLE, ["Fonds", "", 9600]], "adds up"),
    "a subtotal": ([YEARLY, *PEOPLE[:2], ["Noord", "", 3600], PEOPLE[2], ["Fonds", "", 9600]], "adds up"),
    "a total with a date": ([YEARLY, *PEOPLE, ["Stand", "31-12-2024", 9600]], "adds up"),
    "a total by name": ([YEARLY, *PEOPLE, ["Totaal", "31-12-2024", 9601]], None),
    "two dates": (
        [[*YEARLY, "peildatum"], *([*row, date] for row in PEOPLE for date in ("31-12-2023", "31-12-2024"))],
        "latest",
    ),
    "JSON": (json.dumps([dict(zip(YEARLY, row, strict=True)) for row in PEOPLE]).encode(), None),
}


@pytest.mark.parametrize(("content", "remark"), PAID.values(), ids=PAID)
def test_payouts(read, content, remark):
    roll = read(content)
    assert sorted(zip(roll.ages(2027), roll.counts, roll.payouts, strict=True)) == [(71, 1, 500), (72, 2, 300)]
    assert remark in " ".join(map(str, roll.remarks)) if remark else not roll.remarks


REFUSED = {
    "age bands, such as “Y65-69”": [["", "age_group", "aantal"], [0, "Y65-69", 1234], [1, "Y70-74", 1234]],
    "“65 tot 70 jaar”": [["Leeftijd", "aantal"], ["65 tot 70 jaar", 1234], ["70 jaar of ouder", 1234]],
    "“0-66”": [PLAIN[0], ["0-66", 1234], *PLAIN[1:]],
    "“65-69”": [["leeftijd van", "leeftijd tot", "aantal"], [65, 69, 1234], [70, 74, 1234]],
    "band of years of birth": [["geboortejaar", "aantal"], ["1955-1959", 1234]],
    "no column headed “number”": wide(["age", "sterftekans mannen"], MEN / 1000),
    "No members": [["nr", "aantal"], [1, 1234], [2, 1234], [3, 1234]],
    "row numbers": [[1, 1234], [2, 1234], [3, 1234]],
    "no column headed": [["number", "age"], *([at + 1, age] for at, age in enumerate(AGES))],
    "may be added up": long("scenario", {"Quist": MEN, "Zwartjes": WOMEN}),
    "several countries": long("geo", {"BE": MEN, "DE": WOMEN}),
    "Entry 2: .* no date": json.dumps([{"name": "Quist", "dob": dob} for dob in ("1955-03-14", "1234")]).encode(),
    "more cells than headers.$": workbook({"Leden": [*PLAIN, [71, 5, 1234]]}),
}


@pytest.mark.parametrize(("cause", "content"), REFUSED.items(), ids=REFUSED)
def test_a_refusal_names_the_cause_and_nobody(read, cause, content):
    with pytest.raises(FileError, match=cause) as refusal:
        read(content)
    assert not [detail for detail in ("Quist", "1234", "1955") if detail in str(refusal.value)]
