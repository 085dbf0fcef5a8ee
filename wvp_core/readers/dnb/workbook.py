"""A set as a workbook: sheets are known by the number that their name starts with."""

import mmap
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import cast

import numpy as np
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ...base.arrays import Floats
from ...base.errors import FileError, shortened
from ...base.language import Text
from ...base.store import Progress
from ...facts.curves import Curve
from ...scenarios.cp2022.parameters import Parameters
from ...scenarios.dnb_set import NOMINAL, STATES, opening_curve_in
from ..archive import DAMAGED, check_unzipped_size
from ..limits import SCENARIO_SET_LIMIT, SMALL_FILE_LIMIT
from .assembly import check_rates, opening_state
from .extent import check_extent, stray_cell
from .parameter_sheet import parameters_in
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
_PARAMETER_ROWS = 1000
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")

_SHEET = Text("sheet {name} of the scenario set", "blad {name} van de scenarioset")
_TWIN = Text(
    "In the scenario set, sheet {name} was skipped, because {first} has the same number.",
    "In de scenarioset is blad {name} overgeslagen, omdat {first} hetzelfde nummer heeft.",
)
_NO_NUMBERS = Text("Sheet {name} has no numbers.", "Blad {name} bevat geen getallen.")
_ZIPPED = Text(
    "This is a zip archive, not an .xlsx workbook. Unzip it and load the file inside.",
    "Dit is een zip-archief, geen .xlsx-werkmap. Pak het uit en laad het bestand dat erin zit.",
)
_LOCKED = Text(
    "This workbook has a password. Save it without one.",
    "Deze werkmap heeft een wachtwoord. Sla hem op zonder wachtwoord.",
)
_OTHER_FORMAT = Text(
    "A scenario set is not read from a workbook in the {format} format. Save it as .xlsx.",
    "Een scenarioset wordt niet gelezen uit een werkmap in de {format}-indeling. Sla hem op als .xlsx.",
)
_FROM_A_SET = Text(
    "The interest rate curve is the opening curve of a scenario set of DNB.",
    "De rentetermijnstructuur is de begincurve van een scenarioset van DNB.",
)


def workbook_sheets(source: Path, progress: Progress) -> Iterator[Sheet | Parameters]:
    """A workbook without scenarios gives the model's parameters first, if it has them."""
    if not _is_zip(source):
        raise FileError(_LOCKED if _is_encrypted(source) else _OTHER_FORMAT(format=".xls"))
    check_unzipped_size(source, SCENARIO_SET_LIMIT)
    if "xl" not in (folders := _top_names(source)):
        raise FileError(_OTHER_FORMAT(format=".ods") if "content.xml" in folders else _ZIPPED)
    with _opened(source) as workbook:
        names = _numbered(workbook)
        _refuse_q_set(source, workbook, names)
        wanted = sorted(names.keys() & {PARAMETERS, *USED})
        large = sum(number in SCENARIO_SHEETS for number in wanted)
        if PARAMETERS in names and not large:
            name = names[PARAMETERS][0]
            rows = _sheet(source, workbook, name).to_python(skip_empty_area=False, nrows=_PARAMETER_ROWS)
            if parameters := parameters_in(rows, shortened(name)):
                yield parameters
        done = 1
        for number in wanted:
            progress(done / (large + 1))
            done += number in SCENARIO_SHEETS
            first, *twins = names[number]
            if sheet := _read(_sheet(source, workbook, first), number):
                sheet.remarks += [_TWIN(name=shortened(twin), first=sheet.name) for twin in twins]
                yield sheet


def curve_of_workbook(source: Path) -> Curve | None:
    """The opening curve; None unless this is a workbook with DNB's sheets for it."""
    if not _is_zip(source):
        return None
    check_unzipped_size(source, SMALL_FILE_LIMIT)
    # Calamine would load the whole of an .ods workbook just to list its sheets.
    if "xl" not in _top_names(source):
        return None
    with _opened(source) as workbook:
        names = {number: found[0] for number, found in _numbered(workbook).items()}
        if not names.keys() >= set(NOMINAL):
            return None
        parameters = _parameters(_sheet(source, workbook, names[PARAMETERS])) if PARAMETERS in names else None
        if parameters is None and not names.keys() >= set(STATES):
            return None
        kept = {PARAMETERS: parameters.values} if parameters else {}
        for number in NOMINAL if parameters else (*STATES, *NOMINAL):
            sheet = _table(_sheet(source, workbook, names[number]), number)
            sheet.check()
            kept[number] = sheet.values[:1] if number in STATES else sheet.values
    check_rates(kept, years=0)
    curve = opening_curve_in(kept, opening_state(kept))
    return curve and replace(curve, remarks=(_FROM_A_SET,))


def _is_zip(source: Path) -> bool:
    with source.open("rb") as content:
        return content.read(4) == b"PK\x03\x04"


def _is_encrypted(source: Path) -> bool:
    with source.open("rb") as content, mmap.mmap(content.fileno(), 0, access=mmap.ACCESS_READ) as mapped:
        return mapped.find(_ENCRYPTED) >= 0


def _top_names(source: Path) -> set[str]:
    with zipfile.ZipFile(source) as archive:
        return {name.partition("/")[0] for name in archive.namelist()}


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


def _refuse_q_set(source: Path, workbook: CalamineWorkbook, names: dict[int, list[str]]) -> None:
    if any(_DISCOUNT.search(found[0]) for found in names.values()):
        raise FileError(Q_SET)
    if further := names.get(max(WIDTHS) + 1):
        sheet = _sheet(source, workbook, further[0])
        if sheet.width in (100, 101) and all(
            isinstance(value, float) and value > 0 for value in next(sheet.iter_rows())
        ):
            raise FileError(Q_SET)


def _sheet(source: Path, workbook: CalamineWorkbook, name: str) -> CalamineSheet:
    check_extent(source, name)
    return workbook.get_sheet_by_name(name)


def _read(sheet: CalamineSheet, number: int) -> Sheet | None:
    return _parameters(sheet) if number == PARAMETERS else _table(sheet, number)


def _parameters(sheet: CalamineSheet) -> Sheet | None:
    """Only the opening state, as one row."""
    state = {}
    for row, cells in enumerate(sheet.to_python(skip_empty_area=False, nrows=_PARAMETER_ROWS), 1):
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
        elif any(number_in(value) is not None for value in cells if value != ""):
            if sheet.width > WIDTHS[number] and cells[-1] == "":
                at = next((at for at, other in enumerate(sheet.iter_rows(), 1) if other[-1] != ""), row)
                raise stray_cell(name, f"{_letters(first_column + sheet.width - 1)}{at}")
            values[len(rows)] = numbers_in(cells, name, row, first_column)
        else:
            skipped.append(row)
            continue
        rows.append(row)
    if not rows:
        raise FileError(_NO_NUMBERS(name=name))
    return Sheet(number, name, values[: len(rows)], rows, first_column, skipped_rows(_SHEET(name=name), skipped))


def _letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (_letters(before) if before else "") + chr(ord("A") + last)
