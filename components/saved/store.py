"""The plans in a browser's storage, as it sent them, and the writes that it must do.

Each has a key of its own, so that two tabs never write over each other and damage to one plan spares the rest.
"""

import json
import secrets
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import tzinfo
from itertools import count

from ..pages import PAGES
from ..state.names import LONGEST_NAME
from . import words
from .plan import MOST_PLANS, Plan, RefusedError, read_plan

_PREFIX = "wvp:plan:"
_VERSION = 1

# The links that go by a study and a name. Two tabs that save at the same moment can leave more than one.
_Names = dict[tuple[str, str], set[str]]


@dataclass(frozen=True)
class Entry:
    """`plan` is None if the text cannot be read; it is then left as it is."""

    key: str
    text: str
    plan: Plan | None


def read_entry(key: str, text: str) -> Entry:
    try:
        data = json.loads(text)
        return Entry(key, text, read_plan(data) if isinstance(data, dict) and data.get("version") == _VERSION else None)
    except (ValueError, RecursionError, RefusedError):
        return Entry(key, text, None)


def in_order(entries: Iterable[Entry], zone: tzinfo, first_study: str = "") -> list[Entry]:
    """By study, and the newest first within one. What cannot be read comes last."""
    studies = [first_study, *PAGES]

    def place(entry: Entry) -> tuple[int, float, str, str]:
        if not (plan := entry.plan):
            return len(studies), 0, "", entry.key
        name = unicodedata.normalize("NFKD", plan.name).casefold()
        return studies.index(plan.study), -plan.moment(zone).timestamp(), name, entry.key

    return sorted(entries, key=place)


class Store:
    """A change that is refused adds nothing to `writes`, in which None removes a key."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        self.entries = {key: read_entry(key, text) for key, text in texts.items()}
        self.writes: dict[str, str | None] = {}

    @property
    def plans(self) -> dict[str, Plan]:
        return {key: entry.plan for key, entry in self.entries.items() if entry.plan}

    def plan(self, key: str) -> Plan:
        if not (plan := self.plans.get(key)):
            raise RefusedError(words.GONE)
        return plan

    def merge(self, plans: Sequence[Plan]) -> tuple[int, int]:
        """Adds all the plans that are new. Returns how many, and how many of those got a number after their name."""
        names, added, numbered = self._names(), [], 0
        # Those that keep their name go first, so that no numbered name takes it.
        for plan in sorted(plans, key=lambda plan: (plan.study, plan.name) in names):
            if free := _fitted(plan, names):
                names[free.study, free.name] = {free.link}
                added.append(free)
                numbered += free.name != plan.name
        if added and len(self.plans) + len(added) > MOST_PLANS:
            raise RefusedError(words.TOO_MANY(most=MOST_PLANS))
        for plan in added:
            self._write(_PREFIX + secrets.token_hex(8), plan)
        return len(added), numbered

    def save(self, plan: Plan) -> None:
        if plan.link not in self._names().get((plan.study, plan.name), {plan.link}):
            raise RefusedError(words.TAKEN(name=plan.name))
        self.merge([plan])

    def rename(self, key: str, name: str) -> None:
        plan = self.plan(key)
        if name != plan.name and (plan.study, name) in self._names():
            raise RefusedError(words.TAKEN(name=name))
        self._write(key, replace(plan, name=name))

    def remove(self, key: str) -> Entry:
        self.writes[key] = None
        return self.entries.pop(key)

    def restore(self, entry: Entry) -> None:
        """Puts back what was removed. Its name may have been given to another plan since."""
        if not entry.plan:
            self.entries[entry.key], self.writes[entry.key] = entry, entry.text
        elif free := _fitted(entry.plan, self._names()):
            self._write(entry.key, free)

    def _names(self) -> _Names:
        names: _Names = {}
        for plan in self.plans.values():
            names.setdefault((plan.study, plan.name), set()).add(plan.link)
        return names

    def _write(self, key: str, plan: Plan) -> None:
        text = json.dumps({"version": _VERSION, **asdict(plan)}, ensure_ascii=False, separators=(",", ":"))
        self.entries[key], self.writes[key] = Entry(key, text, plan), text


def _fitted(plan: Plan, names: _Names) -> Plan | None:
    """The plan under a name that is free, such as "Calm (2)". None if it is there already."""
    name, study, numbers = plan.name, plan.study, count(2)
    while links := names.get((study, name)):
        if plan.link in links:
            return None
        suffix = f" ({next(numbers)})"
        name = plan.name[: LONGEST_NAME - len(suffix)].rstrip() + suffix
    return replace(plan, name=name)
