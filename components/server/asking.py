"""From a request to its page, its state and its results."""

import re
from typing import Any

from flask import abort, request

from ..pages import PAGES
from ..pages.page import Page
from ..view.answer import Question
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
