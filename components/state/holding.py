"""Of the equity share and the exposure ω, the one that the user set last stays put, and the other is solved."""

from dataclasses import replace
from typing import Any, cast

from wvp_core.base import store
from wvp_core.base.errors import InputError
from wvp_core.base.language import Text
from wvp_core.declare.fields import Number
from wvp_core.declare.inputs import Inputs
from wvp_core.payout.payout.inputs import PayoutInputs
from wvp_core.payout.payout.risk_link import risk_value

from ..pages import PAGES
from ..pages.page import Page
from .state import State

HOLDS = ("equity_share", "exposure")
# A value that followed from the others is taken over as its box showed it.
SEEN_DECIMALS = 4
_SAME = 1e-7
_OUT_OF_REACH = Text(
    "{name} cannot stay at {wanted} with these settings, and stops at {reached}.",
    "{name} kan bij deze instellingen niet op {wanted} blijven, en stopt bij {reached}.",
)
_OF_PLAN = Text("Plan {letter}: {note}", "Plan {letter}: {note}")


def can_hold(plan: Inputs) -> bool:
    return isinstance(plan, PayoutInputs)


def held(state: State) -> str | None:
    """The input that stays put in the plan that is being edited."""
    return (state.hold or state.edited.driver) if isinstance(state.edited, PayoutInputs) else None


def stated(state: State, plan: Inputs) -> tuple[str, float]:
    """The input and the value by which a link gives the risk of this plan."""
    if plan in state.wanted:
        return state.hold, state.wanted[plan]
    driver = cast(PayoutInputs, plan).driver
    return driver, getattr(plan, driver)


def hold_at(page: Page[Any, Any], state: State, plan: Inputs, wanted: float) -> tuple[State, Inputs]:
    """The plan with the held input as near to `wanted` as it gets, and a state that remembers what was wanted."""
    solved = _solved(page.study.name, state.hold, wanted, **dict(plan))
    others = {each: value for each, value in state.wanted.items() if each != solved}
    is_plain = state.hold not in solved.followers() and getattr(solved, state.hold) == wanted
    return replace(state, wanted=others if is_plain else others | {solved: wanted}), solved


def hold_through(page: Page[Any, Any], state: State, before: Inputs, after: Inputs) -> tuple[State, Inputs]:
    """The same for a plan that other inputs have changed from `before` to `after`."""
    if not state.hold:
        return state, after
    name, wanted = stated(state, before)
    if name != state.hold:
        wanted = _reached(before, state.hold)
        if abs(_reached(after, state.hold) - wanted) <= _SAME:
            return state, after
        wanted = round(wanted, SEEN_DECIMALS)
    return hold_at(page, state, after, wanted)


def holding(state: State, hold: str) -> State:
    return state if hold == state.hold else replace(state, hold=hold, wanted={})


def reach_notes(page: Page[Any, Any], state: State) -> list[Text]:
    """For each plan that stops short of the value that is held."""
    notes = []
    for letter, plan in zip("AB", state.plans, strict=False):
        if plan in state.wanted and abs((reached := _reached(plan, state.hold)) - state.wanted[plan]) > _SAME:
            unit = cast(Number, plan.declared()[state.hold]).unit
            wanted, reached = state.wanted[plan], round(reached, SEEN_DECIMALS)
            note = _OUT_OF_REACH(
                name=page.labels[state.hold].name, wanted=unit.exact(wanted), reached=unit.exact(reached)
            )
            notes.append(note if state.other is None else _OF_PLAN(letter=letter, note=note))
    return notes


def _reached(plan: Inputs, name: str) -> float:
    return risk_value(cast(PayoutInputs, plan), name)


@store.derived(maxsize=256)
def _solved(study: str, hold: str, wanted: float, /, **values: Any) -> Inputs:
    """Each step of a drag reads the link of the last, so that is kept."""
    amend, plan = PAGES[study].study.amend, PAGES[study].study.model(**values)
    if hold not in plan.followers():
        wanted = plan.declared()[hold].clamp(wanted)
    try:
        solved: Inputs = amend(plan, {hold: wanted})[0]
    except InputError as error:
        if error.nearest is None:
            raise
        solved = amend(plan, {hold: error.nearest})[0]
    return solved
