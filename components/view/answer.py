"""One round trip: a link and an action go in, and the whole view comes out."""

from collections.abc import Collection
from typing import Any

from pydantic import BaseModel, ConfigDict

from wvp_core.base.errors import InputError
from wvp_core.base.language import Language
from wvp_core.base.work import PostponedError
from wvp_core.my_fund.basis import Fund

from ..charts.figure import figure_of
from ..charts.table import written_table
from ..export.captions import file_name, footer, notes
from ..export.footer import picture_footer
from ..export.subject import Subject
from ..pages.page import FileNames, Page
from ..state.actions import Action, Compute, apply
from ..state.bases import state_warning
from ..state.holding import held, reach_notes
from ..state.link import read_link, write_link
from ..state.on_fund import filled, with_changes
from ..text import words
from . import pointers, summary
from .controls import control_states
from .fund_strip import fund_strip
from .scene import Scene, scene_of


class Question(BaseModel):
    """`language` serves if the link names none. `tables` are the charts whose table is open."""

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    link: str
    language: Language = "en"
    action: Action | None = None
    tables: tuple[str, ...] = ()


def answer(
    page: Page[Any, Any], question: Question, compute: Compute, files: FileNames = lambda _: {}, own: Fund | None = None
) -> dict[str, Any]:
    """A refused action leaves the state as it was, and adds what is allowed. `own` is My fund, if that is on.

    If `compute` postpones a result, the view is `pending`, and holds only what follows from the state itself.
    """
    state, messages = read_link(page, filled(page, question.link, own), question.language)
    before, refusal = state, None
    if action := question.action:
        try:
            state = apply(page, state, action, compute, own)
        except InputError as error:
            if action.field in page.labels:
                refusal = {"field": action.field, "text": words.NOT_USED(allowed=error.allowed).say(state.language)}
            else:
                messages.append(error.text)
    state = with_changes(page, before, state, own)
    try:
        scene = scene_of(page, state, compute)
    except PostponedError:
        scene = Scene(page, state, results=[], panels={})
    pending = not scene.results
    edited = None if pending else scene.edited
    cautions = [state_warning(page, state, files), *reach_notes(page, state)]
    return {
        "pending": pending,
        "link": write_link(page, state),
        "language": state.language,
        "messages": list(dict.fromkeys(message.say(state.language) for message in messages)),
        "refusal": refusal,
        "editing": None if state.other is None else "b" if state.editing_other else "a",
        "controls": control_states(page, state.edited, edited, files, state.language, held(state)),
        "cautions": [caution.say(state.language) for caution in cautions if caution],
        "first": page.in_order(state.view)[0],
        "story": summary.story(scene),
        "fund": fund_strip(page, state, own),
        "tabs": pointers.tabs(scene),
        **({} if pending else _figures(scene, question.tables, files)),
    }


def _figures(scene: Scene, tables: Collection[str], files: FileNames) -> dict[str, Any]:
    page, state = scene.page, scene.state
    whole_footer = footer(page, state, scene.charted, files)
    return {
        "overview": bool(scene.panels),
        "headlines": summary.headlines(scene),
        "verdicts": summary.verdicts(scene),
        "panels": pointers.panels(scene),
        "charts": _charts(scene, tables),
        "footer": picture_footer(Subject(page, state, scene.charted, files, site="")),
        "whole_footer": whole_footer,
        "notes": notes(scene.charted, state.language),
    }


def _charts(scene: Scene, tables: Collection[str]) -> list[dict[str, Any]]:
    language = scene.state.language
    return [
        {
            "name": name,
            "title": chart.title.say(language),
            "measure": chart.measure.say(language),
            "note": note.say(language) if (note := chart.caveat or chart.note) else "",
            "file_name": file_name(scene.page, scene.state, topic),
            "opens": chart.grid and pointers.openings(scene, chart.grid.opens),
            "figure": figure_of(chart, language),
            "table": written_table(chart, language) if name in tables else None,
        }
        for name, (topic, chart) in scene.charts().items()
    ]
