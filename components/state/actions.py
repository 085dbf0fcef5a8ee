"""What a user can do, and what each action makes of the state."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal
from urllib.parse import parse_qsl

from pydantic import BaseModel, ConfigDict

from wvp_core.base.errors import InputError
from wvp_core.base.language import LANGUAGES
from wvp_core.base.work import PostponedError
from wvp_core.declare.fields import Choice, Number
from wvp_core.declare.inputs import Inputs
from wvp_core.declare.study import Study
from wvp_core.my_fund.basis import Fund

from ..pages.page import Page
from .holding import HOLDS, SEEN_DECIMALS, can_hold, hold_at, hold_through, holding
from .names import read_name
from .on_fund import started, switched
from .state import State

Compute = Callable[[Study[Any, Any], Inputs], Any]


class Action(BaseModel):
    """`type` gives a value as its box shows it (20 for 20%); `slide` and `choose` give it as a link does.

    `set` gives several inputs at once, as the query of a link. `name` names plan `field`: "a" or "b".
    `fund` puts the plans on the basis of My fund.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    kind: Literal[
        "slide", "type", "choose", "set", "example", "pin", "unpin", "edit", "reset", "view", "language", "name",
        "fund",
    ]  # fmt: skip
    field: str = ""
    value: str = ""


def apply(
    page: Page[Any, Any],
    state: State,
    action: Action,
    compute: Compute = lambda study, plan: study.compute(plan),
    own: Fund | None = None,
) -> State:
    """Raises `InputError` for a value that is not allowed. `own` is My fund, if that is on."""

    def chosen(*options: str) -> Any:
        return Choice(options).read(action.kind, action.value)

    match action.kind:
        case "slide" | "type" | "choose":
            return _with_value(page, state, action, compute)
        case "set":
            return _with_values(page, state, dict(parse_qsl(action.value)))
        case "example":
            return started(page, state, own, page.examples[chosen(*page.examples)])
        case "fund":
            return switched(page, state, own)
        case "pin":
            pinned = replace(_without_overview(page, state), editing_other=True)
            return replace(pinned, other=state.plans[-1], other_name=state.names[-1])
        case "unpin":
            alone = replace(state, other=None, other_name="", editing_other=False, changed=())
            return replace(alone, plan=state.edited, name=state.edited_name)
        case "name":
            is_other = Choice(("a", "b")[: len(state.plans)]).read("field", action.field) == "b"
            return _with_name(state, read_name(action.value), is_other)
        case "edit":
            return replace(state, editing_other=chosen("a", "b") == "b" and state.other is not None)
        case "reset":
            return started(page, state, own)
        case "view":
            view = chosen(*page.views)
            return replace(state, view=None if view == page.views[0] else view)
        case "language":
            return replace(state, language=chosen(*LANGUAGES))


def _with_value(page: Page[Any, Any], state: State, action: Action, compute: Compute) -> State:
    fields = state.plan.declared()
    name = Choice(tuple(fields)).read("field", action.field)
    field = fields[name]
    value = (
        field.read(name, action.value, as_shown=action.kind == "type") if isinstance(field, Number) else action.value
    )

    def changed(state: State, plan: Inputs) -> tuple[State, Inputs]:
        used = value
        try:
            amended = _amended(page, plan, name, used, compute)
        except InputError as error:
            # A slider that is dragged out of reach stops there; a typed value is never replaced by another.
            if action.kind != "slide" or error.nearest is None:
                raise
            used = error.nearest
            amended = _amended(page, plan, name, used, compute)
        if name in HOLDS and can_hold(plan) and isinstance(used, float | int):
            return hold_at(page, holding(state, name), amended, used)
        return hold_through(page, state, plan, amended)

    if name not in page.shared_fields:
        return _with_edited(page, *changed(state, state.edited))
    state, plan = changed(state, state.plan)
    state, other = changed(state, state.other) if state.other else (state, None)
    return replace(state, plan=plan, other=other)


def _with_values(page: Page[Any, Any], state: State, values: dict[str, str]) -> State:
    own = {name: value for name, value in values.items() if name not in page.shared_fields}
    plan = page.study.amend(state.edited, own)[0]
    if own.keys() & HOLDS:
        return _with_edited(page, holding(state, ""), plan)
    return _with_edited(page, *hold_through(page, state, state.edited, plan))


def _with_edited(page: Page[Any, Any], state: State, plan: Inputs) -> State:
    """A name does not outlive the plan that it names."""
    state = _without_overview(page, state if plan == state.edited else _with_name(state, "", state.editing_other))
    return replace(state, other=plan) if state.editing_other else replace(state, plan=plan)


def _with_name(state: State, name: str, is_other: bool) -> State:
    return replace(state, other_name=name) if is_other else replace(state, name=name)


def _amended(page: Page[Any, Any], plan: Inputs, name: str, value: object, compute: Compute) -> Inputs:
    """An input that stops following the others keeps the value that the user last saw in its box."""
    amended: Inputs = page.study.amend(plan, {name: value})[0]
    if further := page.follow_up(amended, name):
        amended = page.study.amend(amended, further)[0]
    for freed in plan.followers() - amended.followers():
        field = plan.declared()[freed]
        if isinstance(field, Number):
            seen = round(getattr(_as_used(page.study, plan, compute), freed), SEEN_DECIMALS)
            amended = amended.changed(**{freed: field.clamp(seen)})
    return amended


def _as_used(study: Study[Any, Any], plan: Inputs, compute: Compute) -> Inputs:
    """The plan with its followers filled in. If that takes long, fewer scenarios tell them too."""
    try:
        used: Inputs = compute(study, plan).inputs
    except PostponedError:
        field = plan.declared().get("scenarios")
        if isinstance(field, Number) and (scenarios := plan.model_dump()["scenarios"]) > field.low:
            return _as_used(study, plan.changed(scenarios=field.clamp(scenarios // 10)), compute)
        return plan
    return used


def _without_overview(page: Page[Any, Any], state: State) -> State:
    """An overview does not show the plan, so a change to the plan would seem to do nothing."""
    return replace(state, view=None) if page.overview(state.view) else state
