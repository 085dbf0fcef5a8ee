"""From one page to another without losing work: what a tab takes along, and what a page was left with."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import parse_qsl, urlencode

from wvp_core.base.errors import InputError
from wvp_core.base.language import Language
from wvp_core.declare.fields import Number
from wvp_core.my_fund.basis import FILE_FIELDS, PARTS, Fund

from ..pages import PAGES, siblings
from ..pages.page import Page
from .holding import can_hold
from .link import OTHER, VERSION, fund_parameters, parameters_of, read_link, write_link
from .on_fund import FILL, basis_in, fitted, followed
from .state import State

Parameters = dict[str, str]

_NAMES = ("name", OTHER + "name")
_OF_THE_PAIR = ("compare", "edit", OTHER + "name")
# Added to a remembered link: the name of My fund, if that was on.
_OWN = "own"


def left_key(study: str) -> str:
    """Under which a browser's tab remembers the link that this page was left with."""
    return f"left:{study}"


def _visits_key(page: Page[Any, Any]) -> str:
    """The tabs of an entry that were visited, the latest first. address.js reads this too."""
    return f"visits:{siblings(page)[0].study.name}"


def remembered(page: Page[Any, Any], link: str, memory: Mapping[str, str], own: Fund | None) -> dict[str, str]:
    """What the browser must keep to come back to this link."""
    study = page.study.name
    if own:
        said = _read(link) | {_OWN: own.name}
        # A part that this page could not take is not one that the user changed.
        changed = [part for part in said.pop("changed", "").split(",") if part not in fitted(page, own).refused]
        link = urlencode(said | ({"changed": ",".join(changed)} if any(changed) else {}))
    return {
        left_key(study): link,
        _visits_key(page): ",".join(dict.fromkeys([study, *_visits(page, memory)])),
    }


def as_left(page: Page[Any, Any], memory: Mapping[str, str], language: Language, own: Fund | None) -> str | None:
    """The link that the page was left with, in today's language and with what has changed in My fund since."""
    if (link := memory.get(left_key(page.study.name))) is None:
        return None
    state, faults = read_link(page, link, language)
    said = _read(link)
    if faults and own and said.get("fund") == said.get(_OWN, ""):
        # A file of the fund is gone, and may have been replaced.
        changed = said.get("changed", "").split(",")
        files = {
            name for key, part in PARTS.items() if key not in changed for name in part.fields if name in FILE_FIELDS
        }
        said = {name: value for name, value in said.items() if name not in files}
        said |= {name: value for name, value in fitted(page, own).values.items() if name in files}
        state, faults = read_link(page, urlencode(said), language)
    if faults:
        # The page itself must say what is wrong.
        return urlencode(said | {"lang": language})
    return write_link(page, replace(followed(page, state, said.get(_OWN, ""), own), language=language))


def through_tab(
    page: Page[Any, Any], link: str, memory: Mapping[str, str], language: Language, own: Fund | None
) -> str:
    """The page as it was left, with what was done since on the other tabs. `link` comes from the last of those."""
    visits, study = _visits(page, memory), page.study.name
    since = visits[: visits.index(study)] if study in visits else visits
    if not since:
        return link
    left = merged = _read(as_left(page, memory, language, own) or "")
    for name in reversed(since[1:]):
        state, _ = read_link(PAGES[name], as_left(PAGES[name], memory, language, own) or "", language)
        merged = _merged(PAGES[name], page, merged, tab_links(PAGES[name], state)[study])
    merged = _merged(PAGES[since[0]], page, merged, _read(link))
    if _plans_in(page, merged) == _plans_in(page, left):
        merged = {key: left[key] for key in _NAMES if key in left} | merged
    elif page.overview(merged.get("view")):
        del merged["view"]
    return urlencode(merged)


def tab_links(page: Page[Any, Any], state: State) -> dict[str, Parameters]:
    """For each other tab of this entry: what the user changed, in both plans, where it means the same there."""
    said = parameters_of(page, state)
    return {tab.study.name: _tab_link(page, state, said, tab) for tab in siblings(page) if tab is not page}


def _tab_link(page: Page[Any, Any], state: State, said: Parameters, target: Page[Any, Any]) -> Parameters:
    common = page.carried_fields & target.carried_fields
    is_held = "hold" in said and can_hold(target.study.model())

    def travels(key: str) -> bool:
        name = key.removeprefix(OTHER)
        if name not in common or (key != name and name in target.shared_fields):
            return False
        return _fits(target, name, said[key]) or (is_held and name == state.hold)

    taken = {key: value for key, value in said.items() if travels(key)}
    differs = any(key.startswith(OTHER) for key in taken)
    keys = [*(["name"] if common else []), *(["hold"] if is_held else [])]
    # A plan B that would be the same as A over there stays behind, unless it is the same here too.
    if differs or (common and "compare" in said):
        keys += _OF_THE_PAIR
    taken |= {key: said[key] for key in keys if key in said}
    return {"v": VERSION, **fund_between_tabs(page, state, target), **taken, "lang": state.language}


def fund_between_tabs(page: Page[Any, Any], state: State, target: Page[Any, Any]) -> Parameters:
    """A plan on a fund's basis stays on it, and keeps what the user changed of that basis."""
    if not state.fund:
        return {}
    fields: Any = target.study.model.declared()
    taken = basis_in(target, target.study.defaults())
    shared = {name: fields[name].write(value) for name, value in basis_in(page, state.plan).items() if name in taken}
    return {**shared, **fund_parameters(state), **FILL}


def _merged(source: Page[Any, Any], target: Page[Any, Any], left: Parameters, brought: Parameters) -> Parameters:
    """What the source's link leaves out is at its default, if the source could have held another value."""
    common = source.carried_fields & target.carried_fields
    here, there = target.study.model.model_fields, source.study.model.model_fields

    def stays(key: str) -> bool:
        name = key.removeprefix(OTHER)
        if name not in common:
            return name in here or key == "view" or not common
        if there[name].default != here[name].default and _value(target, name, left[key]) == there[name].default:
            return True
        return name != left.get("hold") and not _fits(source, name, left[key])

    kept = {key: value for key, value in left.items() if stays(key)}
    of_other = [key for key in left if key.startswith(OTHER) and key not in _NAMES]
    if not any(key.startswith(OTHER) or key in ("compare", "against") for key in brought):
        if of_other and all(key in kept for key in of_other):
            kept |= {key: left[key] for key in _OF_THE_PAIR if key in left}
        elif common:
            # Plan B was there to be seen, and the user has let it go.
            kept = {key: value for key, value in kept.items() if key not in of_other}
    return kept | brought


def _plans_in(page: Page[Any, Any], parameters: Parameters) -> list[Any]:
    return read_link(page, urlencode(parameters), "en")[0].plans


def _visits(page: Page[Any, Any], memory: Mapping[str, str]) -> list[str]:
    tabs = {tab.study.name for tab in siblings(page)}
    return [name for name in memory.get(_visits_key(page), "").split(",") if name in tabs]


def _fits(page: Page[Any, Any], name: str, written: str) -> bool:
    field, value = page.study.model.declared()[name], _value(page, name, written)
    return value is None or not isinstance(field, Number) or field.clamp(value) == value


def _value(page: Page[Any, Any], name: str, written: str) -> Any:
    """None if it cannot be read. The page that opens the link says so."""
    try:
        return page.study.model.declared()[name].read(name, written)
    except InputError:
        return None


def _read(link: str) -> Parameters:
    return dict(parse_qsl(link))
