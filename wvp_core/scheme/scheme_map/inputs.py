"""The inputs of the map of schemes."""

from typing import Literal

from ...base.language import Text
from ..inputs import SchemeInputs

_NO_AMOUNTS = Text("The map shows no amounts.", "De kaart toont geen bedragen.")
_ONLY_SHOWN = Text(
    "It only colours or marks the map on the page.", "Dit kleurt of markeert alleen de kaart op de pagina."
)


class SchemeMapInputs(SchemeInputs):
    """The designs of the map have their own `smoothing` and `equity_share`, and all else as here.

    `measure` colours the page's map, and `smoothing` and `equity_share` are the design that it marks as the user's.
    """

    measure: Literal["expectation", "yearly_risk", "long_term_risk", "cut_chance", "cut_size"] = "expectation"

    def never_spreads(self) -> bool:
        return False

    def always_spreads(self) -> bool:
        return False

    def idle(self) -> dict[str, Text]:
        return super().idle() | dict.fromkeys(("capital", "real"), _NO_AMOUNTS)

    def idle_in_scripts(self) -> dict[str, Text]:
        return self.idle() | dict.fromkeys(("measure", "smoothing", "equity_share"), _ONLY_SHOWN)
