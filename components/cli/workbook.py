"""A result as the workbook that its page gives, in English."""

from typing import Any

from wvp_core.declare.results import Result

from ..export.workbook import Subject, workbook_of
from ..pages import PAGES
from ..state.state import State

# Where `wvp` serves by default.
_SITE = "http://127.0.0.1:8050/"


def as_workbook(result: Result[Any]) -> bytes:
    page = PAGES[result.study]
    # A plan that is an example is told by its inputs, with their followers at rest.
    plan, _ = page.study.amend(result.inputs, {})
    paths = {getattr(plan, name): path for name, path in result.paths.items()}
    return workbook_of(Subject(page, State(plan, "en"), [result], lambda _: paths, _SITE))
