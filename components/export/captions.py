"""What an export says about itself: its inputs, its method and its name."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

from wvp_core import __version__
from wvp_core.base.language import Language, Phrase, Text, joined, verbatim
from wvp_core.declare.inputs import Inputs
from wvp_core.my_fund.basis import PARTS

from ..charts.naming import lettered
from ..pages import PAGES
from ..pages.page import FileNames, Page
from ..state.state import State, example_shown
from ..text import words

_NAMED = Text("{name}: {value}", "{name}: {value}")
_VERSUS = Text("{first} versus {second}", "{first} tegenover {second}")
_LETTERED = Text("{name} ({letter})", "{name} ({letter})")
_NOT_USED = Text("“{name}” is not used. {reason}", "“{name}” wordt niet gebruikt. {reason}")
_EXCEPT = Text("{fund} (changed here: {parts})", "{fund} (hier gewijzigd: {parts})")
_CHANGED = Text("changed", "gewijzigd")
_BETWEEN = " · "
# Keeps a whole path within what Windows allows.
_LONGEST_TAG_BYTES = 60
_NOT_IN_A_FILE_NAME = re.compile(r'(?:[\s<>:"/\\|?*%~-]|\.{2,})+')


def plan_title(page: Page[Any, Any], state: State) -> Text:
    if names := _names(page, state):
        if len(names) == 1:
            return verbatim(names[0])
        first, second = (_lettered(letter, name) for letter, name in zip("AB", names, strict=True))
        return _VERSUS(first=first, second=second)
    example = example_shown(page, state)
    return words.OWN_PLAN if example is None else page.examples[example].title


def with_fund(title: Text, state: State) -> Text:
    """An export has no strip, so its title names the fund."""
    return joined([title, fund_named(state)], _BETWEEN) if state.fund else title


def fund_named(state: State) -> Text:
    """With the parts in which the plans are not on its basis."""
    if not state.changed:
        return verbatim(state.fund)
    return _EXCEPT(fund=state.fund, parts=joined((PARTS[part].name for part in state.changed), ", "))


def footer(page: Page[Any, Any], state: State, results: Sequence[Any], files: FileNames) -> list[str]:
    """Under the printed page. `results` are those of the plans, or of an overview's panels."""
    plans = [result.inputs for result in results]
    first, *others = (_described(page, plan, page.fields, files) for plan in plans)
    lines: list[Phrase]
    if page.overview(state.view):
        alike = (phrase for name, phrase in first.items() if all(other.get(name) == phrase for other in others))
        lines = [joined(alike, _BETWEEN)]
    elif others:
        own = [phrase for name, phrase in others[0].items() if first.get(name) != phrase]
        second = words.AS_A_EXCEPT(inputs=joined(own, _BETWEEN)) if own else words.SAME_AS_A
        letters = map(lettered, "AB", state.names)
        lines = list(map(_plan, letters, [joined(first.values(), _BETWEEN), second]))
    else:
        lines = [joined(first.values(), _BETWEEN)]
    methods = [page.method(result).say(state.language) for result in results]
    method = methods[0] if len(set(methods)) == 1 else " ".join(map("{}: {}".format, "AB", methods))
    source = f"{with_fund(plan_title(page, state), state).say(state.language)}. {method} WVP {__version__}"
    return [*(line.say(state.language) for line in lines), *notes(results, state.language), source]


def notes(results: Sequence[Any], language: Language) -> list[str]:
    """A remark that holds for one of two plans says which."""
    said = [[remark.say(language) for remark in remarks(result)] for result in results]
    return [
        note if len(said) != 2 or all(note in own for own in said) else f"{'A' if note in said[0] else 'B'}: {note}"
        for note in dict.fromkeys(note for own in said for note in own)
    ]


def remarks(result: Any) -> list[Text]:
    return [*_unused(result), *result.remarks]


def file_name(page: Page[Any, Any], state: State, topic: Phrase) -> str:
    """Without its suffix."""

    def slug(*phrases: Phrase) -> str:
        return _slug(phrase.say(state.language) for phrase in phrases)

    which = as_typed(_names(page, state))
    if not which and (example := example_shown(page, state)) is not None:
        which = slug(page.examples[example].tag)
    elif not which and state.other is not None:
        which = slug(words.COMPARISON)
    fund = [as_typed([state.fund]), slug(_CHANGED) if state.changed else ""]
    return "-".join(filter(None, ["wvp", *fund, slug(page.title, topic), which, slug(page.file_tag(state.plan))]))


def _unused(result: Any) -> list[Text]:
    """The inputs that were set and have no effect. A control may be out of view, and a slide has none."""
    page, inputs = PAGES[result.study], result.inputs
    return [
        _NOT_USED(name=page.labels[name].name, reason=reason)
        for name, reason in inputs.idle().items()
        if getattr(inputs, name) != type(inputs).model_fields[name].default and name not in inputs.followers()
    ]


def as_typed(names: Iterable[str]) -> str:
    """Leaves out only what a file system or a browser would refuse."""
    printable = "".join(filter(str.isprintable, " ".join(names)))
    return _NOT_IN_A_FILE_NAME.sub("-", printable).encode()[:_LONGEST_TAG_BYTES].decode(errors="ignore").strip("-.")


def _names(page: Page[Any, Any], state: State) -> list[str]:
    """Empty if no plan has one, or if an overview stands in the plans' place."""
    return state.names if any(state.names) and not page.overview(state.view) else []


def _lettered(letter: str, name: str) -> Text:
    return _LETTERED(name=name, letter=letter) if name else words.PLAN(letter=letter)


def _plan(letter: str, inputs: Phrase) -> Text:
    return _NAMED(name=words.PLAN(letter=letter), value=inputs)


def _described(page: Page[Any, Any], inputs: Inputs, names: Sequence[str], files: FileNames) -> dict[str, Text]:
    """Those that have an effect."""
    idle = inputs.idle()
    return {
        name: _NAMED(name=page.labels[name].full_name, value=page.written(name, getattr(inputs, name), files))
        for name in names
        if name not in idle
    }


def _slug(parts: Iterable[str]) -> str:
    plain = unicodedata.normalize("NFKD", " ".join(parts).replace("–", "-")).encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"[A-Za-z0-9]+", plain)).lower()
