"""What an export says about itself: its inputs, its method and its name."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

from wvp_core import __version__
from wvp_core.fields import Choice, Number
from wvp_core.inputs import Inputs
from wvp_core.language import Phrase, Text, joined

from ..pages.page import Page
from ..state.state import State, example_shown
from ..text import words

_NAMED = Text("{name}: {value}", "{name}: {value}")
_ANSWERS = {True: Text("on", "aan"), False: Text("off", "uit")}
_BETWEEN = " · "


def plan_title(page: Page[Any, Any], state: State) -> Text:
    example = example_shown(page, state)
    return words.OWN_PLAN if example is None else page.examples[example].title


def footer(page: Page[Any, Any], state: State, results: Sequence[Any]) -> list[str]:
    """`results` are those of the plans, or of the panels of an overview, whose titles give what differs."""
    first, *others = (_described(page, result.inputs) for result in results)
    lines: list[Phrase]
    if page.overview(state.view):
        alike = (phrase for name, phrase in first.items() if all(other.get(name) == phrase for other in others))
        lines = [joined(alike, _BETWEEN)]
    elif others:
        own = [phrase for name, phrase in others[0].items() if first.get(name) != phrase]
        second = words.AS_A_EXCEPT(inputs=joined(own, _BETWEEN)) if own else words.SAME_AS_A
        lines = [_plan("A", joined(first.values(), _BETWEEN)), _plan("B", second)]
    else:
        lines = [joined(first.values(), _BETWEEN)]
    methods = [page.method(result).say(state.language) for result in results]
    method = methods[0] if len(set(methods)) == 1 else " ".join(map("{}: {}".format, "AB", methods))
    source = f"{plan_title(page, state).say(state.language)}. {method} WVP {__version__}"
    return [*(line.say(state.language) for line in lines), source]


def file_name(page: Page[Any, Any], state: State, topic: Phrase) -> str:
    """Without its suffix."""
    example = example_shown(page, state)
    parts: list[Phrase] = [page.title, topic]
    if example is not None:
        parts.append(page.examples[example].tag)
    elif state.other is not None:
        parts.append(words.COMPARISON)
    return _slug(["wvp", *(part.say(state.language) for part in [*parts, page.file_tag(state.plan)])])


def _plan(letter: str, inputs: Phrase) -> Text:
    return _NAMED(name=words.PLAN(letter=letter), value=inputs)


def _described(page: Page[Any, Any], inputs: Inputs) -> dict[str, Text]:
    """Every input that has an effect, in the order of the controls."""
    idle = inputs.idle()
    return {
        name: _NAMED(name=page.labels[name].full_name, value=_value(page, inputs, name))
        for name in page.fields
        if name not in idle
    }


def _value(page: Page[Any, Any], inputs: Inputs, name: str) -> Phrase:
    field, label, value = inputs.declared()[name], page.labels[name], getattr(inputs, name)
    if isinstance(field, Number):
        return joined([field.unit.exact(value), *filter(None, [label.suffix])], "\N{NO-BREAK SPACE}")
    return label.options[value] if isinstance(field, Choice) else _ANSWERS[value]


def _slug(parts: Iterable[str]) -> str:
    plain = unicodedata.normalize("NFKD", " ".join(parts).replace("–", "-")).encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"[A-Za-z0-9]+", plain)).lower()
