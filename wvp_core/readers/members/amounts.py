"""A column of counts or euros, whose decimal mark is settled by all its cells together."""

import math
import re
from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats
from ..cells import number_in, own_scale

_CURRENCY = re.compile(r"€|euro?|[,.]-+$", re.IGNORECASE)
_LARGEST = 1e13


def decimal_mark(cells: Sequence[str]) -> str | None:
    """One that cannot be a thousands mark where it stands. Without any, 1.234 is over a thousand."""
    text = "\n" + "\n".join(cells)
    for mark in ",.":
        if re.search(
            rf"[{mark}](?:(?:\d\d?|\d{{4,}})(?!\d)|(?<=\d{{4}}.)\d|(?<=\s0.)\d|(?<=[.,]\d{{3}}.)(?<![{mark}].{{4}})\d)",
            text,
        ):
            return mark
    return None


def amounts_in(cells: Sequence[str]) -> Floats:
    """0 for an empty cell or a dash, and NaN for one that is no amount of 0 or more."""
    mark = decimal_mark(cells)
    if mark:
        # A large file has too many different amounts to read them one by one.
        group = "," if mark == "." else "."
        text = "\n".join(cell or "0" for cell in cells).replace("€ ", "").replace("€", "") + "\n"
        regular = rf"(?:(?:\d{{1,3}}+(?:[{group}]\d{{3}})++|\d++)(?:[{mark}]\d++)?+\n)*+"
        if text.count("\n") == len(cells) and re.fullmatch(regular, text, re.ASCII):
            return checked(np.array(text.replace(group, "").replace(mark, ".").split(), dtype=float))
    return checked(np.array([_amount(cell, mark) for cell in cells]))


def checked(amounts: Floats) -> Floats:
    return np.where((amounts >= 0) & (amounts < _LARGEST), amounts, np.nan)


def _amount(cell: str, mark: str | None) -> float:
    cell = _CURRENCY.sub("", cell).strip()
    if cell in ("", "-", "–"):
        return 0
    value = number_in(cell, grouped=re.sub(r"\d", "", cell) != mark)
    return math.nan if value is None or own_scale(cell) else value
