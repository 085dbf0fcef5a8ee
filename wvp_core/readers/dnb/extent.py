"""Finds a stray cell before calamine opens its sheet, as that reserves memory for the whole rectangle.

A sheet can be hundreds of megabytes, so it is scanned in blocks. The extent that it states may be missing or old.
"""

import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import IO
from xml.etree import ElementTree

from ...base.errors import FileError, shortened
from ...base.language import Text
from ...base.store import MEGABYTE
from ..archive import DAMAGED
from .sheets import MOST_SCENARIOS, TOO_MANY

# Up to column DZ. A sheet of DNB has 101 columns at most, and may start a little to the right.
_NEAR_COLUMNS = 130
_EMPTY_ROWS = 20_000
_FAR_COLUMN = re.compile(rb"""r=["']([A-Z]{3}|[E-Z][A-Z])([0-9]{1,9})["'][^>/]*>\s*<[^/]""")
_LAST_PLACE = re.compile(rb""".*\sr=["']([A-Z]{0,3})([0-9]{1,9})["']""", re.DOTALL)
_LAST_VALUE = re.compile(rb".*[/:](?:v|is)>", re.DOTALL)

_STRAY = Text(
    "Sheet {sheet} has something in cell {cell}, outside its table. Delete that and load the workbook again.",
    "Blad {sheet} bevat iets in cel {cell}, buiten de tabel. Verwijder dat en laad de werkmap opnieuw.",
)


def check_extent(source: Path, sheet: str) -> None:
    with zipfile.ZipFile(source) as archive:
        for part in _parts_of(archive, sheet):
            with archive.open(part) as content:
                _check(content, sheet)


def stray_cell(sheet: str, cell: str) -> FileError:
    return FileError(_STRAY(sheet=shortened(sheet), cell=cell))


def _check(content: IO[bytes], sheet: str) -> None:
    rows = values = 0
    lowest, widest = (1, "A1"), (_NEAR_COLUMNS, "")
    for block in _blocks(content):
        if not (filled := _LAST_VALUE.match(block)):
            continue
        rows += block.count(b"row>", 0, filled.end()) + 1
        values += block.count(b"c>")
        if place := _LAST_PLACE.match(block, 0, filled.end()):
            lowest = max(lowest, (int(place[2]), ((place[1] or b"A") + place[2]).decode()))
        for letters, row in _FAR_COLUMN.findall(block):
            column = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
            widest = max(widest, (column, (letters + row).decode()))
    # Rows that are only formatted hold no values.
    height = min(rows, values)
    if height > MOST_SCENARIOS + _EMPTY_ROWS:
        raise FileError(TOO_MANY)
    if widest[0] * lowest[0] > _NEAR_COLUMNS * (height + _EMPTY_ROWS):
        raise stray_cell(sheet, widest[1] or lowest[1])


def _blocks(content: IO[bytes]) -> Iterator[bytes]:
    """Cut between rows where possible."""
    rest = b""
    while more := content.read(MEGABYTE):
        block, end, rest = (rest + more).rpartition(b"row>")
        if len(rest) > MEGABYTE:
            block, end, rest = block + end + rest, b"", b""
        yield block + end
    yield rest


def _parts_of(archive: zipfile.ZipFile, sheet: str) -> list[str]:
    """The sheet's XML in the archive. A binary workbook has none."""
    links = {
        value
        for entry in _elements(archive, "xl/workbook.xml")
        if entry.get("name") == sheet
        for key, value in entry.items()
        if key.endswith("}id")
    }
    targets = {
        PurePosixPath(link.get("Target", "")).name.lower()
        for link in _elements(archive, "xl/_rels/workbook.xml.rels")
        if link.get("Id") in links
    }
    return [name for name in archive.namelist() if PurePosixPath(name).name.lower() in targets]


def _elements(archive: zipfile.ZipFile, part: str) -> list[ElementTree.Element]:
    with suppress(KeyError):
        try:
            return list(ElementTree.fromstring(archive.read(part)).iter())
        except (ElementTree.ParseError, ValueError):
            raise FileError(DAMAGED) from None
    return []
