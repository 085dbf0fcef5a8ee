"""The list of studies."""

from typing import Any

from .errors import InputError
from .fields import Choice
from .payout.study import PAYOUT
from .study import Study

STUDIES: dict[str, Study[Any, Any]] = {study.name: study for study in [PAYOUT]}


def run(study: str, /, **inputs: object) -> Any:
    """Run a study by its name, as in `run("payout", smoothing=5)`. Bad input raises `InputError`."""
    if study not in STUDIES:
        raise InputError("study", study, Choice(tuple(STUDIES)).allowed)
    return STUDIES[study].run(inputs)
