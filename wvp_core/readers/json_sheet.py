"""Lays out a JSON file as a sheet, so that the layer for tables can read it."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product
from math import prod
from pathlib import Path
from typing import Any

from ..base.errors import FileError
from ..base.language import Text
from .rows import Row, Sheet, tidied
from .tables import Key, sheets_of

_LARGEST = 2_000_000
_MOST_CELLS = 2_000_000
_TOO_LARGE = Text("A JSON file can be 2 MB at most.", "Een JSON-bestand mag hooguit 2 MB zijn.")
_BROKEN = Text(
    "The JSON breaks off or has a mistake in line {line}. Fetch the file again if the download was cut off.",
    "De JSON breekt af of heeft een fout in regel {line}. Haal het bestand opnieuw op als de download is afgebroken.",
)
_TOO_DEEP = Text("The JSON is nested too deeply.", "De JSON is te diep genest.")
_SEVERAL = Text("The JSON holds several series. Keep one.", "De JSON bevat meerdere reeksen. Houd er één over.")
_TOO_MANY = Text(
    "The JSON holds too many figures. Keep one series.", "De JSON bevat te veel cijfers. Houd één reeks over."
)
_IN_ENTRY = Text("Entry {number}: {cause}", "Item {number}: {cause}")
_ENTRY = Text("entry {number}", "item {number}")


class _Entry(Row):
    """JSON has no rows that a user could count, so the entries of its series are counted."""

    @property
    def name(self) -> Text:
        return _ENTRY(number=self.number)

    def about(self, cause: Text) -> Text:
        return _IN_ENTRY(number=self.number, cause=cause)


@dataclass(frozen=True)
class _Series:
    """`about` holds the names that lead to it, and the texts that stand beside it."""

    about: list[str]
    header: list[str]
    rows: list[list[str]]


def sheets_or_json(source: Path, key: Key) -> list[Sheet]:
    sheet = json_sheet(source, lambda cell: key.read(cell) is not None)
    return [sheet] if sheet else sheets_of(source)


def json_sheet(source: Path, is_key: Callable[[str], bool]) -> Sheet | None:
    """None if the file is not JSON. A series is an object, a list of records or pairs, or lists side by side."""
    with source.open("rb") as file:
        content = file.read(_LARGEST + 1)
    text = content.decode(json.detect_encoding(content), errors="replace").lstrip("\ufeff")
    if not text.lstrip().startswith(("{", "[")):
        return None
    if len(content) > _LARGEST:
        raise FileError(_TOO_LARGE)
    try:
        # Objects become tuples of pairs, since a dict would hide a repeated key.
        document = json.loads(text, object_pairs_hook=tuple, parse_float=str, parse_int=str, parse_constant=str)
        found = list(_series(document, is_key, []))
    except json.JSONDecodeError as error:
        raise FileError(_BROKEN(line=error.lineno)) from None
    except RecursionError:
        raise FileError(_TOO_DEEP) from None
    laid_out = _laid_out(found)
    # The title and the header come before the first entry.
    rows = [_Entry(max(number, 0), cells) for number, cells in enumerate(laid_out, -1) if any(cells)]
    return Sheet("", lambda: iter(rows))


def _laid_out(found: list[_Series]) -> list[list[str]]:
    """Several series of one shape become one long table, with a column that tells them apart."""
    if not found:
        return []
    # A list of one beside the series is a note, such as the source.
    found = [series for series in found if len(series.rows) > 1] or found
    shared = [text for text in found[0].about if all(text in series.about for series in found)]
    header, title = found[0].header, [" ".join(shared)]
    if len(found) == 1:
        return [title, header, *found[0].rows]
    width = len(header) or 2
    if any(series.header != header or any(len(row) != width for row in series.rows) for series in found):
        raise FileError(_SEVERAL)
    names = [" ".join(text for text in series.about if text not in shared) for series in found]
    rows = [[*row, f"“{name}”"] for series, name in zip(found, names, strict=True) for row in series.rows]
    return [title, [*(header or ["", "value"]), "series"], *rows]


def _cell(value: object) -> str:
    return "" if value is None else "…" if _is_nested(value) else tidied(str(value))


def _is_nested(value: object) -> bool:
    return isinstance(value, list | tuple)


def _series(node: Any, is_key: Callable[[str], bool], about: list[str]) -> Iterator[_Series]:
    if isinstance(node, tuple):
        yield from _in_object(node, is_key, about)
    elif isinstance(node, list) and node:
        if all(isinstance(row, list) and not any(map(_is_nested, row)) for row in node):
            found = [_Series(about, [], [[_cell(value) for value in row] for row in node])]
        elif not (found := [series for item in node for series in _series(item, is_key, about)]):
            found = [_records(node, about)] if all(isinstance(record, tuple) for record in node) else []
        yield from (series for series in found if any(is_key(cell) for row in series.rows for cell in row))


def _in_object(node: tuple[tuple[str, Any], ...], is_key: Callable[[str], bool], about: list[str]) -> Iterator[_Series]:
    keyed = [(name, value) for name, value in node if is_key(name)]
    about = about + [f"{name}: {_cell(value)}" for name, value in node if isinstance(value, str) and not is_key(name)]
    lists = {name: value for name, value in node if isinstance(value, list) and value and not _is_nested(value[0])}
    objects = {name: dict(value) for name, value in node if isinstance(value, tuple) and value}
    if {"id", "size"} <= lists.keys() and "dimension" in objects:
        yield _json_stat(dict(node), about)
    elif keyed and all(isinstance(value, tuple) for _, value in keyed):
        yield _records([(("", name), *value) for name, value in keyed], about)
    elif keyed:
        # A name that starts as a key does is a mistake to point out, and any other is a note.
        yield _Series(
            about, [], [[_cell(name), _cell(value)] for name, value in node if is_key(name) or name[:1].isdigit()]
        )
    elif len(objects) > 1 and all([*column] == [*map(str, range(len(column)))] for column in objects.values()):
        # Pandas numbers the rows of each column.
        yield _records(
            [
                (("", at), *((name, column.get(at)) for name, column in objects.items()))
                for at in max(objects.values(), key=len)
            ],
            about,
        )
    elif "columns" in lists and isinstance(data := dict(node).get("data"), list):
        yield from (_Series(about, [*map(_cell, lists["columns"])], each.rows) for each in _series(data, is_key, about))
    elif len(lists) > 1 and len({len(values) for values in lists.values()}) == 1:
        yield _Series(about, [*lists], [[*map(_cell, row)] for row in zip(*lists.values(), strict=True)])
    else:
        for name, value in node:
            yield from _series(value, is_key, [*about, name])


def _records(records: list[Any], about: list[str]) -> _Series:
    flat = [dict(_fields(record)) for record in records]
    header = [*dict.fromkeys(name for record in flat for name in record)]
    if len(header) * len(flat) > _MOST_CELLS:
        raise FileError(_TOO_MANY)
    return _Series(about, header, [[record.get(name, "") for name in header] for record in flat])


def _fields(record: Any, prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in record:
        yield from _fields(value, f"{prefix}{name} ") if isinstance(value, tuple) else [(prefix + name, _cell(value))]


def _json_stat(cube: dict[str, Any], about: list[str]) -> _Series:
    """Eurostat's format: one list of values, for every combination of the dimensions' codes."""
    try:
        categories = [dict(dict(dict(cube["dimension"])[name])["category"]) for name in cube["id"]]
        orders = [category.get("index") or [*dict(category["label"])] for category in categories]
        codes = [
            order if isinstance(order, list) else [code for code, _ in sorted(order, key=lambda pair: int(pair[1]))]
            for order in orders
        ]
        if prod(map(len, codes)) * len(codes) > _MOST_CELLS:
            raise FileError(_TOO_MANY)
        given = cube["value"]
        values = dict(enumerate(given)) if isinstance(given, list) else {int(at): value for at, value in given}
    except FileError:
        raise
    except (KeyError, TypeError, ValueError, IndexError):
        return _Series(about, [], [])
    rows = [[*map(_cell, labels), _cell(values.get(at))] for at, labels in enumerate(product(*codes))]
    return _Series(about, [*map(_cell, cube["id"]), "value"], rows)
