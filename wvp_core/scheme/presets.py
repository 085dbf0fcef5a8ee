"""The examples of a scheme."""

from typing import Any

from ..declare.study import Preset
from .inputs import NO_RESERVE, SchemeInputs


def _defaults(*names: str) -> dict[str, object]:
    return {name: SchemeInputs.model_fields[name].default for name in names}


PRESETS: dict[str, Preset[Any]] = {
    "solidarity": Preset({}),
    # After Capgemini's transition plan.
    "flexible": Preset(
        {
            "method": "roof_tile",
            "reserve_start": 0.025,
            "reserve_entry": 0.025,
            "reserve_fill": 0.0,
            "reserve_cap": 0.04,
            "reserve_draw": 0.3,
        }
    ),
    # After Hoogovens' transition plan, taking retirees to hold half of its assets.
    "more-risk": Preset(
        {"equity_share": 0.5, "reserve_start": 0.1, "reserve_entry": 0.0, "reserve_fill": 0.06, "reserve_cap": 0.14}
    ),
    "no-reserve": Preset(NO_RESERVE, against=lambda _: _defaults(*NO_RESERVE)),
    "no-spreading": Preset({"smoothing": 1}, against=lambda _: _defaults("smoothing")),
}
