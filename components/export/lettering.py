"""Text on its way into a file: what may stand there, and how much room it takes."""

import re
from itertools import repeat

# In ems, and a little above Arial's own, as only the viewer knows where a line really ends.
_WIDTHS = (
    (re.compile(r"[ \u00a0fijlrtI.,:;!'()/·-]"), 0.3),
    (re.compile(r"[mwMW%@]"), 0.92),
    (re.compile(r"[cksvxyz]"), 0.51),
    (re.compile(r"[A-Z&]"), 0.74),
    (re.compile(r"[\x00-\u03ff€–−]"), 0.57),
)
_OTHER_WIDTH = 1.1
_EMS = {letter: next(em for kind, em in _WIDTHS if kind.match(letter)) for letter in [*map(chr, range(0x400)), *"€–−"]}
_BREAKS = re.compile(r"[\t-\r\x85\u2028\u2029]+")
# What XML refuses, and the marks that would turn the text after them around.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("", _BREAKS.sub(" ", text))


def ems(text: str) -> float:
    return sum(map(_EMS.get, text, repeat(_OTHER_WIDTH)))


def shortened(text: str, room: float) -> str:
    """To `room` ems."""
    if ems(text) <= room:
        return text
    kept = text[: int(room / _WIDTHS[0][1])]
    while kept and ems(f"{kept}…") > room:
        kept = kept[:-1]
    return f"{kept.rstrip()}…"
