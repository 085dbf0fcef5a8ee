"""The sheets of a workbook, through calamine."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from ..base.errors import FileError
from ..base.language import Text
from .archive import LOCKED, check_unzipped_size
from .extent import check_old_workbook, check_part
from .rows import Row, Sheet, tidied

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ERROR_CELL = re.compile(rb"""(\st=["'])e(["'])""")

_UNREADABLE = Text(
    "The file cannot be read as a workbook: it is damaged, or of another kind. Unzip a zip file first.",
    "Het bestand is niet te lezen als werkmap: het is beschadigd of van een ander soort. Pak een zipbestand eerst uit.",
)


def is_workbook(source: Path) -> bool:
    with source.open("rb") as content:
        return content.read(4) in (_ZIP, _OLD_EXCEL)


def workbook_sheets(source: Path, limit: int) -> list[Sheet]:
    """The visible sheets. Each is parsed only when its rows are asked for."""
    with source.open("rb") as start:
        is_old = start.read(4) == _OLD_EXCEL
    if is_old:
        content = source.read_bytes()
        check_old_workbook(content)
    else:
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
            check_part(name, part)
            if b"sheetData" in part:
                part = _ERROR_CELL.sub(rb"\1str\2", part)
            target.writestr(name, part)
    return copy.getvalue()


def _rows(book: CalamineWorkbook, name: str) -> Iterator[Row]:
    with _calamine_faults():
        sheet = book.get_sheet_by_name(name)
        if sheet.start is None:
            return
        # Calamine keeps the empty rows above the table, but not the empty columns beside it.
        margin = [""] * sheet.start[1]
        for number, values in enumerate(sheet.iter_rows(), start=1):
            if values.count("") == len(values):
                continue
            cells = ["" if value == "" else _as_text(value) for value in values]
            if any(cells):
                yield Row(number, margin + cells, name)


def _as_text(value: object) -> str:
    return repr(value).removesuffix(".0") if isinstance(value, float) else tidied(str(value))


@contextmanager
def _calamine_faults() -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise FileError(LOCKED) from None
    except BaseException as error:
        # A panic in Rust is no Exception, and its class cannot be imported.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise FileError(_UNREADABLE) from None
        raise
