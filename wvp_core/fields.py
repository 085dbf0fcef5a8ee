"""The kinds of input. Each reads and writes its own values, and says what it allows."""

import math
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real

import numpy as np

from .errors import InputError
from .language import Text
from .typed_numbers import read_number
from .units import Unit

_NUMBER = Text("use a number from {low} to {high}", "gebruik een getal van {low} tot en met {high}")
_WHOLE_NUMBER = Text("use a whole number from {low} to {high}", "gebruik een heel getal van {low} tot en met {high}")
_ONE_OF = Text("choose from {options}", "kies uit {options}")
_TRUTHS = {
    **dict.fromkeys(("true", "1", "yes", "on", "ja", "waar"), True),
    **dict.fromkeys(("false", "0", "no", "off", "nee", "onwaar"), False),
}


@dataclass(frozen=True)
class Number:
    """`step` is how far a slider moves; any value in between is used as it is, unless the number is `whole`."""

    low: float
    high: float
    step: float
    unit: Unit
    whole: bool = False

    @property
    def allowed(self) -> Text:
        sentence = _WHOLE_NUMBER if self.whole else _NUMBER
        return sentence(low=self.unit.exact(self.low), high=self.unit.exact(self.high))

    def read(self, name: str, value: object, *, as_shown: bool = False) -> float:
        """The range is checked apart, because it does not bind a value that follows from another."""
        number = None
        if isinstance(value, str):
            number = read_number(value, self.unit, as_shown=as_shown)
        elif isinstance(value, Real | Decimal) and not isinstance(value, bool):
            # Some of these have no float: a huge int, a signalling NaN.
            with suppress(OverflowError, ValueError):
                number = float(value) + 0.0
        if number is None or not math.isfinite(number) or (self.whole and not number.is_integer()):
            raise InputError(name, value, self.allowed)
        return int(number) if self.whole else number

    def check(self, name: str, value: float) -> None:
        if not self.low <= value <= self.high:
            raise InputError(name, self.write(value), self.allowed)

    def clamp(self, value: float) -> float:
        return min(max(value, self.low), self.high)

    def write(self, value: float) -> str:
        text = repr(float(value)).removesuffix(".0")
        # 123.456 euros would be read back as thousands.
        return text if read_number(text, self.unit) == value else text + "0"


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...]

    @property
    def allowed(self) -> Text:
        return _ONE_OF(options=", ".join(self.options))

    def read(self, name: str, value: object) -> str:
        if not isinstance(value, str) or value.strip().lower() not in self.options:
            raise InputError(name, value, self.allowed)
        return value.strip().lower()

    def write(self, value: str) -> str:
        return value


@dataclass(frozen=True)
class Switch:
    @property
    def allowed(self) -> Text:
        return _ONE_OF(options="true, false")

    def read(self, name: str, value: object) -> bool:
        truth = _TRUTHS.get(str(value).strip().lower()) if isinstance(value, str | int | np.bool_) else None
        if truth is None:
            raise InputError(name, value, self.allowed)
        return truth

    def write(self, value: bool) -> str:
        return "true" if value else "false"


Field = Number | Choice | Switch
