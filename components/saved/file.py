"""The file of saved plans; docs/files.md describes it. Every later release must read versions 1 and 2.

A new version adds a field to `Contents` and a reader to `_READERS`.
"""

import json
import re
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from typing import Any, NoReturn

from ..decision import kept
from ..decision.record import Decision, DecisionError
from . import words
from .plan import MOST_PLANS, Plan, RefusedError, read_plan

MOST_BYTES = 10_000_000
_FORMAT = "wvp-plans"
# By the byte order mark, or by which of the first four bytes are zero.
_WIDE_ENCODINGS = {
    "utf-32-le": "(fffe|..00)0000",
    "utf-32-be": "0000(feff|00..)",
    "utf-16-le": "fffe|..00",
    "utf-16-be": "feff|00..",
}


@dataclass(frozen=True)
class Contents:
    plans: tuple[Plan, ...]
    decision: Decision | None = None


def write_file(contents: Contents) -> str:
    """In ASCII alone, so that no editor's choice of encoding can spoil a name.

    Without a decision it is of version 1, which earlier releases open too.
    """
    data = {"format": _FORMAT, "version": 1, "plans": [asdict(plan) for plan in contents.plans]}
    if contents.decision:
        data |= {"version": 2, "decision": kept.as_data(contents.decision)}
    return json.dumps(data, indent=2) + "\n"


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise RefusedError(words.TOO_LARGE(most=MOST_BYTES // 10**6))


def read_file(content: bytes) -> tuple[Contents, bool]:
    """All that the file holds, and whether its encoding had to be guessed."""
    check_size(len(content))
    text, guessed = _decoded(content)
    data = _parsed(text.strip().strip("\N{BYTE ORDER MARK}").strip())
    if not isinstance(data, dict) or data.get("format") != _FORMAT:
        raise RefusedError(words.FOREIGN)
    # What is partly UTF-8 is in no other encoding.
    if guessed and not content.decode(errors="ignore").isascii():
        raise RefusedError(words.DAMAGED)
    version = data.get("version")
    if not isinstance(version, float) or not version.is_integer() or version < 1:
        raise RefusedError(words.NO_VERSION)
    if int(version) not in _READERS:
        raise RefusedError(words.NEWER(version=f"{version:g}", known=max(_READERS)))
    return _READERS[int(version)](data), guessed


def _version_1(data: Mapping[str, Any]) -> Contents:
    entries = data.get("plans")
    if not isinstance(entries, list) or not entries:
        raise RefusedError(words.NO_PLANS)
    if len(entries) > MOST_PLANS:
        raise RefusedError(words.TOO_MANY(most=MOST_PLANS))
    plans = []
    for number, entry in enumerate(entries, 1):
        try:
            plans.append(read_plan(entry))
        except RefusedError as error:
            raise RefusedError(words.BAD_PLAN(number=number, cause=error.cause)) from None
    return Contents(tuple(plans))


def _version_2(data: Mapping[str, Any]) -> Contents:
    if data.get("decision") is None:
        return _version_1(data)
    try:
        decision = kept.from_data(data["decision"])
    except DecisionError:
        raise RefusedError(words.BAD_DECISION) from None
    if not decision.entries:
        raise RefusedError(words.BAD_DECISION)
    return Contents(() if data.get("plans") == [] else _version_1(data).plans, decision)


_READERS: dict[int, Callable[[Mapping[str, Any]], Contents]] = {1: _version_1, 2: _version_2}


def _decoded(content: bytes) -> tuple[str, bool]:
    for encoding, start in _WIDE_ENCODINGS.items():
        if re.match(start, content[:4].hex()):
            return content.decode(encoding, errors="replace"), False
    try:
        return content.decode(), False
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace"), True


def _parsed(text: str) -> object:
    if not text:
        raise RefusedError(words.EMPTY)
    try:
        # JSON has one kind of number: 1 and 1.0 are the same version.
        return json.loads(text, parse_int=float, parse_constant=_not_json)
    except (ValueError, RecursionError):
        is_ours = f'"{_FORMAT}"' in text or f'{{"format":"{_FORMAT}"'.startswith("".join(text[:1000].split()))
        is_closed = re.search(r"\][\s,]*\}", text.rpartition('"')[2])
        raise RefusedError(words.FOREIGN if not is_ours else words.DAMAGED if is_closed else words.CUT_OFF) from None


def _not_json(constant: str) -> NoReturn:
    raise ValueError(constant)
