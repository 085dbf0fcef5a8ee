"""A set as a workbook: sheets are known by the number that their name starts with."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import cast

import numpy as np
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ...arrays import Floats
from ...curves import Curve
from ...errors import FileError, shortened
from ...language import Text
from ...scenarios.dnb_set import NOMINAL, STATES, opening_curve_in
from ...store import Progress
from ..archive import DAMAGED, check_unzipped_size
from ..kinds import SCENARIO_SET_LIMIT, SMALL_FILE_LIMIT
from .assembly import check_rates, opening_state
from .sheets import (
    MOST_SCENARIOS,
    PARAMETERS,
    Q_SET,
    SCENARIO_SHEETS,
    TOO_MANY,
    USED,
    WIDTHS,
    Sheet,
    number_in,
    numbers_in,
    skipped_rows,
)

_NUMBERED = re.compile(r"\s*([0-9]{1,2})(?![0-9])")
_DISCOUNT = re.compile(r"discon|discount|deflator", re.IGNORECASE)
_STATE_NAMES = {"v0": 0, "r0": 1, "π0": 2, "pi0": 2}
_DIMENSION = re.compile(rb'dimension ref="[A-Z]+[0-9]+:([A-Z]{1,3})([0-9]{1,7})"')
_MOST_CELLS = 25_000_000

_SHEET = Text("sheet {name}", "blad {name}")
_TWIN = Text(
    "Sheet {name} was skipped, because {first} has the same number.",
    "Blad {name} is overgeslagen, omdat {first} hetzelfde nummer heeft.",
)
_NO_NUMBERS = Text("Sheet {name} has no numbers.", "Blad {name} bevat geen getallen.")
_ZIPPED = Text(
    "This is a zip archive, not an .xlsx workbook. Unzip it and load the file inside.",
    "Dit is een zip-archief, geen .xlsx-werkmap. Pak het uit en laad het bestand dat erin zit.",
)
_OLD_OR_LOCKED = Text(
    "This workbook has a password or the old .xls format. Save it as .xlsx, without a password.",
    "Deze werkmap heeft een wachtwoord of de oude .xls-indeling. Sla hem op als .xlsx, zonder wachtwoord.",
)
_FAR_CELL = Text(
    "A sheet reaches as far as cell {cell}, which is too large to read. Delete what lies outside the scenarios.",
    "Een blad loopt door tot cel {cell}, en dat is te groot om te lezen. Verwijder wat buiten de scenario's staat.",
)
_FROM_A_SET = Text(
    "This is the opening curve of a scenario set of DNB.", "Dit is de begincurve van een scenarioset van DNB."
)


def workbook_sheets(source: Path, progress: Progress) -> Iterator[Sheet]:
    if not _is_zip(source):
        raise FileError(_OLD_OR_LOCKED)
    check_unzipped_size(source, SCENARIO_SET_LIMIT)
    _check_extents(source)
    with _opened(source) as workbook:
        names = _numbered(workbook)
        _refuse_q_set(workbook, names)
        wanted = sorted(names.keys() & {PARAMETERS, *USED})
        large = sum(number in SCENARIO_SHEETS for number in wanted)
        done = 1
        for number in wanted:
            progress(done / (large + 1))
            done += number in SCENARIO_SHEETS
            first, *twins = names[number]
            if sheet := _read(workbook, number, first):
                sheet.remarks += [_TWIN(name=shortened(twin), first=sheet.name) for twin in twins]
                yield sheet


def curve_of_workbook(source: Path) -> Curve | None:
    """The opening curve; None unless this is a workbook with DNB's sheets for it."""
    if not _is_zip(source):
        return None
    check_unzipped_size(source, SMALL_FILE_LIMIT)
    with _opened(source) as workbook:
        names = {number: found[0] for number, found in _numbered(workbook).items()}
        if not names.keys() >= set(NOMINAL):
            return None
        _check_extents(source)
        parameters = _read(workbook, PARAMETERS, names[PARAMETERS]) if PARAMETERS in names else None
        if parameters is None and not names.keys() >= set(STATES):
            return None
        kept = {PARAMETERS: parameters.values} if parameters else {}
        for number in NOMINAL if parameters else (*STATES, *NOMINAL):
            sheet = _table(workbook.get_sheet_by_name(names[number]), number)
            sheet.check()
            kept[number] = sheet.values[:1] if number in STATES else sheet.values
    check_rates(kept, years=0)
    curve = opening_curve_in(kept, opening_state(kept))
    return curve and replace(curve, remarks=(_FROM_A_SET,))


def _is_zip(source: Path) -> bool:
    with source.open("rb") as content:
        return content.read(4) == b"PK\x03\x04"


def _check_extents(source: Path) -> None:
    """Calamine reserves memory for the whole rectangle up to a sheet's farthest cell."""
    with zipfile.ZipFile(source) as archive:
        if not any(name.startswith("xl/") for name in archive.namelist()):
            raise FileError(_ZIPPED)
        for member in archive.infolist():
            with archive.open(member) as part:
                if corner := _DIMENSION.search(part.read(4096)):
                    columns = sum((letter - 64) * 26**place for place, letter in enumerate(corner[1][::-1]))
                    if columns * int(corner[2]) > _MOST_CELLS:
                        raise FileError(_FAR_CELL(cell=(corner[1] + corner[2]).decode()))


@contextmanager
def _opened(source: Path) -> Iterator[CalamineWorkbook]:
    try:
        with _workbook(source) as workbook:
            yield workbook
    except CalamineError:
        raise FileError(DAMAGED) from None
    except BaseException as error:
        # A panic in calamine has no class that can be imported.
        if type(error).__name__ == "PanicException":
            raise FileError(DAMAGED) from None
        raise


def _workbook(source: Path) -> CalamineWorkbook:
    """From a path, calamine trusts the extension, which may be wrong. From a file, it holds a copy in memory."""
    with suppress(CalamineError, OSError):
        return CalamineWorkbook.from_path(source)
    with source.open("rb") as content:
        return CalamineWorkbook.from_filelike(content)


def _numbered(workbook: CalamineWorkbook) -> dict[int, list[str]]:
    names: dict[int, list[str]] = {}
    for name in workbook.sheet_names:
        if number := _NUMBERED.match(name):
            names.setdefault(int(number[1]), []).append(name)
    return names


def _refuse_q_set(workbook: CalamineWorkbook, names: dict[int, list[str]]) -> None:
    if any(_DISCOUNT.search(found[0]) for found in names.values()):
        raise FileError(Q_SET)
    if further := names.get(max(WIDTHS) + 1):
        sheet = workbook.get_sheet_by_name(further[0])
        if sheet.width in (100, 101) and all(
            isinstance(value, float) and value > 0 for value in next(sheet.iter_rows())
        ):
            raise FileError(Q_SET)


def _read(workbook: CalamineWorkbook, number: int, name: str) -> Sheet | None:
    sheet = workbook.get_sheet_by_name(name)
    return _parameters(sheet) if number == PARAMETERS else _table(sheet, number)


def _parameters(sheet: CalamineSheet) -> Sheet | None:
    """Only the opening state, as one row."""
    state = {}
    for row, cells in enumerate(sheet.to_python(skip_empty_area=False, nrows=1000), 1):
        for column, label in enumerate(cells[:-1]):
            if (place := _STATE_NAMES.get(str(label).strip().lower().replace("_", ""))) is not None:
                [state[place]] = numbers_in([cells[column + 1]], shortened(sheet.name), row, column + 2)
    if len(state) < len(STATES):
        return None
    return Sheet(PARAMETERS, sheet.name, np.array([[state[place] for place in sorted(state)]]), [1])


def _table(sheet: CalamineSheet, number: int) -> Sheet:
    name = shortened(sheet.name)
    if sheet.start is None or sheet.end is None:
        raise FileError(_NO_NUMBERS(name=name))
    if sheet.height > MOST_SCENARIOS:
        raise FileError(TOO_MANY)
    values: Floats = np.empty((sheet.height, sheet.width))
    first_column = sheet.start[1] + 1
    rows: list[int] = []
    skipped: list[int] = []
    for row, cells in enumerate(sheet.iter_rows(), 1):
        if set(map(type, cells)) == {float}:
            values[len(rows)] = cast("list[float]", cells)
        elif any(number_in(value) is not None for value in cells):
            values[len(rows)] = numbers_in(cells, name, row, first_column)
        else:
            skipped.append(row)
            continue
        rows.append(row)
    if not rows:
        raise FileError(_NO_NUMBERS(name=name))
    return Sheet(number, name, values[: len(rows)], rows, first_column, skipped_rows(_SHEET(name=name), skipped))
