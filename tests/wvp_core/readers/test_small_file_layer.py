"""However a table is saved, it gives the same result as a clean one, or a message with the cause and the row."""

import io
import zipfile
from itertools import islice

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.wvp_core.readers.small_files import MEN, RATES, cbs, changed, curve, hmd, table, text, workbook, xtbml
from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.base.language import LANGUAGES
from wvp_core.readers.archive import check_unzipped_size
from wvp_core.readers.curves import read_curve
from wvp_core.readers.kinds import CURVE, LIFE_TABLE
from wvp_core.readers.life_tables import read_life_table
from wvp_core.readers.limits import SMALL_FILE_LIMIT
from wvp_core.readers.templates import template
from wvp_core.readers.text import text_rows

PLAIN = table(["age", "qx"], MEN)
WAYS = {
    "clean": text,
    "Dutch Excel": lambda rows: text(rows, ";", ",", "utf-8-sig", "\r\n"),
    "Unicode text": lambda rows: text(rows, "\t", ",", "utf-16"),
    "UTF-16 without a mark": lambda rows: text(rows, encoding="utf-16-be"),
    "code page": lambda rows: text([["Één tabel"], *rows], ";", encoding="cp1252"),
    "old Mac": lambda rows: text(rows, newline="\r"),
    "quoted decimal commas": lambda rows: text(rows, ",", ",", quote='"'),
    "spaces": lambda rows: text(rows, "   ", ","),
    "no-break spaces": lambda rows: text(rows, "\xa0"),
    "bars": lambda rows: text(rows, " | "),
    "no header": lambda rows: text(rows[1:]),
    "unknown header": lambda rows: text([["alter", "wert"], *rows[1:]]),
    "capitals": lambda rows: text([[name.upper() for name in rows[0]], *rows[1:]]),
    "title and source": lambda rows: text([["Table 3; fund, 2025"], [], *rows, [], ["Source: us", 2025]]),
    "numbered title": lambda rows: text([[3], *rows]),
    "empty rows and columns": lambda rows: text([part for a, b in rows for part in (["", a, "", b, ""], [""] * 5)]),
    "rows reversed": lambda rows: text([rows[0], *rows[:0:-1]]),
    "columns swapped": lambda rows: text([row[::-1] for row in rows]),
    "header repeated": lambda rows: text([*rows[:20], rows[0], *rows[20:]]),
    "percent signs": lambda rows: text([rows[0], *([key, f"{value * 100:.3f}%"] for key, value in rows[1:])]),
    "percent": lambda rows: text([[rows[0][0], rows[0][1] + " (%)"], *([k, v * 100] for k, v in rows[1:])]),
    "per mille": lambda rows: text([[rows[0][0], rows[0][1] + " ‰"], *([k, v * 1000] for k, v in rows[1:])]),
    "workbook": lambda rows: workbook({"Cover": [["Hello"]], "Data": [[], *(["", *row] for row in rows)], "Empty": []}),
}


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("files") / "misleading.pdf"

    def save(content):
        path.write_bytes(content)
        return path

    return save


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.mark.parametrize("way", WAYS)
def test_the_way_of_saving_changes_nothing(saved, way):
    life_table = read_life_table(saved(WAYS[way](PLAIN)))
    assert life_table.first_age == 60
    assert life_table.deaths["unisex"][:, 0] == pytest.approx(MEN)
    read = read_curve(saved(WAYS[way](curve())))
    assert (read.maturities.tolist(), read.rates) == ([*range(1, 61)], pytest.approx(RATES))


@pytest.mark.parametrize(("reader", "rows"), [(read_life_table, PLAIN), (read_curve, curve())])
@pytest.mark.parametrize("save", [text, lambda rows: workbook({"Data": rows})])
@pytest.mark.parametrize("row", [2, 20])
@pytest.mark.parametrize("column", [1, 2])
@pytest.mark.parametrize(("value", "cause"), [("#N/A", "Excel error #N/A"), ("", "is empty"), ("n/a", "is not a")])
def test_a_wrong_cell_is_named_by_its_row(saved, reader, rows, save, row, column, value, cause):
    with pytest.raises(FileError, match=f"[Rr]ow {row + 2}: column {column} .*{cause}"):
        reader(saved(save([[], [], *changed(rows, row, column, value)])))


def test_columns_are_numbered_as_in_the_workbook(saved):
    with pytest.raises(FileError, match="Sheet “Data”, row 5: column 4 holds"):
        read_life_table(saved(workbook({"Data": [["", "", *row] for row in changed(PLAIN, 5, 2, "#REF!")]})))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (text(changed(PLAIN, 2, 1, "sixty")[1:]), "Row 1: column 1 is not an age"),
        (text(PLAIN, ",", ","), "Row 2: column 3 has a number but no header"),
        (text(PLAIN, quote='"')[:-4], "Row 52: a quotation mark is not closed"),
        (text(PLAIN)[:-9], "Row 52: column 2 is empty"),
        (workbook({"Data": PLAIN})[:-100], "cut off"),
        (zipped({"table.csv": text(PLAIN)}), "Unzip"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged or incomplete"),
        (b"%PDF-1.7", "neither a text file nor a workbook"),
        (b"1," * 60_000, "Row 1: this row is too long"),
    ],
    ids=range(9),
)
def test_a_damaged_file_is_refused(saved, content, cause):
    with pytest.raises(FileError, match=cause):
        read_life_table(saved(content))


def test_what_may_be_lost_is_remarked(saved):
    assert "Row 61: the file stops here without a line end" in str(read_curve(saved(text(curve())[:-3])).remarks[-1])
    assert "Row 62: this is taken as a note" in str(read_curve(saved(text([*curve(), ["Total", 1.5]]))).remarks[-1])


def test_text_is_streamed(saved):
    rows = text_rows(saved(text([[1, 2]] * 5000) + b'"never closed'))
    assert [row.number for row in islice(rows, 2)] == [1, 2]
    with pytest.raises(FileError, match="Row 5001"):
        list(rows)


@pytest.mark.parametrize("kind", [LIFE_TABLE, CURVE])
def test_the_size_limit_holds_before_and_after_unzipping(tmp_path, saved, kind):
    with (tmp_path / "large").open("wb") as large:
        large.truncate(SMALL_FILE_LIMIT + 1)
    with pytest.raises(FileError, match=r"The file is 51 MB.*50 MB"):
        store.add(kind, tmp_path / "large")
    with pytest.raises(FileError, match=r"Unzipped, the file is 51 MB.*50 MB"):
        store.add(kind, saved(zipped({"sheet": bytes(SMALL_FILE_LIMIT + 1)})))


def test_an_archive_that_understates_its_size_is_refused(saved):
    content = bytearray(zipped({"sheet": bytes(5000)}))
    check_unzipped_size(saved(content), 5000)
    size = content.rindex(b"PK\x01\x02") + 24
    content[size : size + 4] = (10).to_bytes(4, "little")
    with pytest.raises(FileError, match="damaged"):
        check_unzipped_size(saved(content), 100)


def test_a_stray_cell_far_away_is_refused_before_it_takes_the_memory(saved):
    parts = unzipped(workbook({"Data": PLAIN}))
    parts["xl/worksheets/sheet1.xml"] = parts["xl/worksheets/sheet1.xml"].replace(b'r="B52"', b'r="AZ500000"')
    with pytest.raises(FileError, match="3 million cells, as far as column AZ and row 500000"):
        read_life_table(saved(zipped(parts)))


@pytest.mark.parametrize(("language", "first_row"), [("en", "1,2.095"), ("nl", "1;2,095")])
def test_templates_suit_excel_and_are_read_back(saved, language, first_row):
    assert template("curve", language).decode().splitlines()[2] == first_row
    assert read_curve(saved(template("curve", language))).rate(1) == pytest.approx(0.02095)
    life_table = read_life_table(saved(template("life_table", language)))
    men, women = (life_table.survival(67, sex, 2027).life_expectancy for sex in ("male", "female"))
    assert 15 < men < women < 25


PIECES = [*(bytes([byte]) for byte in b'\0\n\r\t ",;.-+%019e<>\xff'), b"", b"1e999", b"#N/A", b"2025", b"male", b"lx"]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.sampled_from([0, 1, 1, 3, 40, 9999]), st.sampled_from(PIECES)), max_size=4
)
BOOK = workbook({"qx men": PLAIN, "qx women": PLAIN})
SURVIVORS = table(["age", "lx"], (1e5 * np.cumprod(1 - MEN)).round())


def mangled(content, edits):
    for place, length, piece in edits:
        at = int(place**2 * len(content))
        content = content[:at] + piece + content[at + length :]
    return content


def check_result_or_message(path):
    for reader in (read_life_table, read_curve):
        try:
            result = reader(path)
        except FileError as error:
            said = [error.text]
        else:
            said = result.remarks
            if reader is read_curve:
                assert np.isfinite(result.prices(120)).all()
            else:
                assert all(((deaths >= 0) & (deaths <= 1)).all() for deaths in result.deaths.values())
        assert all(sentence.say(language) for sentence in said for language in LANGUAGES)


@settings(max_examples=3 * settings().max_examples)
@given(
    st.sampled_from([text(PLAIN), text(SURVIVORS), text(curve()), text(curve(None)), cbs(), hmd(), xtbml(), BOOK]),
    EDITS,
)
def test_a_mangled_file_gives_a_result_or_a_message(saved, content, edits):
    check_result_or_message(saved(mangled(content, edits)))


@given(st.sampled_from(["xl/workbook.xml", "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml"]), EDITS)
def test_so_does_a_workbook_that_is_mangled_inside(saved, name, edits):
    parts = unzipped(BOOK)
    check_result_or_message(saved(zipped(parts | {name: mangled(parts.get(name, b""), edits)})))
