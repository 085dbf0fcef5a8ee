"""A study on the basis in a fund's file, for Python and the command line."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from ..base.errors import FileError, InputError
from ..base.language import Text, joined
from ..declare.fields import NONE
from ..declare.study import Study
from .basis import PARTS, Fund
from .file import MOST_BYTES, read_fund
from .uses import USES, is_of_a_paper, offered, starting_values, unused

_NO_PATH = Text("give the path of a fund's file", "geef het pad van een fondsbestand")
_NOT_OPENED = Text("the file cannot be opened ({cause})", "het bestand kan niet worden geopend ({cause})")
_BASIS = Text("On the basis of {fund}.", "Op de grondslagen van {fund}.")
_FILE = Text("Its {field} is “{name}”.", "Als {field} dient “{name}”.")
_UNUSED = Text("This study does not use: {parts}.", "Deze studie gebruikt niet: {parts}.")
_GIVEN = Text("Given instead of the fund's: {names}.", "Opgegeven in plaats van die van het fonds: {names}.")
_OF_A_PAPER = Text(
    "This preset keeps its paper's basis, so that of {fund} is not used.",
    "Dit voorbeeld houdt de grondslagen van zijn publicatie, dus die van {fund} zijn niet gebruikt.",
)


def open_fund(path: object) -> Fund:
    """Raises `InputError`."""
    if not isinstance(path, str | PathLike):
        raise InputError("fund", path, _NO_PATH)
    try:
        with Path(path).expanduser().open("rb") as file:
            return read_fund(file.read(MOST_BYTES + 1))[0]
    except FileError as error:
        raise error.as_input_error("fund", Path(path)) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise InputError("fund", Path(path), _NOT_OPENED(cause=cause)) from None


def run_on(fund: Fund, study: Study[Any, Any], given: Mapping[str, object]) -> Any:
    """What is given takes precedence. A part that the study needs and cannot take raises `InputError`."""
    if is_of_a_paper(given.get("preset")):
        result = study.run(given)
        return replace(result, remarks=(_OF_A_PAPER(fund=fund.name), *result.remarks))
    basis = _basis(fund, study, given)
    result = study.run(given, starting_values(study, basis, given.get("preset")))
    files = {name: fund.file_name(name) for name, file in fund.files.items() if basis.get(name) == file}
    note = [_BASIS(fund=fund.name), *(_FILE(field=field, name=name) for field, name in files.items())]
    if overruled := [name for name in USES[study.name].fields if name in given]:
        note.append(_GIVEN(names=", ".join(overruled)))
    if parts := unused(study.name, fund):
        note.append(_UNUSED(parts=joined((PARTS[part].name for part in parts), ", ")))
    return replace(result, remarks=(joined(note), *result.remarks), paths={**files, **result.paths})


def _basis(fund: Fund, study: Study[Any, Any], given: Mapping[str, object]) -> dict[str, Any]:
    # Another life table or set replaces its whole part: the women's table and the count of scenarios go with it.
    parts = [part for part in USES[study.name].parts if part not in given]
    for name, error in fund.missing().items():
        if name not in given and any(name in PARTS[part].fields for part in parts):
            raise error
    basis = {name: value for part in parts for name, value in offered(study, fund, part).items() if name not in given}
    # A curve or a set would overrule a given rate, and an age would ask for a life table.
    if "rate" in given:
        basis = {name: value for name, value in basis.items() if name not in ("curve", "scenario_set", "scenarios")}
    if str(given.get("life_table", "")).strip().lower() == NONE:
        basis.pop("age", None)
    return basis
