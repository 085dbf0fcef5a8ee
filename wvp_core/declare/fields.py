"""The kinds of input. Each reads and writes its own values, and says what it allows."""

import math
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import Any, Generic, TypeVar

import numpy as np

from ..base import store
from ..base.errors import FileError, InputError
from ..base.language import Phrase, Text
from ..base.typed_numbers import read_number
from ..base.units import Unit

T = TypeVar("T")
NONE = "none"
BUILT_IN = "built-in"

_OPTION_OR_FILE = Text("use {options} or a file", "gebruik {options} of een bestand")
_NUMBER = Text("use a number from {low} to {high}", "gebruik een getal van {low} tot en met {high}")
_WHOLE_NUMBER = Text("use a whole number from {low} to {high}", "gebruik een heel getal van {low} tot en met {high}")
_OR_NONE = Text("{allowed}, or none", "{allowed}, of geen")
_NO_NUMBER = Text("none", "geen")
_ONE_OF = Text("choose from {options}", "kies uit {options}")
_TRUTHS = {
    **dict.fromkeys(("true", "1", "yes", "on", "ja", "waar"), True),
    **dict.fromkeys(("false", "0", "no", "off", "nee", "onwaar"), False),
}


@dataclass(frozen=True)
class Number:
    """`step` is how far a slider moves; any value in between is used as it is, unless the number is `whole`.

    An `optional` number may also be None, which is typed as "none" or "geen".
    """

    low: float
    high: float
    step: float
    unit: Unit
    whole: bool = False
    optional: bool = False

    @property
    def allowed(self) -> Text:
        sentence = _WHOLE_NUMBER if self.whole else _NUMBER
        allowed = sentence(low=self.unit.exact(self.low), high=self.unit.exact(self.high))
        return _OR_NONE(allowed=allowed) if self.optional else allowed

    def shown(self, value: float | None) -> Phrase:
        return _NO_NUMBER if value is None else self.unit.exact(value)

    def read(self, name: str, value: object, *, as_shown: bool = False) -> float | None:
        """The range is checked apart, because it does not bind a value that follows from another."""
        word = value.strip().lower() if isinstance(value, str) else None
        if self.optional and (value is None or word in (_NO_NUMBER.en, _NO_NUMBER.nl)):
            return None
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

    def check(self, name: str, value: float | None) -> None:
        if value is not None and not self.low <= value <= self.high:
            raise InputError(name, self.write(value), self.allowed)

    def clamp(self, value: float) -> float:
        return min(max(value, self.low), self.high)

    def write(self, value: float | None) -> str:
        if value is None:
            return NONE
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


@dataclass(frozen=True)
class File(Generic[T]):
    """One of the `options`, or the hash of a stored file.

    Only a path object is opened, never text. Requests hold nothing but text, so none can make the server open a path.
    """

    kind: store.FileKind[T]
    options: tuple[str, ...]

    @property
    def allowed(self) -> Text:
        return _OPTION_OR_FILE(options=", ".join(self.options))

    def names_a_path(self, value: object) -> bool:
        return isinstance(value, str) and value.strip().lower() not in ("", *self.options) and not store.is_hash(value)

    def read(self, name: str, value: object) -> str:
        if isinstance(value, PathLike):
            try:
                return store.add(self.kind, Path(value).expanduser())
            except FileError as error:
                raise error.as_input_error(name, value) from None
        if isinstance(value, str) and store.is_hash(value):
            self.load(name, value)
            return value
        if value is None and NONE in self.options:
            return NONE
        if not isinstance(value, str) or value.strip().lower() not in self.options:
            raise InputError(name, value, self.allowed)
        return value.strip().lower()

    def load(self, name: str, value: str) -> T:
        try:
            return store.load(self.kind, value)
        except FileError as error:
            raise error.as_input_error(name, value) from None

    def write(self, value: str) -> str:
        return value


Field = Number | Choice | Switch | File[Any]
FIELD_TYPES = (Number, Choice, Switch, File)
