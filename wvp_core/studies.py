"""The list of studies."""

from typing import Any

from .fields import Choice
from .payout.study import PAYOUT
from .study import Study

STUDIES: dict[str, Study[Any, Any]] = {study.name: study for study in [PAYOUT]}


def study_named(name: str) -> Study[Any, Any]:
    return STUDIES[Choice(tuple(STUDIES)).read("study", name)]


def run(study: str, /, **inputs: object) -> Any:
    """Run a study by its name, as in `run("payout", smoothing=5)`. Bad input raises `InputError`."""
    return study_named(study).run(inputs)
