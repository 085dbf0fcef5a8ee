"""Which decision is in view, whether it is this browser's own, and what each button does to it.

A decision that came by link or in a file takes the place of the kept one only when asked.
"""

import json
from collections.abc import Mapping
from dataclasses import replace

from pydantic import TypeAdapter, ValidationError

from wvp_core.base.errors import InputError
from wvp_core.base.language import Text

from ..text.words import NOT_USED
from . import editing, words
from .kept import ARRIVED, KEY, LONGEST_LINK, read_kept, write_kept
from .record import LETTERS, Decision, DecisionError, read_decision, read_reasons

# One tab's own: the link under which it last showed the kept decision, and what Undo brings back.
_SHOWN, _UNDO = "decision:shown", "decision:undo"
_UNDONE = TypeAdapter(tuple[bool, str | None])
NAME_FIELD = "name-"


class Desk:
    """`keep` is what the browser must remember. A `status` tells of a change that can be undone."""

    def __init__(self, link: str, memory: Mapping[str, str]) -> None:
        self._memory = memory
        self.keep: dict[str, str | None] = {}
        self.status: Text | None = None
        self.refusals: dict[str, Text] = {}
        self.decision, self.messages = read_decision(link)
        self._kept = _readable(memory.get(KEY))
        self.is_own = self._settle()

    @property
    def is_damaged(self) -> bool:
        return self._kept is None

    @property
    def remembered(self) -> dict[str, str | None]:
        return self.keep | ({_SHOWN: self.decision.link} if self.is_own else {})

    def _settle(self) -> bool:
        kept, link = self._kept, self.decision.link
        if link and (arrived := _readable(self._memory.get(ARRIVED))) and arrived.link == link and arrived != kept:
            self.decision = arrived
            return False
        if kept is None:
            return not link
        # A tab that showed the kept decision follows it when a plan is added elsewhere.
        if link in ("", kept.link, self._memory.get(_SHOWN)):
            self.decision = kept
            return True
        if kept.entries or len(link) > LONGEST_LINK:
            return False
        # There is nothing to lose.
        self.decision = replace(self.decision, reasons=kept.reasons)
        self._write(write_kept(self.decision))
        return True

    def perform(self, kind: str, field: str, value: str) -> None:
        try:
            self._perform(kind, field, value)
        except DecisionError as error:
            self.messages.append(error.cause)
        except InputError as error:
            self.refusals[field] = NOT_USED(allowed=error.allowed)

    def _perform(self, kind: str, field: str, value: str) -> None:
        decision = self.decision
        positions = {letter: position for position, letter in enumerate(LETTERS[: len(decision.entries)])}
        match kind:
            case "choose-plan" if value in positions:
                self._change(
                    replace(decision, choice=None if decision.choice == positions[value] else positions[value])
                )
            case "remove-plan" if value in positions:
                said = words.REMOVED(name=decision.entries[positions[value]].name)
                self._change(editing.without(decision, positions[value]), said)
            case "align-plans" if value in positions:
                said = words.ALIGNED(name=decision.entries[positions[value]].name)
                self._change(editing.aligned(decision, positions[value]), said)
            case "type" if field.removeprefix(NAME_FIELD) in positions:
                self._change(editing.renamed(decision, positions[field.removeprefix(NAME_FIELD)], value))
            case "type" | "choose" if decision.entries:
                self._change(editing.with_term(decision, field, value))
            case "reasons" if self.is_own and not self.is_damaged:
                self._change(replace(decision, reasons=read_reasons(value)))
            case "clear-decision":
                self._change(Decision(), words.CLEARED)
            case "keep-decision":
                editing.fitting(decision)
                self.is_own = True
                self._change(decision, words.KEPT)
            case "own-decision":
                self.decision, self.is_own, self.keep[ARRIVED] = self._kept or Decision(), True, None
            case "undo-decision":
                self._undo()

    def _change(self, decision: Decision, status: Text | None = None) -> None:
        self.status = status
        if status:
            before = self._memory.get(KEY) if self.is_own else write_kept(self.decision)
            self.keep[_UNDO] = json.dumps([self.is_own, before], ensure_ascii=False)
        self.decision = decision
        if self.is_own:
            self._write(write_kept(decision))
        elif decision.reasons:
            self.keep[ARRIVED] = write_kept(decision)

    def _undo(self) -> None:
        try:
            was_own, text = _UNDONE.validate_json(self._memory.get(_UNDO, ""))
        except ValidationError:
            return
        self.keep |= {_UNDO: None, ARRIVED: text}
        if was_own:
            self._write(text)
        self.is_own, self.decision = was_own, _readable(text) or Decision()

    def _write(self, text: str | None) -> None:
        self.keep |= {KEY: text, ARRIVED: None}
        self._kept = _readable(text)


def _readable(text: str | None) -> Decision | None:
    try:
        return read_kept(text)
    except DecisionError:
        return None
