"""A decision as the browser and a file of saved plans keep it, in a format that later releases must open."""

import json

from . import words
from .record import LONGEST_REASONS, Decision, DecisionError, read_decision

# memory.js keeps a key with this prefix for all tabs and later visits.
KEY = "lasting:decision"
# One tab's own: a decision from a file, with its reasons, that has not taken the place of the kept one.
ARRIVED = "decision:arrived"
# The server takes 4,000 characters, of which the language needs a few.
LONGEST_LINK = 3980
_VERSION = 1


def as_data(decision: Decision) -> dict[str, str]:
    return {"link": decision.link, "reasons": decision.reasons}


def from_data(data: object) -> Decision:
    """Raises `DecisionError` unless all of it can be read."""
    given = data if isinstance(data, dict) else {}
    link, reasons = given.get("link"), given.get("reasons", "")
    if not isinstance(link, str) or not isinstance(reasons, str):
        raise DecisionError(words.UNREADABLE)
    decision, faults = read_decision(link, reasons)
    if faults or (link and not decision.entries) or len(link) > LONGEST_LINK or len(reasons) > LONGEST_REASONS:
        raise DecisionError(words.UNREADABLE)
    return decision


def write_kept(decision: Decision) -> str | None:
    """None if there is nothing to keep."""
    if not (decision.entries or decision.reasons):
        return None
    return json.dumps({"version": _VERSION, **as_data(decision)}, ensure_ascii=False)


def read_kept(text: str | None) -> Decision:
    """Raises `DecisionError` if it is damaged, or of another version."""
    if text is None:
        return Decision()
    try:
        data = json.loads(text)
    except (ValueError, RecursionError):
        data = None
    return from_data(data if isinstance(data, dict) and data.get("version") == _VERSION else None)
