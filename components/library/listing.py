"""A shelf as the page shows it."""

import logging
from typing import Any
from urllib.parse import urlencode

from wvp_core.base import store
from wvp_core.base.errors import InputError
from wvp_core.base.language import Language, Text
from wvp_core.declare.fields import File

from ..charts.figure import figure_of
from ..charts.table import written_table
from ..pages import PAGES
from ..state.link import VERSION
from .preview import Preview, Section
from .sections import SECTIONS
from .shelf import Shelf

_log = logging.getLogger(__name__)

_OPEN = Text("Use in {study}", "Gebruik bij {study}")
_DAMAGED = Text(
    "This file can no longer be read. Delete it and load it again.",
    "Dit bestand is niet meer te lezen. Verwijder het en laad het opnieuw.",
)


def listing(shelf: Shelf, language: Language) -> list[dict[str, Any]]:
    return [
        {"kind": kind, "id": file, "name": name, **_shown(section, file, language)}
        for kind, section in SECTIONS.items()
        for file, name in shelf.names(kind).items()
    ]


def _shown(section: Section[Any], file: str, language: Language) -> dict[str, Any]:
    try:
        return _written(section.preview(store.load(section.kind, file)), language) | {
            "links": _links(section.kind, file, language)
        }
    except Exception:
        # One damaged file must not hide the others, nor its own Delete button.
        _log.exception("The stored %s %s cannot be shown.", section.kind.name, file)
        return _written(Preview([], [_DAMAGED], None), language) | {"links": []}


def _written(preview: Preview, language: Language) -> dict[str, Any]:
    chart = preview.chart
    return {
        "facts": [
            {"name": fact.name, "label": fact.label.say(language), "value": fact.value.say(language)}
            for fact in preview.facts
        ],
        "remarks": list(dict.fromkeys(remark.say(language) for remark in preview.remarks)),
        "chart": chart
        and {
            "title": chart.title.say(language),
            "measure": chart.measure.say(language),
            "note": "",
            "figure": figure_of(chart, language),
            "table": written_table(chart, language),
        },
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
