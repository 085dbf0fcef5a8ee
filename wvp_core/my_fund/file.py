"""A fund's basis as one JSON file, which later releases must open. docs/my-fund.md gives the format."""

import json
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from pydantic import ValidationError

from ..base import store
from ..base.errors import FileError, InputError, shortened
from ..base.language import Text
from .basis import FILE_FIELDS, LONGEST_NAME, Fund, one_line
from .contents import Content, CurveContent, MembersContent, Strict, TableContent, content_of

FORMAT, VERSION = "wvp-fund", 1
MOST_BYTES = 10 * store.MEGABYTE
LONGEST_FILE_NAME = 100

TOO_LARGE = Text(
    "This is no fund's file: it is over {limit} MB.", "Dit is geen fondsbestand: het is groter dan {limit} MB."
)(limit=MOST_BYTES // store.MEGABYTE)
_NO_FUND = Text(
    "This is no fund's file. Export it again under My fund.",
    "Dit is geen fondsbestand. Exporteer het opnieuw bij Mijn fonds.",
)
_NOT_UTF8 = Text(
    "This is no fund's file: it is not text in UTF-8.", "Dit is geen fondsbestand: het is geen tekst in UTF-8."
)
_NO_JSON = Text(
    "This is no fund's file, or it is damaged: line {line} is not valid JSON.",
    "Dit is geen fondsbestand, of het is beschadigd: regel {line} is geen geldige JSON.",
)
_OTHER_VERSION = Text(
    "The fund's file is of version {version}, and this WVP reads version {known}. Update WVP.",
    "Het fondsbestand is van versie {version}, en deze WVP leest versie {known}. Werk WVP bij.",
)
_DAMAGED = Text(
    "The fund's file is damaged at {place}: {fault}.", "Het fondsbestand is beschadigd bij {place}: {fault}."
)
_NOT_IN_USE = Text("the basis names no file there", "de grondslagen noemen daar geen bestand")
_ONLY_NAMED = Text("a scenario set can only be named", "een scenarioset kan alleen worden genoemd")
_TWICE = Text("it is there twice", "het staat er twee keer")
_NO_NAME = Text("the fund needs a name", "het fonds heeft een naam nodig")
_CONTENTS: dict[str, type[Content]] = {"life_table": TableContent, "curve": CurveContent, "members": MembersContent}


class _Entry(Strict):
    name: str
    content: dict[str, Any] | None = None


class _Document(Strict):
    format: str
    version: int
    name: str
    basis: dict[str, Any]
    files: dict[str, _Entry] = {}  # noqa: RUF012


def write_fund(fund: Fund, held: Collection[str]) -> bytes:
    """It holds the files of the fields in `held`, and names the others. Raises `FileError` for an unreadable one."""
    files: dict[str, dict[str, Any]] = {name: {"name": fund.file_name(name)} for name in fund.files}
    for name, file in fund.files.items():
        if name in held and (kind := FILE_FIELDS[name].kind).name in _CONTENTS:
            files[name]["content"] = content_of(store.load(kind, file))
    document = {"format": FORMAT, "version": VERSION, "name": fund.name, "basis": dict(fund.values), "files": files}
    # Indented, the numbers of a life table would double the size. So the files come last, on one line.
    head = json.dumps(document | {"files": None}, indent=2, ensure_ascii=False).removesuffix("null\n}")
    return f"{head}{json.dumps(files, ensure_ascii=False, separators=(',', ':'))}\n}}\n".encode()


def read_fund(data: bytes, admit: Callable[[list[int]], None] = lambda _: None) -> tuple[Fund, list[str]]:
    """The fund, and the fields whose files it held. Those are stored, once all is found sound. Raises `FileError`.

    Before that, `admit` gets the bytes that each will take, and may refuse.
    """
    document = _validated(_Document, _parsed(data))
    if not (name := one_line(document.name, LONGEST_NAME)):
        raise FileError(_DAMAGED(place="name", fault=_NO_NAME))
    try:
        fund = Fund(name).changed(document.basis)
    except InputError as error:
        raise FileError(_DAMAGED(place=f"basis.{shortened(error.field)}", fault=error.allowed)) from None
    contents = {field: _content(fund, field, entry) for field, entry in document.files.items()}
    if sizes := [len(json.dumps(each.model_dump())) for each in contents.values() if each]:
        admit(sizes)
    held = {field: _stored(field, fund.values[field], each) for field, each in contents.items() if each}
    fund = fund.changed(held)
    names = {fund.values[field]: one_line(entry.name, LONGEST_FILE_NAME) for field, entry in document.files.items()}
    return replace(fund, file_names=names), list(held)


def _parsed(data: bytes) -> dict[str, Any]:
    if len(data) > MOST_BYTES:
        raise FileError(TOO_LARGE)
    repeated: list[str] = []
    try:
        document = json.loads(data, object_pairs_hook=partial(_noting_repeats, repeated))
    except UnicodeDecodeError:
        raise FileError(_NOT_UTF8) from None
    except json.JSONDecodeError as error:
        raise FileError(_NO_JSON(line=error.lineno)) from None
    except (ValueError, RecursionError):
        raise FileError(_NO_FUND) from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise FileError(_NO_FUND)
    # Only now, as a key in any other file could be somebody's name.
    for key in repeated:
        raise FileError(_DAMAGED(place=one_line(key, 60), fault=_TWICE))
    if isinstance(version := document.get("version"), int) and version != VERSION:
        raise FileError(_OTHER_VERSION(version=shortened(version), known=VERSION))
    return document


def _noting_repeats(repeated: list[str], pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for key, value in pairs:
        if key in entries:
            repeated.append(key)
        entries[key] = value
    return entries


def _validated(model: type[Strict], data: object, *within: str) -> Any:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        place = one_line(".".join(map(str, (*within, *first["loc"]))), 80)
        fault = Text(first["msg"].removeprefix("Value error, ").lower(), "dit ontbreekt, of is daar niet toegestaan")
        raise FileError(_DAMAGED(place=place, fault=fault)) from None


def _content(fund: Fund, field: str, entry: _Entry) -> Content | None:
    if field not in fund.files:
        raise FileError(_DAMAGED(place=f"files.{one_line(field, 60)}", fault=_NOT_IN_USE))
    if entry.content is None:
        return None
    if not (model := _CONTENTS.get(FILE_FIELDS[field].kind.name)):
        raise FileError(_DAMAGED(place=f"files.{field}", fault=_ONLY_NAMED))
    content: Content = _validated(model, entry.content, "files", field, "content")
    return content


def _stored(field: str, claimed: str, content: Content) -> str:
    """The hash that the file claims is believed only if what is stored under it is the same."""
    kind = FILE_FIELDS[field].kind
    with suppress(FileError):
        if content_of(store.load(kind, claimed)) == content.model_dump():
            return claimed
    return content.store_as(kind)
