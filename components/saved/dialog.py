"""What each button in the dialog of saved plans does."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from typing import Literal

from wvp_core.base.language import Language, Text, joined, verbatim

from ..decision import kept
from ..decision.adding import added
from ..decision.record import PATH, Decision, DecisionError
from ..pages import PAGES
from ..state.actions import Compute
from ..state.link import plan_link, read_link
from . import words
from .file import Contents, read_file, write_file
from .plan import Plan, RefusedError, plan_name, url_of
from .store import Entry, Store, in_order

TaskKind = Literal["rename", "compare"]
# The row that is being renamed or compared: its key, and which of the two.
Task = tuple[str, TaskKind]


@dataclass(frozen=True)
class InView:
    """The plans on the page by their letters, and the letter of the one that the settings change."""

    plans: dict[str, Plan]
    edited: str
    language: Language

    @classmethod
    def of(cls, study: str, link: str, language: Language) -> "InView":
        if study == PATH:
            return cls({}, "", language)
        page = PAGES[study]
        state, _ = read_link(page, link, language)
        plans = [Plan(name, plan_link(page, plan, state)) for name, plan in zip(state.names, state.plans, strict=True)]
        return cls(dict(zip("ab", plans, strict=False)), "b" if state.editing_other else "a", state.language)

    def label(self, letter: str) -> Text:
        return words.LETTERED(letter=letter.upper()) if len(self.plans) > 1 else words.IN_VIEW


@dataclass
class Effects:
    """What the browser must do once the writes have succeeded."""

    # A row's key and one of its controls.
    focus: tuple[str, str] | None = None
    # New names for the plans in view, by letter, and for the name box.
    names: dict[str, str] = field(default_factory=dict)
    box: str | None = None
    # A name and a text to download.
    file: tuple[str, str] | None = None
    url: str | None = None
    # For memory.js.
    keep: dict[str, str | None] = field(default_factory=dict)


@dataclass
class Dialog:
    """`now` is in the user's time zone. What is `deleted` stays in the list, so that it can be brought back.

    `decision` is the text of the one that the browser keeps.
    """

    store: Store
    view: InView
    now: datetime
    task: Task | None = None
    deleted: dict[str, Entry] = field(default_factory=dict)
    decision: str | None = None
    status: Text | None = None
    effects: Effects = field(default_factory=Effects)

    def __post_init__(self) -> None:
        self.zone = self.now.tzinfo or UTC
        # Another tab may have brought a plan back, or deleted one.
        self.deleted = {key: entry for key, entry in self.deleted.items() if key not in self.store.entries}
        if self.task and self.task[0] not in self.store.plans:
            self.task = None

    def rows(self) -> list[Entry]:
        study = self.view.plans["a"].study if self.view.plans else ""
        return in_order((self.store.entries | self.deleted).values(), self.zone, study)

    def partners(self, key: str) -> dict[str, Text]:
        """What a saved plan can be compared with, by letter or key."""
        study = self.store.plan(key).study
        in_view = {letter: self.view.label(letter) for letter, plan in self.view.plans.items() if plan.study == study}
        return in_view | {
            other.key: verbatim(f"“{other.plan.name}”")
            for other in in_order(self.store.entries.values(), self.zone)
            if other.key != key and other.plan and other.plan.study == study
        }

    def save(self, typed: str) -> None:
        name, moment = plan_name(typed), self.now.astimezone(UTC).isoformat(timespec="milliseconds")
        self.store.save(replace(self.view.plans[self.view.edited], name=name, saved=moment.replace("+00:00", "Z")))
        self.effects.names = {self.view.edited: name}
        self.status = words.SAVED(name=name)

    def open(self, key: str) -> None:
        self.effects.url = url_of(self.view.language, self.store.plan(key))

    def decide(self, key: str, compute: Compute) -> None:
        plan, language = self.store.plan(key), self.view.language
        link = url_of(language, plan).partition("?")[2]
        try:
            fuller, self.status = added(kept.read_kept(self.decision), PAGES[plan.study], link, language, compute)
        except DecisionError as error:
            raise RefusedError(error.cause) from None
        self.effects.keep = {kept.KEY: kept.write_kept(fuller)}

    def start(self, key: str, kind: TaskKind) -> None:
        if not self.partners(key) and kind == "compare":
            raise RefusedError(words.ALONE)
        self.task, self.effects.focus = (key, kind), (key, "field")

    def cancel(self) -> None:
        self.task, self.effects.focus = None, self.task

    def confirm(self, key: str, value: str, box: str) -> None:
        """`value` is a new name or a partner. `box` is what the name box holds."""
        plan = self.store.plan(key)
        if self.task == (key, "rename"):
            name = plan_name(value)
            self.store.rename(key, name)
            shown = Plan(plan.name, plan.link)
            self.effects.names = {letter: name for letter, own in self.view.plans.items() if own == shown}
            self.effects.box = name if box == plan.name else None
            self.status = words.RENAMED(name=name)
            self.cancel()
        elif self.task == (key, "compare"):
            if value not in self.partners(key):
                raise RefusedError(words.GONE)
            # A plan in view becomes plan A.
            pair = (self.view.plans[value], plan) if value in self.view.plans else (plan, self.store.plan(value))
            self.effects.url = url_of(self.view.language, *pair)

    def delete(self, key: str) -> None:
        if key in self.store.entries:
            self.deleted[key] = self.store.remove(key)
        self.effects.focus = key, "undo"

    def undo(self, key: str) -> None:
        if key in self.deleted:
            self.store.restore(self.deleted.pop(key))
        self.effects.focus = key, "delete"

    def download(self, key: str) -> None:
        if key not in self.store.entries:
            raise RefusedError(words.GONE)
        self.effects.file = "wvp-plan.txt", self.store.entries[key].text

    def export(self) -> None:
        plans = tuple(entry.plan for entry in in_order(self.store.entries.values(), self.zone) if entry.plan)
        decision = self._own_decision()
        if not plans and not decision:
            raise RefusedError(words.NOTHING_TO_EXPORT)
        name = words.FILE_NAME(date=self.now.date().isoformat()).say(self.view.language)
        self.effects.file = name, write_file(Contents(plans, decision))
        self.status = joined([words.EXPORTED(count=len(plans)), *([words.WITH_DECISION] if decision else [])])

    def load(self, content: bytes) -> None:
        contents, guessed = read_file(content)
        new, numbered = self.store.merge(contents.plans)
        remarks = [(words.PRESENT, len(contents.plans) - new), (words.NUMBERED, numbered), (words.GUESSED, guessed)]
        said = [words.IMPORTED(count=new), *(text(count=count) for text, count in remarks if count)]
        if contents.decision:
            self._receive(contents.decision)
            said.append(words.DECISION_IMPORTED)
        self.status = joined(said)

    def _receive(self, decision: Decision) -> None:
        """If the browser keeps another, this one is opened beside it, and that page offers to keep it instead."""
        if self.decision is None or self._own_decision() == decision:
            self.effects.keep = {kept.KEY: kept.write_kept(decision)}
        else:
            self.effects.keep = {kept.ARRIVED: kept.write_kept(decision)}
            self.effects.url = f"{PATH}?{decision.link}&lang={self.view.language}"

    def _own_decision(self) -> Decision | None:
        with suppress(DecisionError):
            if (decision := kept.read_kept(self.decision)).entries:
                return decision
        return None
