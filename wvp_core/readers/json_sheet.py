"""Lays out a JSON file as a sheet, so that the layer for tables can read it."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from ..errors import FileError, shortened
from ..language import Text
from .rows import Row, Sheet, tidied

_LARGEST = 2_000_000
_TOO_LARGE = Text("A JSON file can be 2 MB at most.", "Een JSON-bestand mag hooguit 2 MB zijn.")
_BROKEN = Text(
    "The JSON breaks off or has a mistake in line {line}. Fetch the file again if the download was cut off.",
    "De JSON breekt af of heeft een fout in regel {line}. Haal het bestand opnieuw op als de download is afgebroken.",
)
_TOO_DEEP = Text("The JSON is nested too deeply.", "De JSON is te diep genest.")
_SEVERAL = Text("The JSON holds several series. Keep one.", "De JSON bevat meerdere reeksen. Houd er één over.")
_IN_ENTRY = Text("At “{entry}”: {cause}", "Bij ‘{entry}’: {cause}")


class _Entry(Row):
    """JSON has no rows that a user could count, so a message quotes the entry."""

    def about(self, cause: Text) -> Text:
        return _IN_ENTRY(entry=shortened(" ".join(self.filled)), cause=cause)


def json_sheet(source: Path, is_key: Callable[[str], bool]) -> Sheet | None:
    """None if the file is not JSON. The series is an object of keys and values, or a list of records or pairs."""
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
    if len(found) > 1:
        raise FileError(_SEVERAL)
    rows = [_Entry(number, cells) for number, cells in enumerate(filter(any, found[0] if found else []), 1)]
    return Sheet("", lambda: iter(rows))


def _cell(value: object) -> str:
    return "" if value is None else "…" if isinstance(value, list | tuple) else tidied(str(value))


def _series(node: Any, is_key: Callable[[str], bool], notes: list[str]) -> Iterator[list[list[str]]]:
    """The rows of each series, under a title made of the texts that stand beside it."""
    title = [" ".join(notes)]
    if isinstance(node, tuple) and any(is_key(name) for name, _ in node):
        yield [title, *([_cell(name), _cell(value)] for name, value in node)]
    elif isinstance(node, tuple):
        texts = [f"{name}: {_cell(value)}" for name, value in node if isinstance(value, str)]
        for _, value in node:
            yield from _series(value, is_key, notes + texts) if isinstance(value, list | tuple) else ()
    elif isinstance(node, list) and node:
        if all(isinstance(record, tuple) for record in node):
            header = [name for name, _ in node[0]]
            rows = [header, *([_cell(record.get(name)) for name in header] for record in map(dict, node))]
        else:
            rows = [[_cell(value) for value in row] for row in node if isinstance(row, list)]
        if any(is_key(cell) for row in rows for cell in row):
            yield [title, *rows]
