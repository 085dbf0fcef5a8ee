"""The state as the query of a link, and back."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, cast
from urllib.parse import parse_qsl, urlencode

from wvp_core.base.errors import InputError, shortened
from wvp_core.base.language import LANGUAGES, Language, Text
from wvp_core.declare.fields import Choice, Number
from wvp_core.declare.inputs import Inputs
from wvp_core.my_fund.uses import USES

from ..pages.page import Page
from .holding import HOLDS, can_hold, hold_at, hold_through, stated
from .names import read_name
from .state import State, shared_values

VERSION = "1"
OTHER = "b."
_NAMES = ("name", OTHER + "name")
# Plan B as a link of its own, which is how two saved plans meet. It is read, but never written.
_AGAINST = "against"
_REFUSED = Text(
    "The link's {name}={value} is not used: {allowed}.", "In de link is {name}={value} niet gebruikt: {allowed}."
)
_OTHER_VERSION = Text(
    "This link is of version {version}, which this WVP does not know. Check the settings.",
    "Deze link is van versie {version}, die deze WVP niet kent. Controleer de instellingen.",
)
_SHARED = Text("both plans share this setting", "beide plannen delen deze instelling")
_SOLVED = Text("it follows from {hold}, which is held", "die volgt uit {hold}, dat wordt vastgehouden")
_TAKEN_OVER = Text(
    "Compared plans share the setting “{setting}”, so plan B is shown with that of plan A.",
    "Vergeleken plannen delen de instelling “{setting}”, dus plan B gebruikt hier die van plan A.",
)
_NOT_WHOLE = Text(
    "“{name}” could not be opened in full, so what you see does not carry that name.",
    "“{name}” kon niet volledig worden geopend; wat u ziet draagt daarom niet die naam.",
)


def write_link(page: Page[Any, Any], state: State) -> str:
    return urlencode(parameters_of(page, state))


def parameters_of(page: Page[Any, Any], state: State) -> dict[str, str]:
    parameters = _first_plan(page, state, state.plan)
    if state.other is not None:
        own = differences(state.plan, state.other)
        if state.hold:
            own = {name: value for name, value in own.items() if name not in HOLDS}
            risk = stated(state, state.other)
            # Where plan B says nothing, it takes over what plan A holds.
            if risk != stated(state, state.plan) or (own and risk[0] != state.hold):
                own |= _written_risk(state, state.other)
        parameters |= {OTHER + name: value for name, value in own.items()} or {"compare": "on"}
        if state.editing_other:
            parameters["edit"] = "b"
    parameters |= {key: name for key, name in zip(_NAMES, state.names, strict=False) if name}
    parameters |= fund_parameters(state)
    if state.view is not None:
        parameters["view"] = state.view
    return parameters | {"lang": state.language}


def _first_plan(page: Page[Any, Any], state: State, plan: Inputs) -> dict[str, str]:
    said = differences(page.study.defaults(), plan)
    if plan in state.wanted:
        said = {name: value for name, value in said.items() if name not in HOLDS} | _written_risk(state, plan)
    return {"v": VERSION, **said, **({"hold": state.hold} if state.hold else {})}


def _written_risk(state: State, plan: Inputs) -> dict[str, str]:
    name, value = stated(state, plan)
    return {name: cast(Number, plan.declared()[name]).write(value)}


def plan_link(page: Page[Any, Any], plan: Inputs, state: State | None = None) -> str:
    """One plan, with the fund and the hold of the state that it is part of, as it is saved."""
    state = state or State(plan, "en")
    return f"{page.study.name}?{urlencode(_first_plan(page, state, plan) | fund_parameters(state))}"


def fund_parameters(state: State) -> dict[str, str]:
    said = {"fund": state.fund, "changed": ",".join(state.changed)}
    return {name: value for name, value in said.items() if value and state.fund}


def differences(base: Inputs, plan: Inputs) -> dict[str, str]:
    """What must be said to make `plan` of `base`."""
    followers = plan.followers()
    values = {name: value for name, value in plan if value != getattr(base, name) and name not in followers}
    # A value that selects a rule by itself must not overrule the rule that is in force.
    values |= {name: getattr(plan, name) for name in base.implied(values)}
    return {name: field.write(values[name]) for name, field in plan.declared().items() if name in values}


def read_link(page: Page[Any, Any], query: str, language: Language) -> tuple[State, list[Text]]:
    """Never fails: what cannot be used is left out, with a message. `language` serves if the link names none."""
    parameters = dict(parse_qsl(query.removeprefix("?"), keep_blank_values=True))
    messages: list[Text] = []

    def chosen(name: str, options: tuple[str, ...]) -> Any:
        try:
            return Choice(options).read(name, parameters[name]) if name in parameters else None
        except InputError as error:
            messages.append(_refusal(name, parameters[name], error.allowed))
            return None

    def named(key: str, is_whole: bool) -> str:
        try:
            name = read_name(parameters.get(key, ""))
        except InputError as error:
            messages.append(_refusal(key, parameters[key], error.allowed))
            return ""
        if name and not is_whole:
            messages.append(_NOT_WHOLE(name=name))
        return name if is_whole else ""

    _check_version(parameters, messages)
    preset = chosen("preset", tuple(page.study.presets))
    start = page.study.defaults(preset)
    held = State(start, language, hold=(can_hold(start) and chosen("hold", HOLDS)) or "")
    held, plan, is_whole = _held(page, held, start, parameters, "", messages)

    other, other_is_whole = page.study.comparison(preset, plan), True
    if other is not None and plan in held.wanted:
        held, other = hold_through(page, held, plan, other)
    compares = any(OTHER + name in parameters for name in [*plan.declared(), "name"])
    if _AGAINST in parameters:
        held, other, other_is_whole = _set_against(page, held, plan, parameters[_AGAINST], messages)
    elif chosen("compare", ("on", "off")) == "on" or compares:
        held, other, other_is_whole = _held(page, held, other or plan, parameters, OTHER, messages)
        # Plan B is written as its differences from plan A, so it also lacks what that lacks.
        other_is_whole &= is_whole

    view = chosen("view", (*page.views, *page.pairings))
    view = view or next((e.view for e in page.examples.values() if e.preset == preset), None)
    state = State(
        plan=plan,
        other=other,
        editing_other=chosen("edit", ("a", "b")) == "b" and other is not None,
        view=None if view == page.views[0] else view,
        language=chosen("lang", LANGUAGES) or language,
        name=named(_NAMES[0], is_whole),
        other_name=named(_NAMES[1], other_is_whole),
        fund=named("fund", is_whole) if _is_of_one_fund(parameters) else "",
        hold=held.hold,
        wanted=held.wanted,
    )
    return replace(state, changed=_changed_parts(page, parameters) if state.fund else ()), messages


def _changed_parts(page: Page[Any, Any], parameters: Mapping[str, str]) -> tuple[str, ...]:
    links = (parameters, dict(parse_qsl(parameters.get(_AGAINST, ""))))
    named = {part for link in links for part in link.get("changed", "").split(",")}
    return tuple(part for part in USES[page.study.name].parts if part in named)


def _is_of_one_fund(parameters: Mapping[str, str]) -> bool:
    return _AGAINST not in parameters or dict(parse_qsl(parameters[_AGAINST])).get("fund") == parameters.get("fund")


def _check_version(parameters: Mapping[str, str], messages: list[Text]) -> None:
    if parameters.get("v", VERSION) != VERSION:
        messages.append(_OTHER_VERSION(version=shortened(parameters["v"]) or '""'))


def _set_against(
    page: Page[Any, Any], held: State, plan: Inputs, query: str, messages: list[Text]
) -> tuple[State, Inputs, bool]:
    parameters = dict(parse_qsl(query, keep_blank_values=True))
    _check_version(parameters, messages)
    hold = parameters["hold"] if can_hold(plan) and parameters.get("hold") in HOLDS else ""
    own, other, is_whole = _held(page, State(plan, "en", hold=hold), page.study.defaults(), parameters, "", messages)
    shared = shared_values(page, plan)
    messages += [
        _TAKEN_OVER(setting=page.labels[name].name) for name in sorted(shared) if getattr(other, name) != shared[name]
    ]
    compared = other.changed(**shared)
    if held.hold in ("", hold):
        wanted = {compared: own.wanted[other]} if other in own.wanted else {}
        held = replace(held, hold=hold, wanted={**held.wanted, **wanted})
    return held, compared, is_whole


def _held(
    page: Page[Any, Any], held: State, base: Inputs, parameters: Mapping[str, str], prefix: str, messages: list[Text]
) -> tuple[State, Inputs, bool]:
    """As `_amended`, but the held input is solved for last, and stops at its bound. `held` learns what was wanted."""
    if not held.hold:
        return held, *_amended(page, base, parameters, prefix, messages)
    key, (free,) = prefix + held.hold, {prefix + name for name in HOLDS if name != held.hold}
    try:
        wanted = base.read({held.hold: parameters[key]})[held.hold]
    except (KeyError, InputError):
        plan, is_whole = _amended(page, base, parameters, prefix, messages)
        if prefix and free not in parameters:
            held, plan = hold_through(page, held, base, plan)
        return held, plan, is_whole
    if free in parameters:
        messages.append(_refusal(free, parameters[free], _SOLVED(hold=held.hold)))
    rest = {name: value for name, value in parameters.items() if name not in (key, free)}
    plan, is_whole = _amended(page, base, rest, prefix, messages)
    return *hold_at(page, held, plan, wanted), is_whole


def _amended(
    page: Page[Any, Any], base: Inputs, parameters: Mapping[str, str], prefix: str, messages: list[Text]
) -> tuple[Inputs, bool]:
    """The plan, and whether every value could be used."""
    given = {name: parameters[prefix + name] for name in base.declared() if prefix + name in parameters}
    if prefix:
        messages += [
            _refusal(prefix + name, given.pop(name), _SHARED) for name in sorted(page.shared_fields & {*given})
        ]
    count = len(given)
    while True:
        try:
            plan, notes = page.study.amend(base, given)
        except InputError as error:
            culprit = error.field if error.field in given else next(reversed(given))
            messages.append(_refusal(prefix + culprit, given.pop(culprit), error.allowed))
        else:
            messages += notes
            return cast(Inputs, plan), len(given) == count


def _refusal(name: str, value: str, allowed: Text) -> Text:
    return _REFUSED(name=name, value=shortened(value) or '""', allowed=allowed)
