"""Panels, and the links that lead from one study to another."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from wvp_core.base.language import say
from wvp_core.my_fund.uses import is_of_a_paper

from ..pages import PAGES
from ..pages.panels import Link, Passage
from ..state.link import VERSION
from ..state.on_fund import FILL
from ..state.travel import fund_between_tabs, tab_links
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
    """The addresses of the other studies in this entry."""
    return {study: f"{study}?{urlencode(said)}" for study, said in tab_links(scene.page, scene.state).items()}


def openings(scene: Scene, study: str) -> list[str]:
    """That tab's address for the edited plan, and then for each plan in view, to which a pick adds its values.

    The plan that is picked from comes first there, and the other stands against it.
    """
    page, state = scene.page, scene.state
    links = [
        tab_links(page, replace(state, plan=plan, other=None, name="", hold="", wanted={}))[study]
        for plan in state.plans
    ]
    if state.other is not None:
        others = zip(reversed(links), reversed(state.names), strict=True)
        links = [
            link | {"against": urlencode(other)} | ({"b.name": name} if name else {})
            for link, (other, name) in zip(links, others, strict=True)
        ]
    return [f"{study}?{urlencode(link)}" for link in [links[state.editing_other], *links]]


def _written(link: Link) -> dict[str, object]:
    fields: Any = PAGES[link.study].study.model.declared()
    return {name: fields[name].write(value) if name in fields else value for name, value in link.parameters.items()}


def _address(link: Link, scene: Scene) -> str:
    parameters = {"v": VERSION, **_of_the_fund(link, scene), **_written(link), "lang": scene.state.language}
    return f"{link.study}?{urlencode(parameters)}"


def _of_the_fund(link: Link, scene: Scene) -> Mapping[str, object]:
    """A plan on a fund's basis stays on it."""
    state, target = scene.state, PAGES[link.study]
    if not state.fund or is_of_a_paper(link.parameters.get("preset")):
        return {}
    return fund_between_tabs(scene.page, state, target) if target.entry == scene.page.entry else FILL
