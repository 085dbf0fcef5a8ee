"""The kinds of file. Readers are imported when a file is read, as most runs read none."""

from collections.abc import Callable
from copy import copy
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

from ..base.errors import FileError
from ..base.language import Text
from ..base.store import FileKind, Progress
from ..facts import stored
from ..facts.curves import Curve
from ..facts.inflation_history import InflationHistory
from ..facts.mortality import LifeTable
from ..facts.roll import Roll
from ..scenarios.interface import ScenarioSet
from .limits import SCENARIO_SET_LIMIT, SMALL_FILE_LIMIT

_ContentT = TypeVar("_ContentT", LifeTable, Curve, Roll, InflationHistory, ScenarioSet)
_Reader = Callable[[Path, Path, Progress], None]

_OUTDATED = Text(
    "{file} was read by an earlier version of WVP, which could misread a file or miss a warning. "
    "Load the same file again; your links and plans keep working.",
    "{file} is gelezen door een eerdere versie van WVP, die een bestand verkeerd kon lezen of een waarschuwing kon "
    "missen. Laad hetzelfde bestand opnieuw; uw links en plannen blijven werken.",
)


def _discreet(read: _Reader) -> _Reader:
    """A fault in a reader keeps its traceback but not its message, in which Python quotes the cell that it met."""

    @wraps(read)
    def guarded(source: Path, folder: Path, progress: Progress) -> None:
        try:
            read(source, folder, progress)
        except (FileError, OSError, MemoryError):
            raise
        except Exception as error:
            fault = RuntimeError(f"The reader met a {type(error).__name__}.")
            raise fault.with_traceback(error.__traceback__) from None

    return guarded


@_discreet
def _read_life_table(source: Path, folder: Path, progress: Progress) -> None:
    from .life_tables import read_life_table

    stored.save_life_table(read_life_table(source), folder)


@_discreet
def _read_curve(source: Path, folder: Path, progress: Progress) -> None:
    from .curves import read_curve
    from .dnb import curve_of_workbook

    stored.save_curve(curve_of_workbook(source) or read_curve(source), folder)


@_discreet
def _read_members(source: Path, folder: Path, progress: Progress) -> None:
    from .members import read_members

    stored.save_roll(read_members(source), folder)


@_discreet
def _read_inflation(source: Path, folder: Path, progress: Progress) -> None:
    from .inflation import read_inflation

    stored.save_inflation(read_inflation(source), folder)


@_discreet
def _read_scenario_set(source: Path, folder: Path, progress: Progress) -> None:
    from .dnb import import_set

    import_set(source, folder, progress)


def _open_scenario_set(folder: Path) -> ScenarioSet:
    from ..scenarios.dnb_set import open_set

    return open_set(folder)


def _outdated(english: str, dutch: str) -> Callable[[_ContentT], _ContentT]:
    def remarked(content: _ContentT) -> _ContentT:
        marked = copy(content)
        # Not `replace`: a set is no dataclass, and the others are frozen.
        vars(marked)["remarks"] = (_OUTDATED(file=Text(english, dutch)), *content.remarks)
        return marked

    return remarked


LIFE_TABLE: FileKind[LifeTable] = FileKind(
    "life_table",
    SMALL_FILE_LIMIT,
    _read_life_table,
    stored.open_life_table,
    version=2,
    as_outdated=_outdated("The life table", "De sterftetafel"),
)
CURVE: FileKind[Curve] = FileKind(
    "curve",
    SMALL_FILE_LIMIT,
    _read_curve,
    stored.open_curve,
    version=2,
    as_outdated=_outdated("The interest rate curve", "De rentetermijnstructuur"),
)
MEMBERS: FileKind[Roll] = FileKind(
    "members",
    SMALL_FILE_LIMIT,
    _read_members,
    stored.open_roll,
    version=2,
    as_outdated=_outdated("The file of members", "Het deelnemersbestand"),
)
INFLATION: FileKind[InflationHistory] = FileKind(
    "inflation",
    SMALL_FILE_LIMIT,
    _read_inflation,
    stored.open_inflation,
    version=2,
    as_outdated=_outdated("The inflation series", "De inflatiereeks"),
)
SCENARIO_SET: FileKind[ScenarioSet] = FileKind(
    "scenario_set",
    SCENARIO_SET_LIMIT,
    _read_scenario_set,
    _open_scenario_set,
    version=3,
    as_outdated=_outdated("The scenario set", "De scenarioset"),
)

_ALL: list[FileKind[Any]] = [LIFE_TABLE, CURVE, MEMBERS, INFLATION, SCENARIO_SET]
KINDS = {kind.name: kind for kind in _ALL}
