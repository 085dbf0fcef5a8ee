"""Measures a sheet before calamine opens it, which sets memory aside for the whole rectangle around the cells."""

import io
import re
import struct
from collections.abc import Iterator

import olefile

from ..base.errors import FileError
from ..base.language import Text
from .archive import DAMAGED, LOCKED

_MOST_CELLS = 3_000_000
_TOO_WIDE = Text(
    "A sheet spans more than 3 million cells, as far as column {column} and row {row}. Delete what lies far outside "
    "the table, or copy the table to a new workbook.",
    "Een blad beslaat meer dan 3 miljoen cellen, tot kolom {column} en rij {row}. Verwijder wat ver buiten de tabel "
    "staat, of kopieer de tabel naar een nieuwe werkmap.",
)

# Cells that have only a format are empty tags, and take no memory.
_CELL = re.compile(rb"""\sr=["']([A-Za-z]{1,9})(\d{1,12})["'][^<>]*(?<!/)>(?!</)""")
_ROW_OF_UNNAMED_CELLS = re.compile(rb"""\sr=["'](\d{1,12})["'][^<>]*><(?:\w+:)?c\b(?![^<>]*\sr=)""")
_OPEN_DOCUMENT_TAG = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)([\s/][^<>]*|)>")
_REPEATS = re.compile(rb"""-repeated=["'](\d{1,12})""")
# The records of an .xls: those that hold a value, and those that start a sheet, give its size and mark a password.
_VALUES = {0x0006, 0x00BD, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E}
_RUN_OF_VALUES, _START, _SIZE, _PASSWORD = 0x00BD, 0x0809, 0x0200, 0x002F


def check_part(name: str, part: bytes) -> None:
    """For a file in the archive of an .xlsx, .xlsb or .ods."""
    if name == "content.xml":
        _check_open_document(part)
    elif name.endswith(".bin") and "worksheets/" in name:
        _check_binary(part)
    elif b"sheetData" in part:
        letters, rows = {b"A"}, max(map(int, _ROW_OF_UNNAMED_CELLS.findall(part)), default=1)
        for cell in _CELL.finditer(part):
            letters.add(cell[1])
            rows = max(rows, int(cell[2]))
        last = max(letters, key=lambda name: (len(name), name.upper())).upper()
        _check(rows, sum((letter - 64) * 26**place for place, letter in enumerate(reversed(last))))


def check_old_workbook(content: bytes) -> None:
    """An .xls has no checksums, so a damaged cell number must be caught here too. All its sheets open at once."""
    rows = columns = earlier = 0
    try:
        for kind, body in _records(_stream(content)):
            if kind == _PASSWORD:
                raise FileError(LOCKED)
            if kind == _START:
                rows, columns, earlier = 0, 0, earlier + rows * columns
            elif kind == _SIZE:
                top, bottom, left, right = struct.unpack_from("<IIHH" if len(body) > 10 else "<HHHH", body)
                if not (top <= bottom <= 65_536 and left <= right <= 257):
                    raise FileError(DAMAGED)
            elif kind in _VALUES:
                row, column = struct.unpack_from("<HH", body)
                column += len(body) // 6 - 2 if kind == _RUN_OF_VALUES else 0
                rows, columns = max(rows, row + 1), max(columns, column + 1)
                _check(rows, columns, earlier)
    except struct.error:
        raise FileError(DAMAGED) from None


def _stream(content: bytes) -> bytes:
    try:
        with olefile.OleFileIO(io.BytesIO(content), raise_defects=olefile.DEFECT_INCORRECT) as container:
            name = next((name for name in ("Workbook", "Book") if container.exists(name)), None)
            if name:
                return container.openstream(name).read()
            # An .xlsx with a password is wrapped in the same container.
            fault = LOCKED if container.exists("EncryptedPackage") else DAMAGED
    except (OSError, ValueError, IndexError, OverflowError, RecursionError):
        fault = DAMAGED
    raise FileError(fault)


def _records(stream: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, at)
        yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _check_open_document(part: bytes) -> None:
    """Empty rows and cells are written once, with the number of times that they repeat."""
    row = column = rows = columns = earlier = 0
    for tag in _OPEN_DOCUMENT_TAG.finditer(part):
        times = int(repeats[1]) if (repeats := _REPEATS.search(tag[2])) else 1
        if tag[1] == b"table":
            row, rows, columns, earlier = 0, 0, 0, earlier + rows * columns
        elif tag[1] == b"table-row":
            row, column = row + times, 0
        else:
            column += times
            if b"value" in tag[2] or b"formula" in tag[2]:
                rows, columns = row, max(columns, column)
                _check(rows, columns, earlier)


def _check_binary(part: bytes) -> None:
    """A record of kind 0 starts a row, and kinds 2 to 11 are cells with a value."""
    stream = io.BytesIO(part)
    row = rows = columns = 0
    while stream.tell() < len(part):
        kind, body = _varying_number(stream), stream.read(_varying_number(stream))
        number = int.from_bytes(body[:4], "little") + 1
        if kind == 0:
            row = number
        elif 2 <= kind <= 11:
            rows, columns = max(rows, row), max(columns, number)
            _check(rows, columns)


def _varying_number(stream: io.BytesIO) -> int:
    number = 0
    for place in range(4):
        byte = int.from_bytes(stream.read(1))
        number |= (byte & 127) << 7 * place
        if byte < 128:
            break
    return number


def _check(rows: int, columns: int, earlier: int = 0) -> None:
    if earlier + rows * columns > _MOST_CELLS:
        letters = ""
        while columns:
            columns, letter = divmod(columns - 1, 26)
            letters = chr(65 + letter) + letters
        raise FileError(_TOO_WIDE(column=letters, row=rows))
