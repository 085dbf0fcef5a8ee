"""A shelf as the page shows it."""

import logging
from collections.abc import Callable
from typing import Any
from urllib.parse import urlencode

from wvp_core.base import store, work
from wvp_core.base.errors import InputError
from wvp_core.base.language import Language, Text
from wvp_core.declare.fields import NONE, File
from wvp_core.my_fund.basis import Fund

from ..charts.figure import figure_of
from ..charts.spec import Chart
from ..charts.table import written_table
from ..pages import PAGES
from ..state.link import VERSION
from .built_ins import built_in_preview
from .preview import Preview, Section
from .sections import SECTIONS
from .shelf import Shelf

_log = logging.getLogger(__name__)

_OPEN = Text("Use in {study}", "Gebruik bij {study}")
_DAMAGED = Text(
    "This file can no longer be read. Delete it and load it again.",
    "Dit bestand is niet meer te lezen. Verwijder het en laad het opnieuw.",
)


def listing(
    shelf: Shelf, language: Language, with_links: Callable[[str], bool] = lambda _: True
) -> list[dict[str, Any]]:
    """`with_links` says for which kinds of file to find the studies that take them."""
    return [
        {"kind": kind, "id": file, "name": name, **_shown(section, file, language, with_links(kind))}
        for kind, section in SECTIONS.items()
        for file, name in shelf.names(kind).items()
    ]


def unlisted(kind: str, value: str, fund: Fund, language: Language) -> dict[str, Any]:
    """Like a file in the listing: a built-in choice, or a file that another browser loaded."""
    if store.is_hash(value):
        return {"kind": kind, "id": value, **_shown(SECTIONS[kind], value, language, with_links=False)}
    curve = fund.values["curve"] if kind == "scenario_set" and "curve" not in fund.missing() else NONE
    try:
        return {"kind": kind, "id": value, **_built_in(kind, value, curve, language)}
    except InputError as error:
        return {"kind": kind, "id": value, **_written(Preview([], [error.text], None), language)}


@store.derived(maxsize=32)
def _built_in(kind: str, option: str, curve: str, language: Language) -> dict[str, Any]:
    _take_turn_for(kind)
    return _written(built_in_preview(kind, option, curve), language)


@store.derived(maxsize=64)
def _stored(kind: str, file: str, language: Language) -> dict[str, Any]:
    _take_turn_for(kind)
    return _written(SECTIONS[kind].preview(store.load(SECTIONS[kind].kind, file)), language)


def _take_turn_for(kind: str) -> None:
    if kind == "scenario_set":
        work.take_turn()


def _shown(section: Section[Any], file: str, language: Language, with_links: bool) -> dict[str, Any]:
    try:
        store.load(section.kind, file)
        links = _links(section.kind, file, language) if with_links else []
        return _stored(section.kind.name, file, language) | {"links": links}
    except work.QueuedError:
        raise
    except Exception:
        # One damaged file must not hide the others, nor its own Delete button.
        _log.exception("The stored %s %s cannot be shown.", section.kind.name, file)
        return _written(Preview([], [_DAMAGED], None), language) | {"links": []}


def _written(preview: Preview, language: Language) -> dict[str, Any]:
    return {
        "facts": [
            {"name": fact.name, "label": fact.label.say(language), "value": fact.value.say(language)}
            for fact in preview.facts
        ],
        "remarks": list(dict.fromkeys(remark.say(language) for remark in preview.remarks)),
        "chart": preview.chart and _drawn(preview.chart, language),
        "more_charts": [_drawn(chart, language) for chart in preview.more],
    }


def _drawn(chart: Chart, language: Language) -> dict[str, Any]:
    return {
        "title": chart.title.say(language),
        "measure": chart.measure.say(language),
        "note": "",
        "figure": figure_of(chart, language),
        "table": written_table(chart, language),
    }


def _links(kind: store.FileKind[Any], file: str, language: Language) -> list[dict[str, str]]:
    """To each study that has an input of this kind, and accepts this file for it."""
    links = []
    for name, page in PAGES.items():
        declared = page.study.model.declared().items()
        field = next((key for key, field in declared if isinstance(field, File) and field.kind == kind), None)
        if field is None:
            continue
        try:
            page.study.amend(page.study.defaults(), {field: file})
        except InputError:
            continue
        query = urlencode({"v": VERSION, field: file, "lang": language})
        links.append({"text": _OPEN(study=page.title).say(language), "link": f"{name}?{query}"})
    return links
