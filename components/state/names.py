"""The name that a user gives a plan."""

import re

from wvp_core.base.errors import InputError
from wvp_core.base.language import Text

LONGEST_NAME = 60
# Control characters, lone surrogates and non-characters cannot stand in the XML of a deck or a workbook.
# A change of writing direction would also turn the numbers after the name around.
_GAPS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")
_ALLOWED = Text("a name has at most {count} characters", "een naam heeft hoogstens {count} tekens")


def read_name(typed: str) -> str:
    """As one line; empty for no name. Raises `InputError` if it is too long."""
    name = _GAPS.sub(" ", typed).strip()
    if len(name) > LONGEST_NAME:
        raise InputError("name", name, _ALLOWED(count=LONGEST_NAME))
    return name
