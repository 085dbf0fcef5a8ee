"""Panels, and the links that lead from one study to another."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from wvp_core.base.language import say
from wvp_core.declare.fields import Number
from wvp_core.my_fund.uses import is_of_a_paper

from ..pages import PAGES, siblings
from ..pages.page import Page
from ..pages.panels import Link, Passage
from ..state.link import VERSION, differences, fund_parameters
from ..state.on_fund import FILL, basis_in
from .scene import Scene


def passage(said: Passage, scene: Scene) -> dict[str, Any]:
    language = scene.state.language
    link = said.link and {"text": said.link.text.say(language), "href": _address(said.link, scene)}
    shown: dict[str, Any] = {"text": said.text.say(language), "link": link}
    if said.link and said.link.offered:
        shown["offer"] = {"study": said.link.study, "query": urlencode(_written(said.link))}
    if said.take_offer:
        shown["take_offer"] = said.take_offer.say(language)
    return shown


def panels(scene: Scene) -> list[dict[str, Any]]:
    language = scene.state.language
    return [
        {
            "title": panel.title.say(language),
            "passages": [passage(each, scene) for each in panel.passages],
            "table": [[say(cell, language) for cell in row] for row in panel.table],
        }
        for panel in scene.page.panels(scene.edited)
    ]


def tabs(scene: Scene) -> dict[str, str]:
    """The addresses of the studies in this entry. What the user changed comes along, where it means the same."""
    plan = scene.state.edited
    changed = differences(scene.page.study.defaults(), plan)
    carried = {name: getattr(plan, name) for name in changed if name in scene.page.carried_fields}
    return {
        page.study.name: _address(Link(page.title, page.study.name, _taken_by(page, carried)), scene)
        for page in siblings(scene.page)
        if page is not scene.page
    }


def openings(scene: Scene, study: str) -> list[str]:
    """The address of that tab as it stands, and then for each plan in view."""
    states = [replace(scene.state, editing_other=bool(position)) for position in range(len(scene.state.plans))]
    return [tabs(replace(scene, state=state))[study] for state in [scene.state, *states]]


def _taken_by(page: Page[Any, Any], values: dict[str, Any]) -> dict[str, Any]:
    def fits(name: str, value: Any) -> bool:
        field = page.study.model.declared()[name]
        return value is None or not isinstance(field, Number) or field.clamp(value) == value

    return {name: value for name, value in values.items() if name in page.carried_fields and fits(name, value)}


def _written(link: Link) -> dict[str, object]:
    fields: Any = PAGES[link.study].study.model.declared()
    return {name: fields[name].write(value) if name in fields else value for name, value in link.parameters.items()}


def _address(link: Link, scene: Scene) -> str:
    parameters = {"v": VERSION, **_of_the_fund(link, scene), **_written(link), "lang": scene.state.language}
    return f"{link.study}?{urlencode(parameters)}"


def _of_the_fund(link: Link, scene: Scene) -> dict[str, object]:
    """A plan on a fund's basis stays on it. Between tabs it keeps what the user changed of that basis."""
    state, target = scene.state, PAGES[link.study]
    if not state.fund or is_of_a_paper(link.parameters.get("preset")):
        return {}
    if target.entry != scene.page.entry:
        return dict(FILL)
    taken = basis_in(target, target.study.defaults())
    shared = {name: value for name, value in basis_in(scene.page, state.edited).items() if name in taken}
    return {**_written(replace(link, parameters=shared)), **fund_parameters(state), **FILL}
