"""Reads a number as people type it, whichever language their keyboard habits come from."""

import re
from decimal import Decimal

from .units import Unit

_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(
    r"(?P<whole>[+-]?[1-9]\d{0,2}(?P<mark>[.,\s])\d{3}(?:(?P=mark)\d{3})*)(?:(?!(?P=mark))[.,](?P<part>\d*))?"
)
_LONGEST = 60


def read_number(text: str, unit: Unit, *, as_shown: bool = False) -> float | None:
    """The value of `text`, or None if it is no number in this unit.

    A point or a comma is the decimal mark, except before groups of three digits in a grouped unit: nobody gives
    euros to three decimals, so "45.000" is 45000. `as_shown` reads the 20 in a percent box as 0.2.
    """
    text = text.strip().replace("−", "-")
    scale = unit.scale if as_shown else 1
    if unit.symbol == "€":
        text = text.removeprefix("€").removesuffix("€").removesuffix(",-").strip()
    elif text.endswith("%") and (unit.decimals or unit.symbol):
        text, scale = text.removesuffix("%").strip(), 100
    if len(text) > _LONGEST:
        return None
    if unit.grouped and (groups := _GROUPED.fullmatch(text)):
        text = f"{groups['whole'].replace(groups['mark'], '')}.{groups['part'] or 0}"
    if not _PLAIN.fullmatch(text):
        return None
    # Decimal division keeps 1.37% at exactly 0.0137; adding zero drops the sign of -0.
    return float(Decimal(text.replace(",", ".")) / scale) + 0.0
