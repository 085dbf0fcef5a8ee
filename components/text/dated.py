"""Dates, and the sentence that says which version and which law a figure comes from."""

from datetime import date

from babel.dates import format_date

from wvp_core import __version__, law
from wvp_core.base.language import Language, Text

_DISCLAIMER = Text(
    "WVP {version} is a design tool. Its legal checks are indicative and follow the rules in force on {date}.",
    "WVP {version} is een ontwerphulp. De wettelijke toetsen zijn indicatief en volgen de regels van {date}.",
)


def written_date(day: date, language: Language) -> str:
    return format_date(day, "d MMMM y", locale=language)


def disclaimer(language: Language) -> str:
    return _DISCLAIMER(version=__version__, date=written_date(law.IN_FORCE_ON, language)).say(language)
