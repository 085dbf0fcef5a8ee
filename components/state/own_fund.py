"""My fund as the browser keeps it, in a format that later releases must open."""

import json
from dataclasses import dataclass, field, replace

from pydantic import BaseModel, ConfigDict, ValidationError

from wvp_core.base import memory
from wvp_core.base.errors import InputError
from wvp_core.base.language import Text
from wvp_core.my_fund.basis import FIELDS, LONGEST_NAME, Fund, one_line
from wvp_core.my_fund.file import LONGEST_FILE_NAME

# memory.js keeps a key with this prefix for all tabs and later visits.
KEY = "lasting:fund"
_VERSION = 1

_UNREADABLE = Text(
    "What this browser kept of My fund is damaged or of a later WVP, and is not used. Your files and saved plans are "
    "unharmed. Set the basis again under My fund, or import its file.",
    "Wat deze browser van Mijn fonds bewaarde is beschadigd of van een latere WVP, en wordt niet gebruikt. Uw "
    "bestanden en bewaarde plannen zijn er nog. Stel de grondslagen opnieuw in bij Mijn fonds, of importeer ze.",
)
_BAD_VALUE = Text(
    "One setting of My fund is damaged, and is not used. {fault}",
    "Eén instelling van Mijn fonds is beschadigd, en wordt niet gebruikt. {fault}",
)


class _Record(BaseModel):
    model_config = ConfigDict(strict=True)

    version: int
    on: bool
    name: str
    basis: dict[str, object]
    file_names: dict[str, str]


@dataclass(frozen=True)
class OwnFund:
    """`fund` is None until something is set. `faults` say what could not be read back."""

    fund: Fund | None = None
    on: bool = False
    faults: tuple[Text, ...] = field(default=(), compare=False)

    @property
    def in_use(self) -> Fund | None:
        return self.fund if self.on else None


def write_own(fund: Fund, on: bool) -> str:
    names = {file: fund.file_name(name) for name, file in fund.files.items()}
    record = {"version": _VERSION, "on": on, "name": fund.name, "basis": dict(fund.values), "file_names": names}
    return json.dumps(record)


@memory.kept(64)
def read_own(text: str | None) -> OwnFund:
    """Never fails, and one bad value spoils no other."""
    if text is None:
        return OwnFund()
    try:
        record = _Record.model_validate_json(text)
    except ValidationError:
        return OwnFund(faults=(_UNREADABLE,))
    if record.version != _VERSION or not (name := one_line(record.name, LONGEST_NAME)):
        return OwnFund(faults=(_UNREADABLE,))
    fund, faults = Fund(name), []
    for key in (key for key in FIELDS if key in record.basis):
        try:
            fund = fund.changed({key: record.basis[key]})
        except InputError as error:
            faults.append(_BAD_VALUE(fault=error.text))
    names = {file: one_line(name, LONGEST_FILE_NAME) for file, name in record.file_names.items()}
    return OwnFund(replace(fund, file_names=names), record.on, tuple(faults))
