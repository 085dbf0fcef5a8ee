"""The old .xls format, stray cells in every kind of workbook, and as many titles as are allowed."""

import io
import struct
from contextlib import suppress

import numpy as np
import openpyxl
import pytest

from tests.wvp_core.readers.small_files import FILES, MEN, RATES, curve, table, text, workbook
from wvp_core.base.errors import FileError
from wvp_core.readers.curves import read_curve
from wvp_core.readers.extent import check_part
from wvp_core.readers.inflation import read_inflation
from wvp_core.readers.life_tables import read_life_table
from wvp_core.readers.members import read_members

OLD = (FILES / "tables.xls").read_bytes()
# The record that holds the text "looptijd", up to its row and column.
FIRST_CELL = OLD.index(b"\xfd\x00\x0a\x00\x00\x00\x00\x00") + 4


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "file").write_bytes(content)
        return tmp_path / "file"

    return save


def test_every_small_kind_is_read_from_an_xls(saved):
    assert read_curve(saved(OLD)).rates == pytest.approx([0.021, 0.022, 0.023])
    assert read_inflation(saved(OLD)).rates == pytest.approx([0.029, 0.095])
    assert read_life_table(saved(OLD)).deaths["unisex"][:, 0] == pytest.approx([0.5, 0.8, 1])
    assert read_members(FILES / "members.xls").counts.tolist() == [5, 4]


def test_a_stray_cell_in_an_xls_is_refused(saved):
    with pytest.raises(FileError, match="column IV and row 65536"):
        read_curve(saved(OLD[:FIRST_CELL] + struct.pack("<HH", 65_535, 255) + OLD[FIRST_CELL + 4 :]))


def test_an_xls_with_a_password_is_refused(saved):
    with pytest.raises(FileError, match="password"):
        read_curve(saved(OLD[: FIRST_CELL - 4] + b"\x2f\x00" + OLD[FIRST_CELL - 2 :]))


def test_a_damaged_xls_gives_a_result_or_a_message(saved):
    random = np.random.default_rng(1)
    for at in random.integers(8, len(OLD), size=60):
        for content in (OLD[:at], OLD[:at] + random.bytes(2) + OLD[at + 2 :]):
            with suppress(FileError):
                assert np.abs(read_curve(saved(content)).rates).max() <= 0.25


@pytest.mark.parametrize(
    ("name", "part"),
    [
        (
            "content.xml",
            b'<table:table><table:table-row table:number-rows-repeated="99999"/><table:table-row>'
            b'<table:table-cell table:number-columns-repeated="99"/><table:table-cell office:value-type="string">',
        ),
        ("xl/worksheets/sheet1.bin", struct.pack("<BBIBBIII", 0, 4, 99_999, 2, 12, 99, 0, 0)),
    ],
)
def test_so_is_one_in_an_ods_or_xlsb(name, part):
    with pytest.raises(FileError, match="column CV and row 100000"):
        check_part(name, part)


def test_a_far_cell_that_only_has_a_format_does_no_harm(saved):
    book, content = openpyxl.load_workbook(io.BytesIO(workbook({"a": curve()}))), io.BytesIO()
    book["a"]["XFD1048576"].number_format = "0%"
    book.save(content)
    assert read_curve(saved(content.getvalue())).rates == pytest.approx(RATES)


@pytest.mark.parametrize("save", [text, lambda rows: text(rows, ";", ","), lambda rows: workbook({"a": rows})])
@pytest.mark.parametrize("title", [["Remark"], ["Report 7, of 2025; final"], ["1. See note 2"], ["Version", 3], [5]])
def test_99_rows_of_titles_are_passed_over(saved, save, title):
    def under_titles(rows):
        return saved(save([title, []] * 99 + rows))

    assert read_curve(under_titles(curve(rates=RATES[:3]))).rates == pytest.approx(RATES[:3])
    assert read_curve(under_titles([["term", 1, 2, 3], ["rate", 2.1, 2.2, 2.3]])).rate(3) == pytest.approx(0.023)
    assert read_inflation(under_titles([["year", "inflation"], [2021, 2.9], [2022, 9.5]])).last_year == 2022
    assert read_life_table(under_titles(table(["age", "qx"], MEN))).deaths["unisex"][:, 0] == pytest.approx(MEN)
    assert read_members(under_titles([["age", "number"], [67, 5], [68, 4]])).counts.tolist() == [5, 4]
    assert read_members(under_titles([["name", "date of birth"], ["a", "1955-03-14"]])).counts.tolist() == [1]
