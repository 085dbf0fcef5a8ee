"""The model's parameters in sheet 0, for a workbook that has no scenarios of its own."""

import math
from collections.abc import Sequence

from ...base.errors import FileError
from ...base.language import Text
from ...scenarios.cp2022.checks import check, entry
from ...scenarios.cp2022.parameters import NAMES, Parameters
from ...scenarios.dnb_set import STATES
from .sheets import cell, number_in

_HEADINGS = {"waarde", "value"}
# Where DNB has the first value, from 0: C3.
_FIRST_CELL = (2, 2)
# DNB writes Γ and Π in Cyrillic.
_GREEK = str.maketrans("\u0413\u041f", "ΓΠ", " ")

_NO_NUMBER = Text("{cell}: {entry} must be a number.", "{cell}: {entry} moet een getal zijn.")
_MISSING = Text("{cell}: {entry} is missing.", "{cell}: {entry} ontbreekt.")
_OUT_OF_PLACE = Text(
    "{cell}: {entry} belongs here, but the row is that of {found}. A row is missing, extra or moved.",
    "{cell}: hier hoort {entry}, maar het is de rij van {found}. Er is een rij te weinig, te veel of verplaatst.",
)


def parameters_in(rows: Sequence[Sequence[object]], sheet: str) -> Parameters | None:
    """Read by position, past empty rows. None for a sheet that has no more than an opening state."""
    first, column = _first_cell(rows)
    filled = {number: row for number, row in enumerate(rows[first:], first + 1) if any(each != "" for each in row)}
    values = [row[column] if column < len(row) else "" for row in filled.values()]
    labels = [str(row[column - 1]).translate(_GREEK) if 0 < column <= len(row) else "" for row in filled.values()]
    numbers = sum(number_in(value) is not None for value in values)
    if numbers <= len(NAMES) // 2 and len(set(labels) & set(NAMES[: -len(STATES)])) <= len(STATES):
        return None
    values += [""] * len(NAMES)
    labels += [""] * len(NAMES)
    row_numbers = [*filled, *range(max(filled) + 1, max(filled) + len(NAMES))]
    read = []
    for place, (name, label, value) in enumerate(zip(NAMES, labels, values, strict=False)):
        where = {"cell": cell(sheet, row_numbers[place], column + 1), "entry": entry(place + 1)}
        if label != name and label in NAMES:
            raise FileError(_OUT_OF_PLACE(found=label, **where))
        if (number := number_in(value)) is None or not math.isfinite(number):
            raise FileError(_NO_NUMBER(**where) if str(value).strip() else _MISSING(**where))
        read.append(number)
    parameters = Parameters(tuple(read))
    check(parameters)
    return parameters


def _first_cell(rows: Sequence[Sequence[object]]) -> tuple[int, int]:
    for row, cells in enumerate(rows):
        for column, value in enumerate(cells):
            if str(value).strip().lower() in _HEADINGS:
                return row + 1, column
            if str(value).strip() == NAMES[0]:
                return row, column + 1
    return _FIRST_CELL
