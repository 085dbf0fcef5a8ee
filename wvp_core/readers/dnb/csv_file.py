"""A set as CSV: the sheets stacked, with nothing between them. One pass finds the blocks, and a second reads them."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ...base.store import Progress
from ...scenarios.dnb_set import EQUITY
from .csv_layout import blocks_of
from .sheets import EMPTY, MOST_SCENARIOS, TOO_MANY, USED, WIDTHS, YEARS, Sheet, numbers_in, skipped_rows

_LONGEST_LINE = 20_000
_MOST_LINES = 8 * MOST_SCENARIOS
_MOST_TITLE_LINES = 100
# Few enough that other threads get their turn within milliseconds.
_LINES_AT_A_TIME = 100
_FIRST_PASS = 0.15
_CALMEST_EQUITIES = 0.08
_STARTS_WITH_NUMBER = re.compile(r'[\s"]*[-+−]?[0-9]*[.,]?[0-9]+([eE][-+]?[0-9]+)?%?[\s"]*([,;\t]|$)')
_BLANK = ' \t\n,;"'

_THE_SET = Text("the scenario set", "de scenarioset")
_TAKEN_AS_EQUITY = Text(
    "The scenario set is a single block of yearly numbers. They were taken as equity returns (sheet 4).",
    "De scenarioset is één blok met jaarcijfers. Die zijn gelezen als aandelenrendementen (blad 4).",
)
_NOT_EQUITY = Text(
    "The file is a single block of yearly numbers that vary too little to be equity returns. "
    "Load the whole set, or a workbook with numbered sheets.",
    "Het bestand is één blok met jaarcijfers die te weinig schommelen om aandelenrendementen te zijn. "
    "Laad de hele set, of een werkmap met genummerde bladen.",
)
_ENDS_EARLY = Text(
    "The scenario set ends after sheet {sheet} of 11. Older sets end after sheet 8; otherwise the download was "
    "cut off.",
    "De scenarioset eindigt na blad {sheet} van 11. Oudere sets eindigen na blad 8; anders is de download afgebroken.",
)
_OPEN_END = Text(
    "The scenario set's last row has no line end. If the download was cut off there, its last number is incomplete.",
    "De laatste rij van de scenarioset heeft geen regeleinde. Als de download daar is afgebroken, is het laatste "
    "getal onvolledig.",
)
_NOT_A_SET = Text(
    "This is not a scenario set in DNB's layout: as a CSV file, that has 100 or 101 numbers in a row.",
    "Dit is geen scenarioset in de indeling van DNB: als CSV-bestand heeft die 100 of 101 getallen per rij.",
)


def csv_sheets(source: Path, progress: Progress) -> Iterator[Sheet]:
    separator = _separator(source)
    rows, widths, remarks = _survey(source, separator, progress)
    blocks = blocks_of(widths, rows)
    if len(blocks) == 1:
        remarks.append(_TAKEN_AS_EQUITY)
    elif len(blocks) < len(WIDTHS):
        remarks.append(_ENDS_EARLY(sheet=max(blocks)))

    lines = _lines(source)
    position = 0
    for number, block in blocks.items():
        if number not in USED:
            continue
        sheet = Sheet(number, str(number), np.empty((len(block), WIDTHS[number])), rows[block.start : block.stop])
        for start in range(0, len(block), _LINES_AT_A_TIME):
            batch = sheet.rows[start : start + _LINES_AT_A_TIME]
            passed = list(islice(lines, batch[0] - 1 - position, batch[-1] - position))
            texts = [_trimmed(passed[row - batch[0]], separator) for row in batch]
            sheet.values[start : start + len(batch)] = _parsed(texts, separator, sheet.name, list(batch))
            position = batch[-1]
            progress(_FIRST_PASS + (1 - _FIRST_PASS) * position / rows[-1])
        if list(blocks) == [EQUITY]:
            sheet.check()
            if sheet.values.std() < _CALMEST_EQUITIES:
                raise FileError(_NOT_EQUITY)
        sheet.remarks, remarks = remarks, []
        yield sheet


def _lines(source: Path) -> Iterator[str]:
    with source.open("rb") as content:
        wide = content.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    with source.open(encoding="utf-16" if wide else "utf-8-sig", errors="replace") as text:
        while line := text.readline(_LONGEST_LINE):
            if len(line) == _LONGEST_LINE:
                raise FileError(_NOT_A_SET)
            yield line


def _separator(source: Path) -> str:
    """Between semicolons or tabs there may be decimal commas, so the comma comes last."""
    for line in islice(_lines(source), _MOST_TITLE_LINES):
        for separator in ";\t,":
            if _trimmed(line, separator).count(separator) >= YEARS - 1:
                return separator
    raise FileError(_NOT_A_SET)


def _trimmed(line: str, separator: str) -> str:
    """Excel pads short rows with separators."""
    return line.rstrip(separator + ' \n"').lstrip(separator + ' "')


def _survey(source: Path, separator: str, progress: Progress) -> tuple[list[int], list[int], list[Text]]:
    """The line number and the width of every row of numbers."""
    rows, widths, skipped = [], [], []
    size, seen, line = source.stat().st_size, 0, ""
    for row, line in enumerate(_lines(source), 1):
        text = _trimmed(line, separator)
        width = text.count(separator) + 1
        if _STARTS_WITH_NUMBER.match(text) or (width >= YEARS and any(letter.isdigit() for letter in text)):
            rows.append(row)
            widths.append(width)
        elif text.strip(_BLANK):
            skipped.append(row)
        seen += len(line)
        if row > _MOST_LINES:
            raise FileError(TOO_MANY)
        if row % 1000 == 0:
            progress(_FIRST_PASS * seen / size)
    if not rows:
        raise FileError(_NOT_A_SET)
    open_end = [_OPEN_END] if rows[-1] == row and not line.endswith("\n") else []
    return rows, widths, skipped_rows(_THE_SET, skipped) + open_end


def _parsed(texts: list[str], separator: str, sheet: str, rows: list[int]) -> Floats:
    plain = texts if separator == "," else [text.replace(",", ".") for text in texts]
    with suppress(ValueError):
        return np.loadtxt([text.replace('"', "") for text in plain], delimiter=separator, comments=None, ndmin=2)
    return np.array(
        [numbers_in(text.split(separator), sheet, row, blank=EMPTY) for text, row in zip(texts, rows, strict=True)]
    )
