"""The sheets of a workbook, through calamine."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from ..errors import FileError
from ..language import Text
from .archive import check_unzipped_size
from .rows import Row, Sheet, tidied

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ERROR_CELL = re.compile(rb"""(\st=["'])e(["'])""")
_COLUMN = re.compile(rb"""\sr=["']([A-Za-z]+)\d""")
_ROW = re.compile(rb"""\sr=["'][A-Za-z]*(\d{1,12})""")
_MOST_CELLS = 20_000_000

_UNREADABLE = Text(
    "The file cannot be read as a workbook: it is damaged, or of another kind. Unzip a zip file first.",
    "Het bestand is niet te lezen als werkmap: het is beschadigd of van een ander soort. Pak een zipbestand eerst uit.",
)
_OLD_OR_LOCKED = Text(
    "The workbook has a password or the old .xls format. Save it as .xlsx, without a password.",
    "De werkmap heeft een wachtwoord of het oude .xls-formaat. Sla het bestand op als .xlsx, zonder wachtwoord.",
)
_TOO_WIDE = Text(
    "A sheet spans more than 20 million cells. Copy the table to a new workbook.",
    "Een blad beslaat meer dan 20 miljoen cellen. Kopieer de tabel naar een nieuwe werkmap.",
)


def is_workbook(source: Path) -> bool:
    with source.open("rb") as content:
        return content.read(4) in (_ZIP, _OLD_EXCEL)


def workbook_sheets(source: Path, limit: int) -> list[Sheet]:
    """The visible sheets. Each is parsed only when its rows are asked for."""
    with source.open("rb") as start:
        # The old format has no checksums, and a damaged cell number can make calamine fill the memory.
        if start.read(4) == _OLD_EXCEL:
            raise FileError(_OLD_OR_LOCKED)
    check_unzipped_size(source, limit)
    content = _with_errors_as_text(source)
    with _calamine_faults():
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return [
            Sheet(sheet.name, partial(_rows, book, sheet.name))
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
        ]


def _with_errors_as_text(source: Path) -> bytes:
    """Calamine gives #N/A as an empty cell, unless the cell is marked as text."""
    copy = io.BytesIO()
    with zipfile.ZipFile(source) as archive, zipfile.ZipFile(copy, "w") as target:
        for name in dict.fromkeys(filter(None, archive.namelist())):
            part = archive.read(name)
            if b"sheetData" in part:
                _check_extent(part)
                part = _ERROR_CELL.sub(rb"\1str\2", part)
            target.writestr(name, part)
    return copy.getvalue()


def _check_extent(part: bytes) -> None:
    """Calamine allocates the whole rectangle, so one stray cell far away would take all memory."""
    letters = max(set(_COLUMN.findall(part)), key=lambda name: (len(name), name.upper()), default=b"A")
    columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters.upper()[:9])))
    if columns * max(map(int, set(_ROW.findall(part))), default=1) > _MOST_CELLS:
        raise FileError(_TOO_WIDE)


def _rows(book: CalamineWorkbook, name: str) -> Iterator[Row]:
    with _calamine_faults():
        sheet = book.get_sheet_by_name(name)
        if sheet.start is None:
            return
        # Calamine keeps the empty rows above the table, but not the empty columns beside it.
        margin = [""] * sheet.start[1]
        for number, values in enumerate(sheet.iter_rows(), start=1):
            cells = [repr(cell).removesuffix(".0") if isinstance(cell, float) else tidied(str(cell)) for cell in values]
            if any(cells):
                yield Row(number, margin + cells, name)


@contextmanager
def _calamine_faults() -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise FileError(_OLD_OR_LOCKED) from None
    except BaseException as error:
        # A panic in Rust is no Exception, and its class cannot be imported.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise FileError(_UNREADABLE) from None
        raise
