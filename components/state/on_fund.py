"""How a fund's basis gets into a page's state. From there on the link holds it, like any other value."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import parse_qsl, urlencode

from wvp_core.base import store
from wvp_core.base.errors import InputError
from wvp_core.declare.inputs import Inputs
from wvp_core.my_fund.basis import PARTS, Fund
from wvp_core.my_fund.uses import USES, Fit, fit, is_of_a_paper, starting_values

from ..pages import PAGES
from ..pages.page import Example, Page
from .holding import hold_through
from .state import State, example_shown, shared_values, with_example

# A link with `fill=fund` takes from My fund what it does not say itself. The address bar never keeps it.
FILL = {"fill": "fund"}
# These follow from a scenario set or a curve.
_WITH_THE_ECONOMY = ("scenarios", "compounding", "rate", "risk_scale")


def fitted(page: Page[Any, Any], fund: Fund) -> Fit:
    """Each step of a drag asks for it, so it is kept."""
    return _fitted(page.study.name, tuple(fund.file_names.items()), **fund.values)


@store.derived(maxsize=64)
def _fitted(study: str, file_names: tuple[tuple[str, str], ...], **values: Any) -> Fit:
    return fit(PAGES[study].study, Fund("", values, dict(file_names)))


def basis_in(page: Page[Any, Any], plan: Inputs) -> dict[str, Any]:
    """The plan's own values for what a fund would set."""
    names = USES[page.study.name].fields
    return {name: getattr(plan, name) for name in [*names, *(["scenarios"] if "scenario_set" in names else [])]}


def filled(page: Page[Any, Any], query: str, own: Fund | None) -> str:
    """A bare address, or one that asks for it, gets the fund's basis. Any other link stays as it was made."""
    given = dict(parse_qsl(query.removeprefix("?"), keep_blank_values=True))
    if given.keys() - {"lang"} and not FILL.items() <= given.items():
        return query
    fields, use = page.study.model.declared(), USES[page.study.name]
    if own is None or given.get("fund", own.name) != own.name or is_of_a_paper(given.get("preset")):
        has_basis = not use.fields or given.keys() & use.fields
        return query if has_basis else urlencode({name: given[name] for name in given if name != "fund"})
    said = {name for part in PARTS.values() if part.fields[0] in given for name in part.fields}
    said |= {"scenarios"} if "scenario_set" in said else set()
    values = {name: value for name, value in fitted(page, own).values.items() if name not in said}
    # A tab that brings a policy along leaves out what is a default, so only a plan that starts here is fresh.
    is_fresh = not given.keys() & (use.fields if "fund" in given else fields.keys())
    if (preset := given.get("preset")) in page.study.presets or is_fresh:
        values = starting_values(page.study, values, preset if preset in page.study.presets else None)
    written = {name: fields[name].write(value) for name, value in values.items()}
    return urlencode(written | given | {"fund": own.name})


def started(page: Page[Any, Any], state: State, own: Fund | None, example: Example | None = None) -> State:
    """An example, or without one a fresh plan, on the basis in force: that of a link's own fund, or else My fund."""
    plain = with_example(page, state, example) if example else State(page.study.defaults(), state.language)
    preset = example.preset if example else None
    if is_of_a_paper(preset) or not (own or state.fund):
        return replace(plain, fund="")
    if own and state.fund in ("", own.name):
        name, basis = own.name, fitted(page, own).values
    else:
        name, basis = state.fund, basis_in(page, state.plan)
    values = starting_values(page.study, basis, preset) | shared_values(page, plain.plan)
    plan = page.study.amend(page.study.defaults(), values)[0]
    return replace(plain, plan=plan, other=page.study.comparison(preset, plan), fund=name)


def switched(page: Page[Any, Any], state: State, own: Fund | None) -> State:
    """The same policy on the basis of My fund."""
    if own is None:
        return state
    basis = fitted(page, own).values
    if state.plans == [page.study.defaults()]:
        basis = starting_values(page.study, basis)
    view = None if page.overview(state.view) else state.view
    return replace(_on_basis(page, state, basis), view=view, name="", other_name="", fund=own.name, changed=())


def followed(page: Page[Any, Any], state: State, then: str, own: Fund | None) -> State:
    """The plans that were left while My fund was named `then`, or off, with what has happened to that fund since.

    A paper's figure, a link's own basis and the parts that the user changed on this page stay as they are.
    """
    parts = [part for part in USES[page.study.name].parts if part not in state.changed]
    try:
        if own and not then and not state.fund:
            example = example_shown(page, state)
            if example is None or not is_of_a_paper(page.examples[example].preset):
                return replace(switched(page, state, own), name=state.name, other_name=state.other_name)
        if not then or state.fund != then:
            return state
        values = fitted(page, own).values if own else basis_in(page, page.study.defaults())
        names = [name for part in parts for name in PARTS[part].fields if name in values]
        basis = {name: values[name] for name in names if getattr(state.plan, name) != values[name]}
        if "scenario_set" in basis:
            basis |= {name: values[name] for name in values if name == "scenarios"}
            basis |= {name: value for name, value in page.study.defaults() if name == "compounding" and not own}
        return replace(_on_basis(page, state, basis), fund=own.name if own else "")
    except InputError:
        # The strip says in which parts these plans depart from the fund.
        return state


def _on_basis(page: Page[Any, Any], state: State, basis: Mapping[str, Any]) -> State:
    plans = []
    for plan in state.plans:
        state, moved = hold_through(page, state, plan, page.study.amend(plan, basis)[0])
        plans.append(moved)
    return replace(state, plan=plans[0], other=state.other and plans[-1])


def differing(page: Page[Any, Any], state: State, own: Fund) -> list[str]:
    """The parts in which a plan in view departs from the fund."""
    values = fitted(page, own).values
    return [
        part
        for part in USES[page.study.name].parts
        if any(
            name in values and getattr(plan, name) != values[name]
            for name in PARTS[part].fields
            for plan in state.plans
        )
    ]


def with_changes(page: Page[Any, Any], before: State, state: State, own: Fund | None) -> State:
    """Notes where the plans have left their fund's basis. Of another's fund, only what the link had is known."""
    if not state.fund:
        return replace(state, changed=())
    parts = USES[page.study.name].parts
    if own and own.name == state.fund:
        changed = {*differing(page, state, own), *fitted(page, own).refused}
    else:
        changed = {*before.changed, *(part for part in parts if _values(state, part) - _values(before, part))}
    return replace(state, changed=tuple(part for part in parts if part in changed))


def _values(state: State, part: str) -> set[tuple[object, ...]]:
    return {tuple(getattr(plan, name) for name in PARTS[part].fields) for plan in state.plans}


def example_chosen(page: Page[Any, Any], state: State) -> str | None:
    """The example whose policy is in view. On a fund's basis its button is pressed, but its story no longer holds."""
    if (shown := example_shown(page, state)) or not state.fund:
        return shown
    ignored = {*page.shared_fields, *USES[page.study.name].fields, *_WITH_THE_ECONOMY, *state.plan.followers()}
    matches = {}
    for name, example in page.examples.items():
        plan, other = page.example_plans[example.preset]
        if is_of_a_paper(example.preset) or (other is None) != (state.other is None):
            continue
        policy = _policy(page, example.preset)
        expected = {key: value for key, value in plan if key not in ignored} | policy
        if all(getattr(state.plan, key) == value for key, value in expected.items()):
            matches[name] = len(policy)
    return max(matches, key=matches.__getitem__, default=None)


def _policy(page: Page[Any, Any], preset: str | None) -> dict[str, Any]:
    """What the preset sets whatever the fund's basis is."""
    any_value = object()
    values = starting_values(page.study, dict.fromkeys(USES[page.study.name].fields, any_value), preset)
    return {name: value for name, value in values.items() if value is not any_value}
