"""A decision as it is written down, and its link; docs/links.md describes that.

Inputs stay the text that they came as. So one that cannot be used here, such as a missing file, is not lost.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, urlencode

from wvp_core.base.errors import InputError, shortened
from wvp_core.base.language import LANGUAGES, Language, Text
from wvp_core.decision.kinds import KINDS, Kind

from ..state.link import VERSION
from ..state.names import LONGEST_NAME, read_name
from . import words

PATH = "decision"
LETTERS = "ABCDEF"
LONGEST_REASONS = 4000
# A plan's parameters beside its inputs.
OF_THE_FUND = ("fund", "changed")
_OF_A_PLAN = re.compile(r"([a-z])\.\w+")
# What cannot stand in the XML of a deck or a workbook, or turns the writing around.
_UNWRITABLE = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class DecisionError(Exception):
    def __init__(self, cause: Text) -> None:
        super().__init__(cause)
        self.cause = cause


@dataclass(frozen=True)
class Entry:
    """`values` are the parameters of the plan's own link."""

    name: str
    values: Mapping[str, str]


@dataclass(frozen=True)
class Decision:
    """`terms` are the limits and the reporting, where they are not the defaults. `choice` is a position."""

    study: str = ""
    entries: tuple[Entry, ...] = ()
    terms: Mapping[str, str] = field(default_factory=dict)
    choice: int | None = None
    reasons: str = ""

    @property
    def kind(self) -> Kind:
        return KINDS[self.study]

    @property
    def link(self) -> str:
        """Without the language and the reasons. What all plans share is written once."""
        if not self.entries:
            return ""
        first, *others = (entry.values for entry in self.entries)
        shared = {name: value for name, value in first.items() if all(each.get(name) == value for each in others)}
        parameters = {"v": VERSION, "study": self.study, **dict(sorted({**shared, **self.terms}.items()))}
        for letter, entry in zip(LETTERS.lower(), self.entries, strict=False):
            own = {name: value for name, value in sorted(entry.values.items()) if name not in shared}
            parameters |= {f"{letter}.{name}": value for name, value in {"name": entry.name, **own}.items()}
        return urlencode(parameters | ({} if self.choice is None else {"choice": LETTERS[self.choice].lower()}))


def language_of(query: str, otherwise: Language = "en") -> Language:
    named = dict(parse_qsl(query)).get("lang")
    return next((code for code in LANGUAGES if code == named), otherwise)


def read_reasons(typed: str) -> str:
    return _UNWRITABLE.sub(" ", typed.replace("\r\n", "\n"))[:LONGEST_REASONS]


def read_decision(query: str, reasons: str = "") -> tuple[Decision, list[Text]]:
    """Never fails: what cannot be used is left out, with a message."""
    given = dict(parse_qsl(query.removeprefix("?"), keep_blank_values=True))
    letters = sorted({found[1] for name in given if (found := _OF_A_PLAN.fullmatch(name))})
    if not letters and "study" not in given:
        return Decision(reasons=read_reasons(reasons)), []
    if not letters or given.get("study") not in KINDS:
        return Decision(), [words.BAD_LINK]
    kind, messages = KINDS[given["study"]], []
    if given.get("v", VERSION) != VERSION:
        messages.append(words.OTHER_VERSION(version=shortened(given["v"]) or '""'))
    if len(letters) > len(LETTERS):
        letters = letters[: len(LETTERS)]
        messages.append(words.TOO_MANY_IN_LINK)
    names = (*kind.policy, *kind.basis, *OF_THE_FUND)
    entries: list[Entry] = []
    for letter in letters:
        found_values = {name: given.get(f"{letter}.{name}", given.get(name)) for name in names}
        name = read_name(given.get(f"{letter}.name", "")[:LONGEST_NAME])
        values = {name: value for name, value in found_values.items() if value is not None}
        entries.append(Entry(name or f"Plan {LETTERS[len(entries)]}", values))
    terms: dict[str, str] = {}
    for name in (name for name in kind.terms.declared() if name in given):
        try:
            terms |= written_terms(kind, {name: given[name]})
        except InputError as error:
            messages.append(words.NOT_USED(name=name, value=shortened(given[name]), allowed=error.allowed))
    choice = letters.index(given["choice"]) if given.get("choice") in letters else None
    if choice is None and "choice" in given:
        messages.append(words.BAD_CHOICE)
    return Decision(given["study"], tuple(entries), terms, choice, read_reasons(reasons)), messages


def written_terms(kind: Kind, values: Mapping[str, object]) -> dict[str, str]:
    """Those that are not the defaults. Raises `InputError`."""
    defaults, fields = kind.terms(), kind.terms.declared()
    return {name: fields[name].write(value) for name, value in kind.terms(**values) if value != getattr(defaults, name)}
