"""What each input's control shows for a plan."""

from typing import Any

from wvp_core.base import memory
from wvp_core.base.language import Language, Phrase, Text
from wvp_core.declare.fields import File, Number
from wvp_core.declare.inputs import Inputs

from ..pages.page import FileNames, Page

_HELD = Text("held", "blijft staan")


def control_states(
    page: Page[Any, Any], plan: Inputs, result: Any, files: FileNames, language: Language, held: str | None = None
) -> dict[str, dict[str, Any]]:
    """`value` is for the slider, the list or the switch; `text` for the box.

    While `result` is None, the inputs that follow from the others are `unknown`. `held` is the input that
    stays put when others move.
    """
    used: Inputs = plan if result is None else result.inputs
    idle = used.idle()
    hints: dict[str, Phrase] = {**({} if result is None else page.hints(result)), **idle}
    states = {}
    for name, field in used.declared().items():
        value = getattr(used, name)
        states[name] = {
            "value": value,
            "hint": hints[name].say(language) if name in hints else "",
            "idle": name in idle,
            "hidden": name in idle and page.hides_when_idle(name),
        }
        if isinstance(field, Number):
            states[name] |= _number_state(field, value, language)
            if result is None and name in plan.followers():
                states[name] |= {"text": "…", "spoken": "…", "unknown": True}
        elif isinstance(field, File):
            choices = dict.fromkeys([*field.options, *files(field.kind.name), value])
            states[name]["options"] = [[each, page.written(name, each, files).say(language)] for each in choices]
    if held and held not in idle:
        states[held]["held"] = _HELD.say(language)
    return states


@memory.kept(1024, size=lambda _: 500)
def _number_state(field: Number, value: float | None, language: Language) -> dict[str, Any]:
    """Without a number, the box shows a word and no unit, and the slider rests at its upper end."""
    spoken = field.shown(value).say(language)
    if value is None:
        return {"value": field.high, "text": spoken, "spoken": spoken, "word": True}
    return {"text": field.unit.exact(value).digits(language), "spoken": spoken}
