"""What a job does, wherever it runs."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, field_validator

from wvp_core.base import store, work
from wvp_core.declare.fields import Choice
from wvp_core.declare.inputs import Inputs
from wvp_core.declare.study import Study

from ...callbacks import decision
from ...callbacks.parts import figure_parts, reply_to, state_parts
from ...decision.comparison import plans_in
from ...decision.record import PATH, language_of, read_decision
from ...elements import plain
from ...export.csv_file import chart_csv
from ...library.shelf import Shelf
from ...pages import PAGES
from ...state.actions import Compute
from ...state.link import read_link
from ...view.answer import Question, answer
from ...view.scene import plans_of, scene_of
from ..cache import ResultCache
from ..leftovers import MADE_FROM
from ..settings import Settings
from ..stores import open_store

_log = logging.getLogger(__name__)

LONGEST_SECONDS = 30 * 60
_BEAT_SECONDS = 0.2


class Order(BaseModel):
    """`ticket` comes back with all that is said about the job, so that the page can tell it from an earlier one."""

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    ticket: int = Field(ge=0, lt=2**53)
    study: str
    question: Question
    has_offer: bool = False

    @field_validator("study")
    @classmethod
    def _is_known(cls, study: str) -> str:
        if study not in (*PAGES, PATH):
            raise ValueError(str(Choice(tuple(PAGES)).allowed))
        return study

    @field_validator("question")
    @classmethod
    def _has_no_action(cls, question: Question) -> Question:
        if question.action:
            raise ValueError("a job takes no action")
        return question


class _NotingShelf(Shelf):
    """A view also names the files that the user could choose."""

    def names(self, kind: str) -> dict[str, str]:
        for file in (names := super().names(kind)):
            store.note(kind, file)
        return names


def compute_view(
    set_progress: Callable[[float], None], order: str, owner: str | None, settings: Settings | None = None
) -> dict[str, Any]:
    """The parts of the page and its CSV files, so that the page has all it needs even if nothing can be cached."""
    try:
        with _beating(set_progress), store.noting() as tags:
            asked, shelf = Order.model_validate_json(order), _NotingShelf(owner)
            outcome = _outcome(asked, shelf, settings or Settings.from_environment())
        # A file may have been deleted meanwhile.
        return outcome | {MADE_FROM: sorted(tags)} if tags <= store.tags() else {"trouble": "failed"}
    except Exception:
        _log.exception("A long computation failed.")
        return {"trouble": "failed"}


def _all_computed(study: Study[Any, Any], plans: list[Inputs], settings: Settings) -> Compute:
    cache = ResultCache(open_store(settings), settings.cache_secret)
    results = {plan: cache.find(study, plan) for plan in plans}
    missing = [plan for plan, result in results.items() if result is None]
    for position, plan in enumerate(missing):
        with work.step(position, len(missing)):
            results[plan] = cache.compute(study, plan)
    return lambda _, plan: results[plan]


def _of_a_decision(link: str, shelf: Shelf, settings: Settings) -> dict[str, Any]:
    asked, _ = read_decision(link)
    computed = _all_computed(asked.kind.study, plans_in(asked), settings)
    reply, parts = decision.outcome(asked, language_of(link), computed, shelf.names)
    return {"view": {"parts": {name: plain(part) for name, part in parts.items()}, "reply": reply}}


def _outcome(order: Order, shelf: Shelf, settings: Settings) -> dict[str, Any]:
    if order.study == PATH:
        return _of_a_decision(order.question.link, shelf, settings)
    page = PAGES[order.study]
    state, _ = read_link(page, order.question.link, order.question.language)
    computed = _all_computed(page.study, plans_of(page, state), settings)
    scene = scene_of(page, state, computed)
    files = {
        name: chart_csv(chart, state.language, scene.caveats).decode() for name, (_, chart) in scene.charts().items()
    }
    view = answer(page, order.question, computed, shelf.names)
    parts = state_parts(page, view) | figure_parts(page, view, order.has_offer)
    return {
        "view": {"parts": {name: plain(part) for name, part in parts.items()}, "reply": reply_to(view) | {"csv": files}}
    }


@contextmanager
def _beating(set_progress: Callable[[float], None]) -> Iterator[None]:
    """Tells the progress at a steady pace, however often the study reports. That is also the job's sign of life."""
    deadline, ended, furthest = time.monotonic() + LONGEST_SECONDS, threading.Event(), 0.0

    def note(done: float) -> None:
        nonlocal furthest
        furthest = max(furthest, float(done))
        if time.monotonic() > deadline:
            raise TimeoutError(f"It took more than {LONGEST_SECONDS} s.")

    def beat() -> None:
        while not ended.is_set():
            # A store that is away for a moment need not end the work.
            with suppress(Exception):
                set_progress(furthest)
            ended.wait(_BEAT_SECONDS)

    heart = threading.Thread(target=beat, daemon=True)
    heart.start()
    try:
        with work.reporting_to(note):
            yield
    finally:
        ended.set()
        heart.join()
