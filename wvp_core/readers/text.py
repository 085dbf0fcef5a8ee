"""Streams the rows of a text file, whatever its encoding and separator."""

import codecs
import csv
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

from ..base.errors import FileError
from ..base.language import Text
from ..base.store import MEGABYTE
from .rows import Row, tidied

SPACES = " "
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SAMPLE_LINES = 300
_LONGEST_LINE = 100_000
_MOST_LINES_IN_A_CELL = 10
_END = "\0"
_FIGURE = r"""["' ]*[-−]?\d[\d.,/-]*[ %y+"']*"""
_TABULAR = re.compile(rf"[;,\t|]{_FIGURE}([;,\t|]|$)|^{_FIGURE}[;\t|]|^\s*\d\S*\s+[-−]?\d")

_NOT_TEXT = Text(
    "This is neither a text file nor a workbook. Save the table as CSV or as an Excel workbook.",
    "Dit is geen tekstbestand en geen werkmap. Sla de tabel op als CSV of als Excel-werkmap.",
)
_OPEN_QUOTE = Text(
    "a quotation mark is not closed. The download may have been cut off.",
    "een aanhalingsteken wordt niet gesloten. Misschien is de download afgebroken.",
)
_TOO_LONG = Text("this row is too long to be part of a table.", "deze rij is te lang om bij een tabel te horen.")
_DAMAGED = Text("the text is damaged. Fetch the file again.", "de tekst is beschadigd. Haal het bestand opnieuw op.")


def encoding_of(source: Path) -> str:
    with source.open("rb") as content:
        start = content.read(4096)
        for mark, encoding in _MARKS.items():
            if start.startswith(mark):
                return encoding
        for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
            if zeros.count(0) > 0.8 * len(zeros):
                return encoding
        if b"\0" in start or start.startswith(b"%PDF"):
            raise FileError(_NOT_TEXT)
        content.seek(0)
        try:
            for _ in codecs.iterdecode(iter(lambda: content.read(MEGABYTE), b""), "utf-8"):
                pass
        except UnicodeDecodeError:
            # Digits and separators are the same in all the old code pages, so a wrong guess changes no number.
            return "cp1252"
    return "utf-8"


def open_text(source: Path) -> TextIO:
    return source.open(encoding=encoding_of(source), errors="replace")


def separator_of(lines: list[str]) -> str:
    """Goes by the lines with digits, since titles and notes hold any punctuation."""
    lines = [line.replace("\xa0", " ") for line in lines if re.search(r"\d", line)]
    lines = [line for line in lines if _TABULAR.search(line[:500])] or lines
    lines = [line for line in lines if re.match(r"[\s\"',;|]*\d", line)] or lines
    bare = [re.sub(r'"[^"]*"', "_", line).strip(" \n") for line in lines]
    for separator in ";\t|":
        if 2 * sum(separator in line for line in bare) > len(bare):
            return separator
    with_commas = sum(
        "," in line and not re.search(r"\d[+y%]? +[-−]?\d+,\d", line.split(", ")[0][:40]) for line in bare
    )
    with_spaces = sum(" " in line for line in bare)
    return SPACES if 2 * with_commas <= len(bare) < 2 * with_spaces else ","


def as_utf8(source: Path) -> tuple[str, bytes]:
    """The separator, and the whole text with plain line ends."""
    with open_text(source) as content:
        separator = _separator_at_top(content)
        content.seek(0)
        if not content.encoding.startswith("utf-8"):
            return separator, content.read().encode()
    whole = source.read_bytes()
    return separator, whole.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in whole else whole


def _separator_at_top(content: TextIO) -> str:
    return separator_of(list(islice(filter(str.strip, _Lines(content)), _SAMPLE_LINES)))


def text_rows(source: Path) -> Iterator[Row]:
    with open_text(source) as content:
        lines = _Lines(content)
        separator = _separator_at_top(content)
        content.seek(0)
        spaced = (" ".join(line.split()) + "\n" for line in lines) if separator == SPACES else lines
        # The end mark comes back as a row of its own, unless an open quote swallows it.
        reader = csv.reader(chain(spaced, [_END]), delimiter=separator, skipinitialspace=True)
        number = 1
        try:
            for cells in reader:
                if cells == [_END]:
                    return
                if cells and (cells[-1].endswith(_END) or reader.line_num - number > _MOST_LINES_IN_A_CELL):
                    raise Row(number, []).error(_OPEN_QUOTE)
                if any(cells := [tidied(cell) for cell in cells]):
                    yield Row(number, cells, unfinished=lines.unfinished)
                number = reader.line_num + 1
        except csv.Error:
            raise Row(number, []).error(_OPEN_QUOTE) from None


class _Lines:
    def __init__(self, content: TextIO) -> None:
        self._content = content
        self.unfinished = False

    def __iter__(self) -> Iterator[str]:
        for number, line in enumerate(iter(lambda: self._content.readline(_LONGEST_LINE), ""), start=1):
            if len(line) == _LONGEST_LINE or _END in line:
                raise Row(number, []).error(_DAMAGED if _END in line else _TOO_LONG)
            self.unfinished = not line.endswith("\n")
            yield line
