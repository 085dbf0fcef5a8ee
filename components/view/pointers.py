"""Panels, and the links that lead from one study to another."""

from typing import Any
from urllib.parse import urlencode

from wvp_core.base.language import Language, say
from wvp_core.declare.fields import Number

from ..pages import PAGES, siblings
from ..pages.page import Page
from ..pages.panels import Link, Passage
from ..state.link import VERSION, differences
from .scene import Scene


def passage(said: Passage, language: Language) -> dict[str, Any]:
    link = said.link and {"text": said.link.text.say(language), "href": _address(said.link, language)}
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
            "passages": [passage(each, language) for each in panel.passages],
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
        page.study.name: _address(Link(page.title, page.study.name, _taken_by(page, carried)), scene.state.language)
        for page in siblings(scene.page)
        if page is not scene.page
    }


def _taken_by(page: Page[Any, Any], values: dict[str, Any]) -> dict[str, Any]:
    def fits(name: str, value: Any) -> bool:
        field = page.study.model.declared()[name]
        return value is None or not isinstance(field, Number) or field.clamp(value) == value

    return {name: value for name, value in values.items() if name in page.carried_fields and fits(name, value)}


def _written(link: Link) -> dict[str, object]:
    fields: Any = PAGES[link.study].study.model.declared()
    return {name: fields[name].write(value) if name in fields else value for name, value in link.parameters.items()}


def _address(link: Link, language: Language) -> str:
    return f"{link.study}?{urlencode({'v': VERSION, **_written(link), 'lang': language})}"
