"""Units, and how their numbers are written in each language."""

from dataclasses import dataclass, replace
from functools import cache

from babel import Locale
from babel.numbers import NumberPattern, parse_pattern

from . import memory
from .language import LANGUAGES, Language

_LOCALES = {language: Locale(language) for language in LANGUAGES}
_TOO_LONG_TO_SPELL = 1e10
_MOST_DECIMALS = 9


@cache
def _pattern(text: str) -> NumberPattern:
    return parse_pattern(text)


@memory.kept(4096, size=lambda written: 150 + len(written))
def write_number(value: float, pattern: str, language: Language) -> str:
    return str(_pattern(pattern).apply(value, _LOCALES[language]))


@dataclass(frozen=True)
class Unit:
    """`scale` turns a stored value into a shown one. A `grouped` unit is typed with thousands separators."""

    symbol: str = ""
    scale: int = 1
    decimals: int = 0
    grouped: bool = False

    def __call__(self, value: float, decimals: int | None = None, *, signed: bool = False) -> "Quantity":
        return Quantity(float(value), self, self.decimals if decimals is None else decimals, signed)

    def exact(self, value: float) -> "Quantity":
        """With the decimals that the value has; a value that was solved for is cut to two."""
        shown = value * self.scale
        decimals = next((count for count in range(7) if abs(round(shown, count) - shown) < 1e-9), 2)
        return self(value, decimals)

    def bare(self, value: float, *, signed: bool = False) -> "Quantity":
        return replace(self, symbol="")(value, signed=signed)

    def rounded(self, value: float) -> float:
        """The number that a reader sees."""
        return round(float(value) * self.scale, self.decimals)

    def affixes(self, language: Language) -> tuple[str, str]:
        if self.symbol == "€":
            return ("€\N{NO-BREAK SPACE}" if language == "nl" else "€"), ""
        return "", self.symbol


@dataclass(frozen=True)
class Quantity:
    value: float
    unit: Unit
    decimals: int
    signed: bool = False

    def digits(self, language: Language) -> str:
        """The number alone, as a user would type it."""
        sign, size = self._parts(language)
        return sign.replace("−", "-") + size

    def say(self, language: Language) -> str:
        sign, size = self._parts(language)
        prefix, suffix = self.unit.affixes(language)
        return f"{sign}{prefix}{size}{suffix}"

    def _parts(self, language: Language) -> tuple[str, str]:
        shown = round(self.value * self.unit.scale, self.decimals)
        pattern = ("#,##0" if self.unit.grouped else "0") + ("." + "0" * self.decimals if self.decimals else "")
        size = write_number(abs(shown), "0.0E0" if abs(shown) >= _TOO_LONG_TO_SPELL else pattern, language)
        return "−" if shown < 0 else "+" if shown > 0 and self.signed else "", size


def told_apart(first: float, second: float, unit: Unit, *, differ: bool = True) -> tuple[Quantity, Quantity]:
    """With enough decimals that a sentence never says that 1.54% is over 1.54%.

    Numbers that do not `differ` for the sentence, such as one that is within its limit, keep the unit's decimals.
    """
    counts = range(unit.decimals, _MOST_DECIMALS + 1) if differ else ()
    apart = (count for count in counts if len({round(float(each) * unit.scale, count) for each in (first, second)}) > 1)
    decimals = next(apart, unit.decimals)
    return unit(first, decimals), unit(second, decimals)


EURO = Unit("€", grouped=True)
PERCENT = Unit("%", scale=100, decimals=1)
FINE_PERCENT = Unit("%", scale=100, decimals=2)
RATIO = Unit(decimals=2)
COUNT = Unit(grouped=True)
PLAIN = Unit()
