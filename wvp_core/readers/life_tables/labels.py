"""The English and Dutch words by which life tables name ages, sexes, years and what they hold."""

import re

from ...language import Text
from ...mortality import Sex
from ..cells import number_in, words
from ..tables import Key

OLDEST = 150
DEATHS = r"\b1?q ?x?\b|sterfte ?kans|overlijdenskans|sterftequot|(probabilit\w+|chance) of d|death prob|mortality"
SURVIVORS = r"\bl ?x?\b|survivors|levenden|\balive\b|\blives\b"
OTHER = r"\b(e[pc]? ?x|[mpdat] ?x)\b|expectancy|levensverwachting|overleden|deaths|overlevingskans|\brente|central"
SEX_COLUMN = r"^(sex|gender|geslacht|sekse)\b"
YEAR_COLUMN = r"^((calendar |kalender)?(year|jaar)|period|perioden?|jaartal)$"
YEAR_END = r"(leeftijd|\bage)\D{0,15}(31 ?dec|december 31|31-12)"
OPEN_GROUP = r"\+|(?:of|en) (?:ouder|meer)|(?:or|and) (?:older|over|more)"

_AGE = re.compile(rf"([\d.,e]+(?:\+\d+)?) ?(?:jaar|jr\.?|years?|yrs?|y)? ?(?:{OPEN_GROUP})?")
_YEAR = re.compile(r"(?<![\d.,])(1[6-9]|2[0-3])[., ]?(\d\d)(?!\d)|(?<![\d.,])([12])[., ](\d{3})(?!\d)")
_MALE = re.compile(r"\b(m|males?|m[ae]n|mannen|mannelijk)\b")
_FEMALE = re.compile(r"\b([fv]|females?|wom[ae]n|vrouw(en|elijk)?)\b")
_BOTH = re.compile(r"\b(unisex|uniseks|total|totaal|both|beide)\b")
_NO_AGE = Text("“{value}” is not an age in whole years.", "‘{value}’ is geen leeftijd in hele jaren.")


def _age(cell: str) -> float | None:
    parts = _AGE.fullmatch(cell.casefold())
    age = number_in(parts[1]) if parts else None
    return age if age is not None and age.is_integer() and age <= OLDEST else None


AGE = Key(r"^(x$|x \W|ages?\b|leeftijd|lft\b)", _age, _NO_AGE)


def sex_in(label: str) -> Sex | None:
    label = words(label)
    male, female = _MALE.search(label), _FEMALE.search(label)
    if male and female:
        return "unisex"
    return "male" if male else "female" if female else "unisex" if _BOTH.search(label) else None


def year_in(label: str) -> int | None:
    """The last year that is covered: CBS's "2021 tot 2026" ends with 2025."""
    years = [int("".join(parts)) for parts in _YEAR.findall(label)]
    return years[-1] - (len(years) > 1 and bool(re.search(r" tot \d", label))) if years else None
