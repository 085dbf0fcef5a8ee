"""From a request to its page, its state and its results."""

import re
from typing import Any

from flask import abort, request

from wvp_core.base.work import PostponedError

from ..pages import PAGES
from ..pages.page import Page
from ..state.actions import Compute
from ..state.link import read_link
from ..state.state import State
from ..view.answer import Question
from ..view.scene import Scene, scene_of
from .guards import check_link
from .refusals import posted

_ORIGIN = re.compile(r"https?://[\w.:\[\]-]{1,260}", re.ASCII)


def site() -> str:
    """Behind a proxy, only the browser knows the scheme and the host by which it came."""
    origin = request.origin or ""
    return f"{origin}{request.script_root}/" if _ORIGIN.fullmatch(origin) else request.url_root


def asked_page(study: str) -> Page[Any, Any]:
    return PAGES.get(study) or abort(404, f"There is no such study; choose from {', '.join(PAGES)}.")


def asked_question() -> Question:
    question = posted(Question)
    check_link(question.link)
    return question


def asked_scene(study: str, compute: Compute) -> Scene:
    page, question = asked_page(study), asked_question()
    return ready_scene(page, read_link(page, question.link, question.language)[0], compute)


def ready_scene(page: Page[Any, Any], state: State, compute: Compute) -> Scene:
    """For a file to download. Long work is not started here: its page has put the result in the cache."""
    try:
        return scene_of(page, state, compute)
    except PostponedError:
        abort(409, "This plan takes long and has not been computed yet: open its page first.")
