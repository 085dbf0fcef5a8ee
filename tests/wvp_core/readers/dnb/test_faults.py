import random
import re
import zipfile

import numpy as np
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from benchmarks.dnb_files import write_csv, write_workbook
from wvp_core.base.errors import FileError


@pytest.mark.parametrize(
    ("number", "row", "column", "value", "message"),
    [
        (4, 2, 5, "n/a", "Sheet 4_Aandelenrendement, row 3, column 6 is not a number"),
        (4, 2, 5, "", "row 3, column 6 is empty"),
        (4, 0, 0, -12.5, "row 1, column 1 is not between"),
        (6, 1, 9, 2.1, "Sheet 6_Prijsinflatie_NL, row 2, column 10 is not between"),
        (2, 3, 0, 0.01, "row 4, column 1 differs from the first row"),
        (7, 1, 4, 900, "impossible interest rate for maturity 2 in year 4"),
    ],
)
def test_a_wrong_cell_is_named(number, row, column, value, message, sheets, imported, tmp_path):
    sheets[number][1][row][column] = value
    with pytest.raises(FileError, match=message):
        imported(write_workbook(tmp_path / "set", sheets.values()))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda s: [s[4], ("6", s[6][1][1:])], "Sheet 6 has 3 scenarios, and sheet 4_Aandelenrendement has 4"),
        (lambda s: [("4", s[1][1])], "Sheet 4 has 101 columns"),
        (lambda s: [s[4], ("8", s[8][1][1:])], "Sheet 8 has 99 rows"),
        (lambda s: [("4", [[1 + value for value in row] for row in s[4][1]])], "not 1.05"),
        (lambda s: [("4", [])], "Sheet 4 has no numbers"),
        (lambda s: [s[7], s[8]], "Sheets 7, 8 are of no use on their own"),
        (lambda s: [("Blad1", s[4][1])], "not a scenario set"),
        (lambda s: [s[4], ("7_Stochastische_discontovoet", s[1][1])], "Q-set"),
        (lambda s: [s[4], ("12_Factor", [[0.98] * 100] * 4)], "Q-set"),
    ],
)
def test_a_wrong_workbook_is_refused(change, message, sheets, imported, tmp_path):
    with pytest.raises(FileError, match=message):
        imported(write_workbook(tmp_path / "set", change(sheets)))


DISCOUNTS = [",".join(["0.98"] * 101)] * 4


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda lines: lines + DISCOUNTS, "Q-set"),
        (lambda lines: lines[:24] + DISCOUNTS + lines[24:224], "Q-set"),
        (lambda lines: lines[:7], "stops at row 7"),
        (lambda lines: lines[:324], "stops at row 324"),
        (lambda lines: [*lines[:-1], lines[-1][:500]], "stops at row 524"),
        (lambda lines: lines[1:], "after 11 rows, which is not three times"),
        (lambda lines: lines[:13] + lines[14:], "Row 24 has 101 values, where sheet 6 needs 100"),
        (lambda lines: [*lines[:5], lines[5].partition(",")[2], *lines[6:]], "Row 6 has 100 values"),
        (lambda lines: [*lines, "1,2"], "From row 525"),
        (lambda lines: ["", *lines[:13], "#N/A" + ",0" * 99, *lines[14:]], "Sheet 4, row 15, column 1 is not a number"),
        (lambda lines: [*lines[:13], "nan" + ",0" * 99, *lines[14:]], "Sheet 4, row 14, column 1 is not between"),
        (lambda lines: lines[20:24], "vary too little"),
        (lambda lines: ["age,q", "67,0.01"], "not a scenario set"),
    ],
)
def test_a_wrong_csv_is_refused(change, message, sheets, imported, tmp_path):
    source = write_csv(tmp_path / "set", sheets.values())
    source.write_text("\n".join(change(source.read_text().splitlines())))
    with pytest.raises(FileError, match=message):
        imported(source)


def test_archives_that_cannot_be_read_are_refused(sheets, imported, tmp_path):
    source = write_workbook(tmp_path / "set", [sheets[4]])
    source.write_bytes(source.read_bytes()[:-200])
    with pytest.raises(FileError, match="cut off"):
        imported(source)
    with zipfile.ZipFile(source, "w") as archive:
        archive.writestr("set.csv", "1,2")
    with pytest.raises(FileError, match="Unzip it"):
        imported(source)
    with xlsxwriter.Workbook(source) as workbook:
        sheet = workbook.add_worksheet("4")
        sheet.write("A1", 0.1)
        sheet.write("Z1000000", 0.1)
    with pytest.raises(FileError, match="cell Z1000000"):
        imported(source)


def mangled(content, chance):
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(content) + 1)
        junk = chance.choice([b"", b",", b";", b"\n", b'"', b"e9", b"-", b"<", b"\0", chance.randbytes(3)])
        content = content[:at] + junk + content[at + chance.choice([0, 0, 1, 1, 20, 3000, len(content)]) :]
    return content


@pytest.mark.parametrize("layer", ["csv", "zip", "xml"])
def test_a_mangled_set_ends_in_finite_numbers_or_a_message(layer, sheets, imported, tmp_path):
    chosen = [sheets[number] for number in (1, 2, 3, 4, 5, 6, 7, 8)]
    clean = (write_csv if layer == "csv" else write_workbook)(tmp_path / "clean", chosen)
    chance, source, refusals = random.Random(4), tmp_path / "mangled", []
    for _ in range(40):
        if layer == "xml":
            with zipfile.ZipFile(clean) as archive, zipfile.ZipFile(source, "w") as copy:
                victim = chance.choice(archive.namelist())
                for name in archive.namelist():
                    copy.writestr(name, mangled(archive.read(name), chance) if name == victim else archive.read(name))
        else:
            source.write_bytes(mangled(clean.read_bytes(), chance))
        try:
            found = imported(source)
        except FileError as error:
            refusals.append((error.text.say("en"), error.text.say("nl")))
            continue
        if "equity" in found.parts:
            assert (found.equity_returns(found.years) > -1).all()
        if "nominal_curve" in found.parts:
            assert np.isfinite(np.log(found.nominal_prices(found.years, 101))).all()
    assert refusals
    assert all(english != dutch and "{" not in english.split('"')[0] for english, dutch in refusals)


def with_stray(path, rows, sheet, cell, value="note"):
    """Without the extent that a sheet states of itself, as some programs write it."""
    with xlsxwriter.Workbook(path.with_suffix(".xlsx")) as workbook:
        made = {name: workbook.add_worksheet(name) for name in ("Notes", "4")}
        for row, values in enumerate(rows):
            made["4"].write_row(row, 0, values)
        made[sheet].write(cell, value, workbook.add_format({"bold": True}))
    with zipfile.ZipFile(path.with_suffix(".xlsx")) as archive, zipfile.ZipFile(path, "w") as copy:
        for name in archive.namelist():
            copy.writestr(name, re.sub(rb"<dimension [^>]*>", b"", archive.read(name)))
    return path


@pytest.mark.parametrize("cell", ["A199000", "CV199000", "XFD1400", "XFD1048576"])
def test_a_far_cell_is_named_before_its_sheet_is_loaded(cell, sheets, imported, tmp_path, monkeypatch):
    monkeypatch.setattr(CalamineWorkbook, "get_sheet_by_name", lambda *_: pytest.fail("The sheet was loaded."))
    with pytest.raises(FileError, match=f"Sheet 4 has something in cell {cell},"):
        imported(with_stray(tmp_path / "set", sheets[4][1], "4", cell))


@pytest.mark.parametrize("cell", ["CY3", "ZZ9"])
def test_a_cell_beside_the_table_is_named(cell, sheets, imported, tmp_path):
    with pytest.raises(FileError, match=f"in cell {cell},"):
        imported(with_stray(tmp_path / "set", sheets[4][1], "4", cell))


@pytest.mark.parametrize("stray", [("Notes", "XFD1048576"), ("4", "XFD1048576", None), ("4", "A500")])
def test_a_cell_that_takes_no_memory_does_no_harm(stray, sheets, original, imported, tmp_path):
    found = imported(with_stray(tmp_path / "set", sheets[4][1], *stray))
    assert found.equity_returns(100) == pytest.approx(original.equity_returns(100))


def test_advice_fits_the_file(sheets, imported, tmp_path):
    def refusal(content):
        (tmp_path / "file").write_bytes(content)
        with pytest.raises(FileError) as refused:
            imported(tmp_path / "file")
        return str(refused.value)

    compound = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
    assert refusal(compound + "Workbook".encode("utf-16-le")).endswith(".xls format. Save it as .xlsx.")
    assert refusal(compound + "EncryptedPackage".encode("utf-16-le")).endswith("password. Save it without one.")
    with zipfile.ZipFile(tmp_path / "ods", "w") as archive:
        archive.writestr("content.xml", "")
    assert refusal((tmp_path / "ods").read_bytes()).endswith(".ods format. Save it as .xlsx.")
    assert "workbook" not in refusal(b"age,q\n67,0.01\n")
    assert "CSV" not in refusal(write_workbook(tmp_path / "set", [("Blad1", sheets[4][1])]).read_bytes())
    assert refusal(b"0.1,," + b"0.1," * 97 + b"0.1\n").endswith("column 2 is empty.")
