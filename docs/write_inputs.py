"""Writes inputs.md from the studies' declarations. Run it from the checkout as `python -m docs.write_inputs`."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from components.pages import PAGES
from components.pages.page import Page
from wvp_core.declare.fields import Field, File, Number, Switch

TARGET = Path(__file__).with_name("inputs.md")

_INTRODUCTION = """\
# Inputs

<!-- Generated: change the declarations, then run `python -m docs.write_inputs`. -->

An input has the same name in a link, on the command line and in Python. There a percentage is a fraction (`0.2`) or
carries its sign (`20%`, which a link writes as `20%25`). A slider moves in steps, but a typed value between two steps
is used as it is. `preset` replaces the defaults, and any input given with it wins."""


def inputs_page() -> str:
    return "\n\n".join([_INTRODUCTION, *(part for page in PAGES.values() for part in _section(page))]) + "\n"


def _section(page: Page[Any, Any]) -> list[str]:
    study = page.study
    defaults, fields = study.defaults(), study.model.declared()
    inputs = [
        (
            f"`{name}`",
            str(page.labels[name].full_name),
            "follows from the others" if name in defaults.followers() else _shown(field, getattr(defaults, name)),
            _allowed(field),
            str(page.labels[name].help),
        )
        for name, field in fields.items()
    ]
    presets = []
    for name, preset in study.presets.items():
        against = preset.against(study.defaults(name)) if preset.against else {}
        presets.append((f"`{name}`", _listed(preset.values, fields) or "the defaults", _listed(against, fields)))
    parts = [f"## `{study.name}`", _table(["input", "on the page", "default", "allowed", "meaning"], inputs)]
    return [*parts, _table(["preset", "sets", "the page compares it with"], presets)] if presets else parts


def _shown(field: Field, value: Any) -> str:
    return field.shown(value).say("en") if isinstance(field, Number) else f"`{field.write(value)}`"


def _allowed(field: Field) -> str:
    if isinstance(field, Number):
        further = ", whole" * field.whole + ", or `none`" * field.optional
        return f"{_shown(field, field.low)} to {_shown(field, field.high)}{further}"
    options = ", ".join(f"`{option}`" for option in (("true", "false") if isinstance(field, Switch) else field.options))
    return f"{options} or a [file](files.md)" if isinstance(field, File) else options


def _listed(values: Mapping[str, object], fields: Mapping[str, Field]) -> str:
    return ", ".join(f"`{name}` = {_shown(fields[name], value)}" for name, value in values.items())


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


if __name__ == "__main__":
    TARGET.write_text(inputs_page(), encoding="utf-8", newline="\n")
