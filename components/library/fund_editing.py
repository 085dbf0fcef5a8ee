"""What a browser's files do to its fund, and the fund's file to its shelf."""

from contextlib import ExitStack
from dataclasses import replace

from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.declare.fields import NONE
from wvp_core.my_fund.basis import DEFAULTS, FIELDS, FILE_FIELDS, Fund
from wvp_core.my_fund.file import read_fund, write_fund
from wvp_core.readers.kinds import LIFE_TABLE

from . import intake
from .allowance import Allowance
from .shelf import Shelf


def with_file(fund: Fund, kind: str, file: str) -> Fund:
    """A table of one sex joins that of the other. Any other file takes the place of the one in use."""
    if file in (fund.values[name] for name, field in FILE_FIELDS.items() if field.kind.name == kind):
        return fund
    if kind != LIFE_TABLE.name:
        return fund.changed({kind: file}) if kind in FIELDS else fund
    tables = {_groups(each): each for each in (fund.values["life_table"], fund.values["life_table_female"], file)}
    if _groups(file) in ("male", "female") and {"male", "female"} <= tables.keys():
        return fund.changed({"life_table": tables["male"], "life_table_female": tables["female"]})
    return fund.changed({"life_table": file, "life_table_female": NONE})


def without_file(fund: Fund, kind: str, file: str) -> Fund:
    gone = [name for name, own in fund.files.items() if own == file and FILE_FIELDS[name].kind.name == kind]
    return fund.changed({name: DEFAULTS[name] for name in gone})


def with_names(fund: Fund, shelf: Shelf) -> Fund:
    """The fund keeps its files' names, to say which one is missing when the shelf no longer can."""
    names = {file: shelf.names(FILE_FIELDS[name].kind.name).get(file) for name, file in fund.files.items()}
    return replace(fund, file_names={**fund.file_names, **{file: name for file, name in names.items() if name}})


def exported(fund: Fund, shelf: Shelf, with_members: bool) -> bytes:
    """A link lets anyone compute with a file, but only who loaded it may take its content away."""
    own = [name for name, file in fund.files.items() if file in shelf.names(FILE_FIELDS[name].kind.name)]
    return write_fund(fund, [name for name in own if with_members or name != "members"])


def imported(data: bytes, shelf: Shelf, allowance: Allowance) -> Fund:
    """Raises `FileError`."""
    if (owner := shelf.owner) is None:
        raise FileError(intake.NO_COOKIE)
    with ExitStack() as room:
        fund, held = read_fund(data, lambda sizes: room.enter_context(intake.room_for(owner, sizes, allowance)))
        for name in held:
            shelf.add(FILE_FIELDS[name].kind.name, fund.values[name], fund.file_name(name))
    return fund


def _groups(table: str) -> str:
    try:
        return "+".join(store.load(LIFE_TABLE, table).deaths)
    except FileError:
        return ""
